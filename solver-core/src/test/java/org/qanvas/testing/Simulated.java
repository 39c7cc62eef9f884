package org.qanvas.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.qanvas.Qanvas;
import org.qanvas.model.Model;
import org.qanvas.simulation.Simulation;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;

/** Quick simulations, and the comparison of their figures with known values. */
public final class Simulated {
    public static final SolveOptions QUICK =
            SolveOptions.DEFAULT.withSolver(Simulation.ID).withPrecision(0.03);

    /** Five standard errors, so that none of some thousand seeded comparisons fails by chance. */
    private static final double HALF_WIDTHS = 2.5;

    private Simulated() {}

    /** A model from its stations, its chains and any further fields, as JSON. */
    public static Model model(String stations, String chains, String... more) {
        return Cases.parse("{'format': 2, 'stations': [" + stations + "], 'chains': [" + chains + "]"
                + Arrays.stream(more).map(field -> ", " + field).collect(Collectors.joining()) + "}");
    }

    public static Solution solve(Model model) {
        return Qanvas.solve(model, QUICK);
    }

    public static void assertNear(Solution solution, Figure figure, double expected) {
        Interval interval =
                solution.interval(figure).orElseThrow(() -> new AssertionError("No interval for " + figure));
        double value = solution.value(figure).orElseThrow();
        double side = expected > value ? interval.high() - value : value - interval.low();
        assertThat(value)
                .as("%s in %s", figure, interval)
                .isCloseTo(expected, within(HALF_WIDTHS * side + 1e-9 * Math.abs(expected)));
    }

    public static Figure responseOf(String chain) {
        return Figure.ofChain(chain, Figure.RESPONSE_TIME);
    }
}
