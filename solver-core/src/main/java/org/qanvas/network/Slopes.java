package org.qanvas.network;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qanvas.expression.Expression;
import org.qanvas.expression.Formula;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.numeric.MarkovChains;

/** How a network's numbers change with one parameter, exactly. A slope that doesn't exist is not a number. */
public final class Slopes {
    /** Probabilities that must add up to 1 have slopes that add up to 0, within this much. */
    private static final double ROW_SLOPE_TOLERANCE = 1e-9;

    private final Network network;
    private final Model model;
    private final Parameters parameters;
    private final String parameter;
    private final Map<String, Double> ofParameters = new HashMap<>();
    private final Map<Integer, Optional<OfChain>> ofChains = new HashMap<>();

    /**
     * The slopes in a parameter of {@code model}. That is the network's own model, or one with the same numbers in which a
     * further parameter moves some of them.
     */
    public Slopes(Network network, Model model, String parameter) {
        this.network = network;
        this.parameter = parameter;
        this.model = model;
        parameters = new Parameters(model);
    }

    /** Whether the parameter sets one of {@link Network#counts}, which can only change in whole steps. */
    public boolean movesACount() {
        return Network.counts(model).anyMatch(count -> of(count) != 0);
    }

    /**
     * The slopes of one chain's numbers; the arrays are by station.
     *
     * @param logLoads those of the logarithm of the demand, times the arrival rate if the chain is open
     */
    public record OfChain(double arrivalRate, double[] service, double[] visits, double[] logLoads) {}

    /**
     * A chain's slopes; absent if the parameter can't move it.
     *
     * @throws ModelException if its jobs change chain, since its visits then depend on the other chains too
     */
    public Optional<OfChain> ofChain(int chain) {
        if (network.switches(chain)) {
            throw new ModelException(
                    Cause.UNSUPPORTED,
                    Element.chain(network.chains().get(chain).name()),
                    "It shares its jobs with other chains, and such chains have no derivatives. Sweep the input instead.");
        }
        return ofChains.computeIfAbsent(chain, r -> {
            boolean untouched = !network.model().parameters().containsKey(parameter)
                    && model.chains().get(r).equals(network.model().chains().get(r));
            return untouched
                    ? Optional.empty()
                    : Optional.of(find(model.chains().get(r), network.chains().get(r)));
        });
    }

    private OfChain find(Chain written, Workload workload) {
        double[] visits = written.routing().isEmpty() ? byStation(written.visits()) : routedVisits(written, workload);
        double[] service = byStation(written.service());
        Quantity arrivals = written.arrivalRate();
        double arrivalRate = arrivals == null ? 0 : of(arrivals);
        double common = relative(arrivalRate, workload.arrivalRate());
        return new OfChain(
                arrivalRate,
                service,
                visits,
                IntStream.range(0, visits.length)
                        .mapToDouble(k -> common
                                + relative(visits[k], workload.visits()[k])
                                + relative(service[k], workload.service()[k]))
                        .toArray());
    }

    /** The slope of ln α(n), if the station's rates depend on the parameter. */
    public Optional<IntToDoubleFunction> logRates(int station) {
        RateCurve curve = network.rates().get(station);
        Rates rates = model.stations().get(station).rates();
        if (rates instanceof Rates.Table table) {
            double[] slopes = table.values().stream().mapToDouble(this::of).toArray();
            return Arrays.stream(slopes).allMatch(slope -> slope == 0)
                    ? Optional.empty()
                    : Optional.of(n -> slopes[Math.min(n, slopes.length) - 1] / curve.at(n));
        }
        if (rates instanceof Rates.Formula formula && isMoved(formula.text())) {
            Formula slope = Expression.parse(formula.text())
                    .derivative(parameters.withJobs(), name -> name.equals("n") ? 0 : of(name));
            return Optional.of(n -> slope.at(new int[] {n}) / curve.at(n));
        }
        return Optional.empty();
    }

    /** The slope of a measure's own formula, if that names a parameter which moves. */
    public Optional<Measure> ofMeasure(Measure measure) {
        Expression expression = requireNonNull(measure.source()).expression();
        if (expression.names(Expression.NameKind.PARAMETER).stream().allMatch(name -> of(name) == 0)) {
            return Optional.empty();
        }
        // A new scope gives the counts the same places, since it meets them in the same order.
        StateScope scope = new StateScope(model, parameters);
        expression.compile(scope);
        return Optional.of(measure.derived(
                expression.derivative(scope, this::of), expression.derivativeEnclosure(scope, this::of)));
    }

    private boolean isMoved(String formula) {
        return Expression.names(formula, Expression.NameKind.PARAMETER).stream().anyMatch(name -> of(name) != 0);
    }

    private double of(String name) {
        Quantity definition = model.parameters().get(name);
        Double known = ofParameters.get(name);
        double slope = known != null ? known : name.equals(parameter) ? 1 : definition == null ? 0 : of(definition);
        ofParameters.put(name, slope);
        return slope;
    }

    private double of(Quantity quantity) {
        return quantity.number().isPresent()
                ? 0
                : Expression.parse(quantity.text())
                        .derivative(parameters, this::of)
                        .at(new int[0]);
    }

    private static double relative(double slope, double value) {
        return slope == 0 ? 0 : value == 0 ? Double.NaN : slope / value;
    }

    private double[] byStation(Map<String, Quantity> quantities) {
        return model.stations().stream()
                .mapToDouble(station -> Optional.ofNullable(quantities.get(station.name()))
                        .map(this::of)
                        .orElse(0.0))
                .toArray();
    }

    /** From v = v·P follows v′ = v′·P + v·P′, with v′ = 0 at the reference of a closed chain. */
    private double[] routedVisits(Chain written, Workload workload) {
        int size = network.stationCount();
        double[] inflow = byStation(written.routing().entry());
        boolean leavesValidRoutes = Math.abs(Arrays.stream(inflow).sum()) > ROW_SLOPE_TOLERANCE;
        for (int k = 0; k < size; k++) {
            Map<String, Quantity> row = written.routing().row(network.stationName(k));
            if (row.values().stream().anyMatch(p -> of(p) != 0)) {
                double[] slopes = byStation(row);
                double visits = workload.visits()[k];
                Arrays.setAll(inflow, j -> inflow[j] + visits * slopes[j]);
                leavesValidRoutes |=
                        !workload.open() && Math.abs(Arrays.stream(slopes).sum()) > ROW_SLOPE_TOLERANCE;
            }
        }
        if (leavesValidRoutes || Arrays.stream(inflow).allMatch(slope -> slope == 0)) {
            return DoubleStream.generate(leavesValidRoutes ? () -> Double.NaN : () -> 0)
                    .limit(size)
                    .toArray();
        }
        int fixed = workload.open() ? -1 : workload.reference();
        double[][] flow = new double[size][size];
        workload.next()
                .forEach((from, row) -> row.forEach((to, p) -> {
                    if (from >= 0 && to != fixed) {
                        flow[from][to] = p;
                    }
                }));
        Arrays.setAll(inflow, k -> k == fixed ? 0 : inflow[k]);
        return MarkovChains.visits(flow, inflow);
    }
}
