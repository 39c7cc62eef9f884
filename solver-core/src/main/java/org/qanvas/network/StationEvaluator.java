package org.qanvas.network;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.expression.Expression;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/** Checks one station against the chains that visit it, and evaluates its rates. */
final class StationEvaluator {
    /** More servers than this can't be counted; such a station is a delay in all but name. */
    private static final int MOST_SERVERS = 2_000_000_000;

    private final Parameters parameters;
    private final Station station;
    private final int index;
    private final List<Workload> visitors;
    private final Element element;
    private final int copies;

    /** The work that open chains bring to each copy. */
    private final double openLoad;

    StationEvaluator(Parameters parameters, Station station, int index, List<Workload> workloads) {
        this.parameters = parameters;
        this.station = station;
        this.index = index;
        this.visitors = workloads.stream().filter(w -> w.visits()[index] > 0).toList();
        this.element = Element.station(station.name());
        this.copies = countCopies();
        this.openLoad = visitors.stream().mapToDouble(w -> w.openLoad(index)).sum() / copies;
    }

    int copies() {
        return copies;
    }

    private int countCopies() {
        Quantity written = station.details().copies();
        if (written == null) {
            return 1;
        }
        int count = parameters.whole(written, 1, element, "The number of copies");
        if (count > Limits.COPIES) {
            throw fault(
                    Cause.TOO_LARGE,
                    Limits.exceeded(
                            "copies", parameters.value(written, element, "The number of copies"), Limits.COPIES));
        }
        if (count > 1 && station.role() instanceof Role.ComponentGroup) {
            throw fault(
                    Cause.CONFLICT,
                    "A component group can't have copies, since it is up or down as one. Set its copies to 1, and give it more units or add another group.");
        }
        return count;
    }

    /** The rates of one copy; absent for an overloaded station, which is reported instead. */
    Optional<RateCurve> evaluate(Consumer<Overload> overloads) {
        Quantity servers = station.servers();
        Rates rates = station.rates();
        if (station.kind() == Station.Kind.DELAY) {
            if (servers != null || rates != null) {
                throw fault(
                        Cause.CONFLICT,
                        "A delay has a server for every job. Remove its " + (servers != null ? "servers" : "rates")
                                + ", or make it a queue.");
            }
            return Optional.of(RateCurve.DELAY);
        }
        if (servers != null && rates != null) {
            throw fault(
                    Cause.CONFLICT,
                    "It has both servers and rates. Remove one: rates can describe any number of servers.");
        }

        if (rates instanceof Rates.Formula formula) {
            IntToDoubleFunction rate = parameters.rateFormula(formula.text(), element);
            return keepsUp(rate.applyAsDouble(Integer.MAX_VALUE), overloads)
                    ? Optional.of(tabulate(formula, rate)).filter(curve -> keepsUp(curve.at(curve.level()), overloads))
                    : Optional.empty();
        }
        RateCurve curve = rates instanceof Rates.Table table
                ? table(table.values())
                : servers == null ? RateCurve.SINGLE : servers(servers);
        return keepsUp(curve.at(curve.level()), overloads) ? Optional.of(curve) : Optional.empty();
    }

    private RateCurve servers(Quantity servers) {
        int count = parameters.whole(servers, 1, element, "The number of servers");
        if (count > MOST_SERVERS) {
            throw fault(
                    Cause.TOO_LARGE,
                    "It has more than the limit of " + Numbers.count(MOST_SERVERS) + " servers. Make it a delay.");
        }
        return RateCurve.servers(count);
    }

    private RateCurve table(List<Quantity> values) {
        if (values.isEmpty()) {
            throw fault(Cause.INCOMPLETE, "Its list of rates is empty. Give at least the rate with one job.");
        }
        double[] rates = new double[values.size()];
        for (int n = 1; n <= rates.length; n++) {
            rates[n - 1] = positive(parameters.value(values.get(n - 1), element, "The rate at n = " + n), n);
        }
        return RateCurve.of(rates);
    }

    private RateCurve tabulate(Rates.Formula formula, IntToDoubleFunction rate) {
        int closedJobs = Workload.jobsAt(visitors, index);
        int last = openLoad == 0 ? Math.max(1, closedJobs) : horizon(formula, rate, closedJobs);
        return RateCurve.of(IntStream.rangeClosed(1, last)
                .mapToDouble(n -> positive(rate.applyAsDouble(n), n))
                .toArray());
    }

    private int horizon(Rates.Formula formula, IntToDoubleFunction rate, int closedJobs) {
        IntToDoubleFunction checked = n -> {
            double value = rate.applyAsDouble(n);
            return value > Limits.MAGNITUDE ? value : positive(value, n);
        };
        return new RateHorizon(
                        checked,
                        Expression.parse(formula.text()).enclosure(parameters.withJobs()),
                        openLoad,
                        closedJobs)
                .find()
                .orElseThrow(() -> fault(
                        Cause.TOO_LARGE,
                        "It is so close to overload, or slows so much with a long queue, that its rate formula would have to be followed past "
                                + Numbers.count(RateHorizon.MOST_JOBS)
                                + " jobs. Give the rates as a list, or lower the arrival rate."));
    }

    /** Whether it keeps up with the open chains at the rate that it has when full. A rate that overflows does. */
    private boolean keepsUp(double fullRate, Consumer<Overload> overloads) {
        if (Double.isNaN(fullRate) || Overload.isStable(openLoad, fullRate)) {
            return true;
        }
        overloads.accept(new Overload(
                element,
                openLoad,
                Math.max(0, fullRate),
                copies,
                visitors.stream().filter(w -> w.openLoad(index) > 0).toList()));
        return false;
    }

    private double positive(double rate, int n) {
        if (!(rate > 0)) {
            throw fault(
                    Cause.OUT_OF_RANGE,
                    "The rate at n = " + n + " is " + (Double.isNaN(rate) ? "undefined" : Numbers.brief(rate))
                            + ". Make every rate positive.");
        }
        return rate >= 1 / Limits.MAGNITUDE && rate <= Limits.MAGNITUDE
                ? rate
                : Parameters.inRange(rate, element, "The rate at n = " + n);
    }

    private ModelException fault(Cause cause, String message) {
        return new ModelException(cause, element, message);
    }
}
