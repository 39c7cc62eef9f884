package org.qanvas.util;

/** The sizes past which input is refused at once. */
public final class Limits {
    public static final int FILE_BYTES = 20 * 1024 * 1024;
    /** The fields, cells or elements in a file. A file within the limit of bytes could still exhaust a small heap. */
    public static final int FILE_VALUES = 1_000_000;

    public static final int STATIONS = 1_000;
    public static final int CHAINS = 200;
    public static final int JOBS = 10_000_000;

    /** The copies of one station. Rounding grows with their number, and stays far below the promise up to this one. */
    public static final int COPIES = 100_000;
    /** The characters in a formula. */
    public static final int EXPRESSION_LENGTH = 10_000;
    /** How deeply a formula may be nested, since it is parsed and evaluated by recursion. */
    public static final int EXPRESSION_DEPTH = 100;
    /** How long a chain of parameters that are defined through each other may be. */
    public static final int PARAMETER_DEPTH = 20;

    public static final int SWEEP_POINTS = 100_000;

    /** The values of one empirical shape. */
    public static final int MEASURED_TIMES = 100_000;

    /** The rows of a Markovian shape's matrices, whose moments cost the cube of this. */
    public static final int MARKOVIAN_PHASES = 32;

    public static final int REGIONS = 1_000;

    /** Demands and rates lie between this and its inverse, so that no product of two leaves the range of a double. */
    public static final double MAGNITUDE = 1e100;

    private Limits() {}

    /** The sentence that refuses {@code count} things of a limited kind. */
    public static String exceeded(String things, double count, int limit) {
        return Numbers.count(count) + " " + things + " is past the limit of " + Numbers.count(limit) + " " + things
                + ". Use fewer.";
    }
}
