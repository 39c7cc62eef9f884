package org.qanvas.model;

import java.util.List;

/** A family of distributions of a time. */
public final class ShapeKind extends Keyword {
    /** Without memory, and the default. */
    public static final ShapeKind EXPONENTIAL = new ShapeKind("exponential");

    /** Always the mean. */
    public static final ShapeKind DETERMINISTIC = new ShapeKind("deterministic");

    /** The sum of {@link TimeShape#PHASES} exponential times. */
    public static final ShapeKind ERLANG = new ShapeKind("erlang");

    /** One of two exponential times: by {@link TimeShape#SCV}, or by {@link TimeShape#P} and {@link TimeShape#RATIO}. */
    public static final ShapeKind HYPEREXPONENTIAL = new ShapeKind("hyperexponential");

    /** A gamma distribution with a given {@link TimeShape#SCV}. */
    public static final ShapeKind GAMMA = new ShapeKind("gamma");

    /** A lognormal distribution with a given {@link TimeShape#SCV}. */
    public static final ShapeKind LOGNORMAL = new ShapeKind("lognormal");

    /** A Weibull distribution with a given {@link TimeShape#SCV}. */
    public static final ShapeKind WEIBULL = new ShapeKind("weibull");

    /** A Pareto distribution with a given {@link TimeShape#SCV}. */
    public static final ShapeKind PARETO = new ShapeKind("pareto");

    /** A uniform distribution with a {@link TimeShape#SCV} of at most 1/3. */
    public static final ShapeKind UNIFORM = new ShapeKind("uniform");

    /** A normal distribution that is cut off at 0, and then has a given {@link TimeShape#SCV} below 1. */
    public static final ShapeKind NORMAL = new ShapeKind("normal");

    /** The times of a Markovian arrival process, from {@link TimeShape#d0()} and {@link TimeShape#d1()}. */
    public static final ShapeKind MARKOVIAN = new ShapeKind("markovian");

    /** One of {@link TimeShape#values()}, at random. */
    public static final ShapeKind EMPIRICAL = new ShapeKind("empirical");

    private ShapeKind(String word) {
        super(word);
    }

    /** {@return all words of this kind} */
    public static List<ShapeKind> values() {
        return List.of(
                EXPONENTIAL,
                DETERMINISTIC,
                ERLANG,
                HYPEREXPONENTIAL,
                GAMMA,
                LOGNORMAL,
                WEIBULL,
                PARETO,
                UNIFORM,
                NORMAL,
                MARKOVIAN,
                EMPIRICAL);
    }
}
