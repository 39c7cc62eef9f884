package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.edit.Target;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Solved;
import org.qanvas.expression.Expression;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.network.Network;
import org.qanvas.network.Slopes;
import org.qanvas.network.Workload;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solver.Run;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/**
 * The exact derivatives of a measure . A state's weight is ∏ Dₖᵣ^nₖᵣ/∏α(j), so dE[f]/dx =
 * Cov(f, Σ nₖᵣ·(ln Dₖᵣ)′ − Σₖ Σⱼ≤ₙₖ (ln αₖ(j))′) + E[∂f/∂x]. Time: one pass over the states for each station.
 *
 * @param derivatives service times and arrival rates, then parameters
 */
public record Sensitivity(String measure, double value, List<Derivative> derivatives) {

    /**
     * The derivative and the elasticity, (x/E[f])·dE[f]/dx, for one input.
     *
     * @param remark why there is no derivative, or what to mind about it
     */
    public record Derivative(
            Target target, double input, OptionalDouble derivative, OptionalDouble elasticity, String remark) {}

    /** What can be differentiated in a model: its measures, and its availability. */
    public static List<String> measures(Model model) {
        return Stream.concat(
                        model.measures().keySet().stream(),
                        Groups.upCondition(model).stream().flatMap(up -> Stream.of("availability", "unavailability")))
                .distinct()
                .toList();
    }

    /** The model with one measure: a named one, the availability, or a formula over the state. */
    static Model isolated(Model model, String measure) {
        String formula = model.measures().get(measure);
        if (formula == null && measures(model).contains(measure)) {
            formula = (measure.equals("availability") ? "not not (" : "not (")
                    + Groups.upCondition(model).orElseThrow() + ")";
        }
        if (formula == null && !measure.matches("(?s).*\\b(n|up)\\(.*")) {
            throw new ModelException("There is no measure '" + Spelling.excerpt(measure) + "'."
                    + Spelling.suggest(measure, measures(model)) + " A formula such as n(Disk) will do too.");
        }
        return Metric.of(Metric.Kind.MEASURE, measure)
                .narrowed(model.withMeasures(Map.of(measure, Objects.requireNonNullElse(formula, measure))));
    }

    public static Sensitivity of(Model given, String measure, Run run) {
        Model model = isolated(given, measure);
        Network written = Network.of(model);
        Solved solved = Engine.means(
                Network.of(withoutZeros(written)), new Run(run.options().withSolver(SolveOptions.AUTO), run.monitor()));
        Network network = solved.network();
        Covariances covariances = new Covariances(solved, run);
        double value = network.model().equals(model) ? covariances.mean() : value(model, measure, run);
        List<Derivative> derivatives = new ArrayList<>();
        for (int r = 0; r < network.chains().size(); r++) {
            Workload chain = network.chains().get(r);
            for (String station : model.chains().get(r).service().keySet()) {
                int k = network.stationIndex(station);
                boolean shared = model.stations().get(k).discipline() == Station.Discipline.FCFS
                        && network.chains().stream()
                                        .filter(other -> other.visits()[k] > 0)
                                        .count()
                                > 1;
                derivatives.add(derivative(
                        Target.of(Target.Kind.SERVICE, station, chain.name()),
                        model,
                        covariances.withJobs(k, r) / chain.service()[k],
                        value,
                        shared ? "as under processor sharing, since fcfs needs equal service times" : ""));
            }
            int own = r;
            if (chain.open()) {
                derivatives.add(derivative(
                        Target.of(Target.Kind.ARRIVAL_RATE, chain.name()),
                        model,
                        IntStream.range(0, network.stationCount())
                                        .mapToDouble(k -> covariances.withJobs(k, own))
                                        .sum()
                                / chain.arrivalRate(),
                        value,
                        ""));
            }
        }
        for (String parameter : model.parameters().keySet()) {
            Slopes slopes = new Slopes(network, parameter);
            boolean count = slopes.movesACount();
            derivatives.add(derivative(
                    Target.of(Target.Kind.PARAMETER, parameter),
                    model,
                    count ? Double.NaN : covariances.along(slopes),
                    value,
                    count ? "a count, which changes in whole steps" : ""));
        }
        return new Sensitivity(measure, value, derivatives);
    }

    /** The inputs that have an elasticity, the most telling first. */
    public List<Derivative> ranked() {
        return derivatives.stream()
                .filter(d -> d.elasticity().isPresent())
                .sorted(Comparator.comparingDouble(d -> -Math.abs(d.elasticity().orElseThrow())))
                .toList();
    }

    /** The mean of a measure, the availability, or a formula. */
    public static double value(Model model, String measure, Run run) {
        return Metric.of(Metric.Kind.MEASURE, measure)
                .solve(isolated(model, measure), run)
                .measure(measure);
    }

    /** The measure with one job fewer, for each closed chain that has one: in a component group, with a spare removed. */
    public static Map<String, Double> oneUnitFewer(Model given, String measure, Run run) {
        Model model = isolated(given, measure);
        Map<String, Double> values = new LinkedHashMap<>();
        for (Workload chain : Network.of(model).chains()) {
            if (chain.population() > 0) {
                values.put(
                        chain.name(),
                        value(
                                Target.of(Target.Kind.POPULATION, chain.name()).set(model, chain.population() - 1),
                                measure,
                                run));
            }
        }
        return values;
    }

    /** A service time of 0 has no logarithm, so the derivative is taken just above it, where it equals its limit. */
    private static Model withoutZeros(Network network) {
        Model model = network.model();
        double shortest = network.chains().stream()
                .flatMapToDouble(chain -> Arrays.stream(chain.service()))
                .filter(time -> time > 0)
                .min()
                .orElse(1);
        // Under open arrivals, states far less likely than this would be left out.
        String nearlyZero = Numbers.exact(shortest * (network.isClosed() ? 1e-30 : 1e-11));
        for (Workload chain : network.chains()) {
            for (int k = 0; k < network.stationCount(); k++) {
                Target target = Target.of(Target.Kind.SERVICE, network.stationName(k), chain.name());
                if (chain.listed()[k] && chain.service()[k] == 0) {
                    model = target.set(
                            model,
                            new Quantity(Expression.operand(target.get(model).text()) + " + " + nearlyZero));
                }
            }
        }
        return model;
    }

    private static Derivative derivative(Target target, Model model, double slope, double value, String remark) {
        double input = target.value(model);
        return new Derivative(
                target,
                input,
                finite(slope),
                finite(slope * input / value + 0.0),
                remark.isEmpty() && !Double.isFinite(slope)
                        ? "the model has a jump, a kink or a boundary at this value"
                        : remark);
    }

    private static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
