package org.qanvas.analysis;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.qanvas.engine.Engine;
import org.qanvas.method.Cost;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.method.Stopwatch;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.productform.ProductFormMethods;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.ConstantEstimate;
import org.qanvas.productform.solver.Quadrature;
import org.qanvas.productform.solver.contour.ContourRule;
import org.qanvas.productform.solver.explicit.Simplex;
import org.qanvas.productform.solver.sampling.LogisticSampling;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** How fast an integral form approaches the normalizing constant as it is given more points. */
public final class Convergence {
    /** Convolution rounds least, so it gives the value to converge to unless it would take longer than this. */
    private static final double MOST_CONVOLUTION_SECONDS = 5;

    private static final ProductFormStudy STUDY =
            new ProductFormStudy("a normalizing constant", "Compare the solvers instead.");

    private final ClosedNetwork network;
    private final double logConstant;

    /** The rules, each with the points that show its behaviour. */
    public enum Rule {
        PERIODIC("points", 2, 4, 6, 8, 9, 12, 16, 32, 64, 128, 256, 512),
        PUBLISHED("points", 2, 4, 8, 16, 32, 64, 128, 256, 512),
        SIMPLEX("degree", 1, 3, 5, 7, 9, 11, 13, 15, 17, 21, 25, 33),
        LOGISTIC_SAMPLING("samples", 16, 64, 256, 1024, 4096, 16_384, 65_536, 262_144);

        private final String unit;

        @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
        private final List<Integer> points;

        Rule(String unit, Integer... points) {
            this.unit = unit;
            this.points = List.of(points);
        }

        /** What a "point" is for this rule. */
        public String unit() {
            return unit;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * One estimate.
     *
     * @param value absent where it is outside the range of a double
     */
    public record Row(
            int points, double evaluations, OptionalDouble value, double relativeError, double elapsedSeconds) {}

    /** Solves the network exactly, for the value to compare with. */
    public Convergence(Network whole, Run run) {
        network = new Reduction(STUDY.require(whole), run).closed();
        if (!whole.isClosed() || network.chains() == 0) {
            throw new SolverRefusal(
                    Cause.UNSUPPORTED,
                    "Convergence is that of a normalizing constant, which needs closed chains with jobs and no open ones.");
        }
        Method convolution = ProductFormMethods.convolution();
        boolean quick = convolution
                .assess(new PreparedNetwork(whole), run.within(MOST_CONVOLUTION_SECONDS))
                .accepts();
        SolveOptions options = run.options().withSolver(quick ? convolution.id() : SolveOptions.AUTO);
        Solution exact = Engine.means(whole, new Run(options, run.monitor())).means();
        if (!exact.exact()) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "No exact solver can take this model, so there is no value to converge to. Use fewer chains or jobs.");
        }
        logConstant = exact.logNormalizingConstant().orElseThrow();
    }

    public double logNormalizingConstant() {
        return logConstant;
    }

    /** The points that show a rule's behaviour, as far as they fit the limits; refuses if none does. */
    public List<Integer> usualPoints(Rule rule, Run run) {
        require(rule, rule.points.get(0), run);
        return rule.points.stream()
                .takeWhile(points -> quadrature(rule).cost(network, points, run).fits(run.options()))
                .toList();
    }

    /** Refuses, before any work, a row that would exceed the limits. */
    public void require(Rule rule, int points, Run run) {
        Cost cost = quadrature(rule).cost(network, points, run);
        if (!cost.fits(run.options())) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "With " + (rule == Rule.SIMPLEX ? "degree " + points : points + " " + rule.unit()) + ", the " + rule
                            + " rule " + cost.excess(run.options()) + ". Use fewer.");
        }
    }

    public Row row(Rule rule, int points, Run run) {
        require(rule, points, run);
        Stopwatch stopwatch = new Stopwatch();
        ConstantEstimate estimate = quadrature(rule).apply(network, points, run);
        double logSize = Math.log(Math.abs(estimate.factor())) + estimate.logScale();
        double value = Math.signum(estimate.factor()) * Math.exp(logSize);
        double error = estimate.factor() > 0
                ? Math.abs(Math.expm1(logSize - logConstant))
                : 1 + Math.exp(logSize - logConstant);
        boolean representable =
                Double.isFinite(value) && (estimate.factor() == 0 || Math.abs(value) >= Double.MIN_NORMAL);
        return new Row(
                points,
                estimate.evaluations(),
                representable ? OptionalDouble.of(value) : OptionalDouble.empty(),
                error,
                stopwatch.seconds());
    }

    private static Quadrature quadrature(Rule rule) {
        return switch (rule) {
            case PERIODIC -> ContourRule.PERIODIC;
            case PUBLISHED -> ContourRule.PUBLISHED;
            case SIMPLEX -> new Simplex();
            case LOGISTIC_SAMPLING -> new LogisticSampling();
        };
    }
}
