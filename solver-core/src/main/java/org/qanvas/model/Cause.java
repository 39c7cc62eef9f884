package org.qanvas.model;

/**
 * The kind of a problem, a note or a refusal, for programs that must tell them apart. The sentences are for people, and
 * may be reworded in any release.
 *
 * <p>Causes are compared with {@link #equals}. This is not an enum, because later releases will add causes.
 */
public final class Cause {
    /** No cause was given. */
    public static final Cause UNSPECIFIED = new Cause("unspecified");

    /** A file can't be read or written, or doesn't hold a model. */
    public static final Cause BAD_FILE = new Cause("bad file");

    /** Something that is required is absent, such as a name, a service time or a repair facility. */
    public static final Cause INCOMPLETE = new Cause("incomplete");

    /** Two things contradict each other, such as servers and rates at one queue. */
    public static final Cause CONFLICT = new Cause("conflict");

    /** A name refers to nothing. */
    public static final Cause UNKNOWN_NAME = new Cause("unknown name");

    /** A formula can't be read, names something unknown, or has no value. */
    public static final Cause BAD_FORMULA = new Cause("bad formula");

    /** Typed text that is no formula, such as a number, a target or a range, can't be read. */
    public static final Cause BAD_SYNTAX = new Cause("bad syntax");

    /** A number is not one of those that its field allows. */
    public static final Cause OUT_OF_RANGE = new Cause("out of range");

    /** A chain's route doesn't close, or its probabilities don't add up. */
    public static final Cause BROKEN_ROUTE = new Cause("broken route");

    /** Open chains bring a queue at least as much work as it can do. */
    public static final Cause OVERLOAD = new Cause("overload");

    /** Blocked jobs can come to wait for each other for ever. */
    public static final Cause DEADLOCK = new Cause("deadlock");

    /** The model is legal, but probably not what its author meant. */
    public static final Cause PROBABLY_UNINTENDED = new Cause("probably unintended");

    /** The model has no product form, and the work needs one. */
    public static final Cause NO_PRODUCT_FORM = new Cause("no product form");

    /** The solver or the study doesn't take this kind of model or question. */
    public static final Cause UNSUPPORTED = new Cause("unsupported");

    /** A size is past a fixed limit, or the work is estimated to be past the limit of time or memory. */
    public static final Cause TOO_LARGE = new Cause("too large");

    /** The work began, and was stopped at the time limit. */
    public static final Cause TIMED_OUT = new Cause("timed out");

    /** The promised precision can't be kept or can't be shown. */
    public static final Cause IMPRECISE = new Cause("imprecise");

    /** A note on why {@code auto} chose a solver. */
    public static final Cause SOLVER_CHOICE = new Cause("solver choice");

    /** A note on how a solver worked, or on what it checked. */
    public static final Cause SOLVER_DETAIL = new Cause("solver detail");

    /** A note on why an availability has no failure frequency. */
    public static final Cause NO_FAILURE_FREQUENCY = new Cause("no failure frequency");

    /** A note on what a solver took for granted where the model is silent. */
    public static final Cause ASSUMPTION = new Cause("assumption");

    private final String name;

    private Cause(String name) {
        this.name = name;
    }

    @Override
    public String toString() {
        return name;
    }
}
