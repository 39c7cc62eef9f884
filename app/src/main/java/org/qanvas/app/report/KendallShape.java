package org.qanvas.app.report;

import java.util.stream.Collectors;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.shape.TimeDistribution;

/**
 * The shape of a time in Kendall's notation.
 *
 * @param words what the letter stands for, as it reads before "times"
 */
record KendallShape(String letter, String words) {
    static final KendallShape EXPONENTIAL = new KendallShape("M", "exponential");
    static final KendallShape GENERAL = new KendallShape("G", "general");

    private static final char SUBSCRIPT_ZERO = '₀';

    /** The shape of a time as it is written, and as it was worked out. */
    static KendallShape of(TimeShape written, TimeDistribution distribution) {
        ShapeKind kind = written.kind();
        if (distribution.isExponential()) {
            return EXPONENTIAL;
        }
        if (distribution.scv() == 0) {
            return new KendallShape("D", "constant");
        }
        if (kind == ShapeKind.ERLANG) {
            long phases = Math.round(1 / distribution.scv());
            return new KendallShape("E" + subscript(phases), "Erlang-" + phases);
        }
        if (kind == ShapeKind.HYPEREXPONENTIAL) {
            return new KendallShape("H" + subscript(2), "hyperexponential");
        }
        if (kind == ShapeKind.MARKOVIAN) {
            return distribution.isBursty()
                    ? new KendallShape("MAP", "correlated")
                    : new KendallShape("PH", "phase-type");
        }
        return new KendallShape(GENERAL.letter, family(kind));
    }

    private static String family(ShapeKind kind) {
        if (kind == ShapeKind.WEIBULL || kind == ShapeKind.PARETO) {
            return kind == ShapeKind.WEIBULL ? "Weibull" : "Pareto";
        }
        return kind == ShapeKind.EMPIRICAL ? "measured" : kind.toString();
    }

    private static String subscript(long number) {
        return Long.toString(number)
                .chars()
                .mapToObj(digit -> Character.toString(SUBSCRIPT_ZERO + digit - '0'))
                .collect(Collectors.joining());
    }
}
