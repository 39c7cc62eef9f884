package org.qanvas.network;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/** Checks one station against the chains that visit it, and evaluates its rates. */
final class StationEvaluator {
    /** How far a rate formula is followed under open arrivals. */
    private static final int HORIZON = 2_000_000;

    private final Parameters parameters;
    private final Station station;
    private final int index;
    private final List<Workload> visitors;
    private final Element element;
    private final double openLoad;

    StationEvaluator(Parameters parameters, Station station, int index, List<Workload> workloads) {
        this.parameters = parameters;
        this.station = station;
        this.index = index;
        this.visitors = workloads.stream().filter(w -> w.visits()[index] > 0).toList();
        this.element = Element.station(station.name());
        this.openLoad = visitors.stream()
                .mapToDouble(w -> w.arrivalRate() * w.demand(index))
                .sum();
    }

    RateCurve evaluate() {
        Quantity servers = station.servers();
        Rates rates = station.rates();
        if (station.kind() == Station.Kind.DELAY) {
            if (servers != null || rates != null) {
                throw fault("A delay has a server for every job. Remove its " + (servers != null ? "servers" : "rates")
                        + ", or make it a queue.");
            }
            return RateCurve.DELAY;
        }
        if (servers != null && rates != null) {
            throw fault("It has both servers and rates. Remove one: rates can describe any number of servers.");
        }
        checkProductForm();
        RateCurve curve = rates instanceof Rates.Formula formula
                ? tabulate(parameters.rateFormula(formula.text(), element))
                : rates instanceof Rates.Table table
                        ? table(table.values())
                        : servers == null
                                ? RateCurve.SINGLE
                                : RateCurve.servers(parameters.whole(servers, 1, element, "The number of servers"));
        checkStable(curve.at(curve.level()));
        return curve;
    }

    private void checkProductForm() {
        if (station.discipline() != Station.Discipline.FCFS) {
            return;
        }
        for (Workload other : visitors) {
            Workload first = visitors.get(0);
            double a = first.service()[index];
            double b = other.service()[index];
            if (Math.abs(a - b) > 1e-14 * Math.max(a, b)) {
                throw fault("It is fcfs with service times that differ by chain (" + Numbers.exact(a) + " for '"
                        + first.name() + "', " + Numbers.exact(b) + " for '" + other.name()
                        + "'), which has no product form. Make them equal, or use the discipline ps or lcfs.");
            }
        }
    }

    private RateCurve table(List<Quantity> values) {
        if (values.isEmpty()) {
            throw fault("Its list of rates is empty. Give at least the rate with one job.");
        }
        double[] rates = new double[values.size()];
        for (int n = 1; n <= rates.length; n++) {
            rates[n - 1] = positive(parameters.value(values.get(n - 1), element, "The rate at n = " + n), n);
        }
        return RateCurve.of(rates);
    }

    private RateCurve tabulate(IntToDoubleFunction formula) {
        int closedJobs = Workload.jobsAt(visitors, index);
        int last = openLoad == 0 ? Math.max(1, closedJobs) : horizon(formula, closedJobs);
        return RateCurve.of(IntStream.rangeClosed(1, last)
                .mapToDouble(n -> positive(formula.applyAsDouble(n), n))
                .toArray());
    }

    /** The number of jobs past which open arrivals leave no probability that a double could hold. */
    private int horizon(IntToDoubleFunction formula, int closedJobs) {
        double limit = formula.applyAsDouble(Integer.MAX_VALUE);
        checkStable(Double.isNaN(limit) ? Double.POSITIVE_INFINITY : limit);
        double log = 0;
        double peak = 0;
        for (int open = 1; open <= HORIZON; open++) {
            int n = closedJobs + open;
            double rate = formula.applyAsDouble(n);
            if (rate > Limits.MAGNITUDE && log < peak - 45) {
                return n - 1;
            }
            log += Math.log(openLoad * n / open / positive(rate, n));
            peak = Math.max(peak, log);
            if (rate > openLoad && log < peak - (open < HORIZON ? 750 : 45)) {
                return n;
            }
        }
        throw fault("It is so close to overload that its rate formula would have to be followed past "
                + Numbers.count(HORIZON) + " jobs. Give the rates as a list, or lower the arrival rate.");
    }

    private void checkStable(double lastRate) {
        // A load within rounding of the capacity is taken to equal it: 3 × (1/3) must not pass as stable.
        if (openLoad == 0 || openLoad < lastRate * (1 - 1e-14)) {
            return;
        }
        double capacity = Math.max(0, lastRate);
        String highest = visitors.stream()
                .filter(w -> w.arrivalRate() * w.demand(index) > 0)
                .map(w -> Numbers.brief(w.arrivalRate() * capacity / openLoad) + " for '" + w.name() + "'")
                .collect(Collectors.joining(" and "));
        throw fault("It is overloaded: arrivals bring " + Numbers.brief(openLoad)
                + " units of work per unit of time, and it can do " + Numbers.brief(capacity)
                + ". The highest stable arrival rate is just under " + highest
                + ". Lower the arrival rate, or make the station faster.");
    }

    private double positive(double rate, int n) {
        if (!(rate > 0)) {
            throw fault("The rate at n = " + n + " is " + (Double.isNaN(rate) ? "undefined" : Numbers.brief(rate))
                    + ". Make every rate positive.");
        }
        return rate >= 1 / Limits.MAGNITUDE && rate <= Limits.MAGNITUDE
                ? rate
                : Parameters.inRange(rate, element, "The rate at n = " + n);
    }

    private ModelException fault(String message) {
        return new ModelException(element, message);
    }
}
