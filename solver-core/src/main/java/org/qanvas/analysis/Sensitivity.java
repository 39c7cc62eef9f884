package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.qanvas.edit.Target;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.method.Stopwatch;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * The derivatives of a result in every input that changes smoothly. They come from {@link FormulaDerivatives} where those
 * apply, and else from {@link Differences}.
 *
 * @param measure the result, as it was asked for
 * @param derivatives service times and arrival rates; parameters; then visits, rates, spares, probabilities, shapes and patience
 */
public record Sensitivity(String measure, double value, List<Derivative> derivatives) {
    private static final Set<Metric.Kind> USUAL_RESULTS = EnumSet.of(
            Metric.Kind.MEASURE,
            Metric.Kind.AVAILABILITY,
            Metric.Kind.UNAVAILABILITY,
            Metric.Kind.THROUGHPUT,
            Metric.Kind.RESPONSE_TIME,
            Metric.Kind.QUEUE_LENGTH,
            Metric.Kind.UTILIZATION);

    /** A solve this short may be mostly the loading of code, so it is timed again before the study is refused. */
    private static final double REPEAT_SECONDS = 3;

    /**
     * The derivative and the elasticity, (x/E[f])·dE[f]/dx, for one input.
     *
     * @param error present if it was found by differences: a unit of its last digit, which it is off by at most
     * @param remark why there is no derivative, or what to mind about it
     */
    public record Derivative(
            Target target,
            double input,
            OptionalDouble derivative,
            OptionalDouble elasticity,
            OptionalDouble error,
            String remark) {
        static final String COUNT = "a count, which changes in whole steps";
        static final String NOT_SMOOTH = "the model has a jump, a kink or a boundary at this value";

        static Derivative none(Target target, double input, String reason) {
            return new Derivative(
                    target, input, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), reason);
        }
    }

    /** The results to offer for a model: its measures, its availability and the means of its chains and stations, then all others. */
    public static List<Metric> results(Model model) {
        Predicate<Metric> isUsual = metric -> USUAL_RESULTS.contains(metric.kind())
                && (metric.kind() != Metric.Kind.THROUGHPUT
                        || !model.chain(metric.names().get(0)).orElseThrow().isOpen());
        List<Metric> all = Metric.all(model, false);
        Stream<Metric> serviceLevels = all.stream()
                .filter(metric -> metric.kind() == Metric.Kind.WAIT_PROBABILITY)
                .map(metric -> usualServiceLevel(metric.names().get(0), model));
        return Stream.concat(all.stream().sorted(Comparator.comparing(isUsual.negate()::test)), serviceLevels)
                .toList();
    }

    /** A queue's service level for a wait of about one service, where that is written as a number. */
    private static Metric usualServiceLevel(String station, Model model) {
        double service = model.chains().stream()
                .flatMap(chain -> Stream.ofNullable(chain.service().get(station)))
                .flatMapToDouble(time -> time.number().stream())
                .filter(time -> time > 0)
                .findFirst()
                .orElse(1);
        return Metric.serviceLevel(station, Double.parseDouble(Numbers.rounded(service, 1)));
    }

    /** The derivatives of a metric, or of the mean of a formula over the state. */
    public static Sensitivity of(Model given, String measure, Run untimed) {
        Run run = untimed.with(untimed.options().withSolver(SolveOptions.AUTO)).timed();
        StudiedResult result = StudiedResult.of(given, measure);
        Network network = Network.of(result.model());
        List<Target> inputs = SmoothInputs.of(network);
        Optional<FormulaDerivatives> formulas = FormulaDerivatives.of(result, network, run);
        if (formulas.isEmpty()) {
            double value = valueIfAffordable(result, inputs.size(), run);
            Differences differences = new Differences(result, value, run);
            run.progress(0);
            return new Sensitivity(
                    measure, value, run.parallel(inputs.size(), i -> differences.in(inputs.get(i), run)));
        }
        List<Derivative> derivatives = new ArrayList<>();
        for (Target input : inputs) {
            run.progress(derivatives.size() / (double) inputs.size());
            derivatives.add(formulas.get().in(input));
        }
        return new Sensitivity(measure, formulas.get().value(), derivatives);
    }

    /** The result's value, whose solving tells how long the differences would take. */
    private static double valueIfAffordable(StudiedResult result, int inputs, Run run) {
        double solutions = (double) inputs * Differences.SOLUTIONS_PER_INPUT;
        double rounds =
                solutions / Math.min(Math.max(1, inputs), Runtime.getRuntime().availableProcessors());
        Stopwatch stopwatch = new Stopwatch();
        double value = result.value(run);
        double seconds = stopwatch.seconds();
        if (rounds * seconds > run.secondsLeft() && seconds < REPEAT_SECONDS) {
            Stopwatch again = new Stopwatch();
            result.value(run);
            seconds = again.seconds();
        }
        Cost cost = new Cost(rounds * seconds, 0);
        if (!cost.fits(run.options())) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "These derivatives need " + Numbers.count(solutions) + " exact solutions, which "
                            + cost.excess(run.options()) + ". Raise the limit, or sweep the inputs that matter.");
        }
        return value;
    }

    /** How the derivatives were found, in a sentence. */
    public String method() {
        List<Derivative> found =
                derivatives.stream().filter(one -> one.derivative().isPresent()).toList();
        long differenced = found.stream().filter(one -> one.error().isPresent()).count();
        if (differenced == 0) {
            return "The derivatives come from exact formulas.";
        }
        return (differenced < found.size() ? "Some" : "The")
                + " derivatives are extrapolated differences of exact solutions, rounded to the digits that hold.";
    }

    /** The inputs that have an elasticity, the most telling first. */
    public List<Derivative> ranked() {
        return derivatives.stream()
                .filter(d -> d.elasticity().isPresent())
                .sorted(Comparator.comparingDouble(d -> -Math.abs(d.elasticity().orElseThrow())))
                .toList();
    }

    /** The exact value of a metric, or the mean of a formula over the state. */
    public static double value(Model model, String measure, Run run) {
        return StudiedResult.of(model, measure).value(run.timed());
    }

    /** The result with one job fewer, for each closed chain where it has a value then: in a group, with a unit removed. */
    public static Map<String, Double> oneUnitFewer(Model model, String measure, Run run) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Workload chain : Network.of(model).chains()) {
            if (chain.population() > 0) {
                Model fewer = Target.of(Target.Kind.POPULATION, chain.name()).set(model, chain.population() - 1);
                StudiedResult.of(fewer, measure)
                        .answer(run.timed())
                        .ifPresent(value -> values.put(chain.name(), value));
            }
        }
        return values;
    }
}
