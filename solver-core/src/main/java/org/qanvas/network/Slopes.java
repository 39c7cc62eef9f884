package org.qanvas.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qanvas.expression.Expression;
import org.qanvas.expression.Formula;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.numeric.MarkovChains;

/** How a network's numbers change with one parameter, exactly. A slope that doesn't exist is not a number. */
public final class Slopes {
    private final Network network;
    private final Model model;
    private final Parameters parameters;
    private final String parameter;
    private final Map<String, Double> ofParameters = new HashMap<>();

    public Slopes(Network network, String parameter) {
        this.network = network;
        this.parameter = parameter;
        model = network.model();
        parameters = new Parameters(model);
    }

    /** Whether the parameter sets a number of jobs, servers or units, which can only change in whole steps. */
    public boolean movesACount() {
        return Network.counts(model).anyMatch(count -> of(count) != 0);
    }

    /** By station, the slope of the logarithm of a chain's demand, times its arrival rate if it is open. */
    public double[] logLoads(int chain) {
        Chain written = model.chains().get(chain);
        Workload workload = network.chains().get(chain);
        double[] visits = written.routing().isEmpty() ? byStation(written.visits()) : routedVisits(written, workload);
        double[] service = byStation(written.service());
        Quantity arrivals = written.arrivalRate();
        double common = arrivals == null ? 0 : relative(of(arrivals), workload.arrivalRate());
        return IntStream.range(0, visits.length)
                .mapToDouble(k -> common
                        + relative(visits[k], workload.visits()[k])
                        + relative(service[k], workload.service()[k]))
                .toArray();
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

    /** The slope of a formula over the state, if it names the parameter itself. */
    public Optional<Measure> ofMeasure(String name, String text) {
        StateScope scope = new StateScope(model, parameters);
        Formula slope = Expression.parse(text).derivative(scope, this::of);
        return Optional.of(new Measure(name, scope.coordinates(), slope)).filter(any -> isMoved(text));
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
        boolean broken = Math.abs(Arrays.stream(inflow).sum()) > 1e-9;
        for (int k = 0; k < size; k++) {
            Map<String, Quantity> row = written.routing().row(network.stationName(k));
            if (row.values().stream().anyMatch(p -> of(p) != 0)) {
                double[] slopes = byStation(row);
                double visits = workload.visits()[k];
                Arrays.setAll(inflow, j -> inflow[j] + visits * slopes[j]);
                broken |= !workload.open() && Math.abs(Arrays.stream(slopes).sum()) > 1e-9;
            }
        }
        if (broken || Arrays.stream(inflow).allMatch(slope -> slope == 0)) {
            return DoubleStream.generate(broken ? () -> Double.NaN : () -> 0)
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
