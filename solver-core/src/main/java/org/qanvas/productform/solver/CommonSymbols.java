package org.qanvas.productform.solver;

import org.qanvas.trace.Trace;

/** The symbols that the steps of all solvers of closed networks share. */
public final class CommonSymbols {
    private CommonSymbols() {}

    /** Defines the demands, the populations and, where a queue has them, the speeds. */
    public static Trace define(Trace trace, ClosedNetwork network) {
        boolean oneChain = network.chains() == 1;
        trace.define(
                        oneChain ? "N, n" : "N, n, 1_r",
                        oneChain
                                ? "The population, and a smaller number of jobs"
                                : "The populations of all chains, smaller numbers of their jobs, and one job of the chain r")
                .define(
                        oneChain ? "D_k" : "D_{kr}",
                        "The demand at the station k" + (oneChain ? "" : " of the chain r")
                                + ": its visits a cycle times its mean service time")
                .define(oneChain ? "Z" : "Z_r", "The time a cycle at all delays together");
        return network.hasLoadDependent()
                ? trace.define(
                        "\\alpha(j)", "The speed of a station with j jobs: with c servers, the smaller of j and c")
                : trace;
    }
}
