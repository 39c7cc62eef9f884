package org.qanvas.productform.solver;

/** The wordings by which a solver's profile tells the user what kind of model it takes. They are for display only. */
public final class AcceptedModels {
    public static final String ANY = "any chains, any stations";

    /** For a solver that calls {@link ClosedNetwork#requireOneChain}. */
    public static final String ONE_CHAIN = "one chain, any stations";

    /** For a solver that calls {@link ClosedNetwork#requireFixedRates}. */
    public static final String FIXED_RATES = "any chains; single servers and delays";

    private AcceptedModels() {}
}
