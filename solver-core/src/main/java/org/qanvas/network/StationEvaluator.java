package org.qanvas.network;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qanvas.expression.Expression;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/** Checks one station against the chains that visit it, and evaluates its rates. */
final class StationEvaluator {
    /** More servers than this can't be counted; such a station is a delay in all but name. */
    private static final int MOST_SERVERS = 2_000_000_000;

    /** How far a rate formula is tabulated where nothing bounds the queue and no product form says how long it gets. */
    static final int LONG_TABLE = 100_000;

    private final Parameters parameters;
    private final Station station;
    private final Element element;
    private final int copies;
    private final Offers.Offer offer;

    /** The work that open chains are sure to bring to each copy. */
    private final double openLoad;

    StationEvaluator(Parameters parameters, Station station, int copies, Offers.Offer offer) {
        this.parameters = parameters;
        this.station = station;
        this.element = Element.station(station.name());
        this.copies = copies;
        this.offer = offer;
        this.openLoad = offer.sureLoad() / copies;
    }

    /** The rates of one copy; absent for an overloaded station, which is reported instead. */
    Optional<RateCurve> evaluate(boolean productForm, Consumer<Overload> overloads) {
        requireOneKindOfSpeed();
        if (!(station.rates() instanceof Rates.Formula formula)) {
            RateCurve curve = listedRates();
            return Optional.of(curve).filter(any -> keepsUp(rateUnderPressure(curve), overloads));
        }
        IntToDoubleFunction rate = parameters.rateFormula(formula.text(), element);
        if (offer.heldBack() && !productForm) {
            return Optional.of(longTable(rate))
                    .filter(curve -> keepsUp(
                            Math.max(curve.peak(), rate.applyAsDouble(Math.max(1, offer.mostJobs()))), overloads));
        }
        if (!keepsUp(rate.applyAsDouble(Integer.MAX_VALUE), overloads)) {
            return Optional.empty();
        }
        return productForm
                ? Optional.of(tabulate(formula, rate)).filter(curve -> keepsUp(curve.at(curve.level()), overloads))
                : Optional.of(longTable(rate));
    }

    private void requireOneKindOfSpeed() {
        Quantity servers = station.servers();
        Rates rates = station.rates();
        if (station.kind() == Station.Kind.DELAY && (servers != null || rates != null)) {
            throw fault(
                    Cause.CONFLICT,
                    "A delay has a server for every job. Remove its " + (servers != null ? "servers" : "rates")
                            + ", or make it a queue.");
        }
        if (servers != null && rates != null) {
            throw fault(
                    Cause.CONFLICT,
                    "It has both servers and rates. Remove one: rates can describe any number of servers.");
        }
    }

    private RateCurve listedRates() {
        if (station.kind() == Station.Kind.DELAY) {
            return RateCurve.DELAY;
        }
        Quantity servers = station.servers();
        return station.rates() instanceof Rates.Table table
                ? table(table.values())
                : servers == null ? RateCurve.SINGLE : servers(servers);
    }

    /** The rate at which it works while jobs pile up, in it or before it. */
    private double rateUnderPressure(RateCurve curve) {
        RateCurve reachable = offer.heldBack() ? curve.upTo(Math.max(1, offer.mostJobs())) : curve;
        if (reachable.isDelay()) {
            return Double.POSITIVE_INFINITY;
        }
        return offer.heldBack() ? reachable.peak() : reachable.at(reachable.level());
    }

    /** The table ends early where a formula such as 2^n leaves the range of rates. */
    private RateCurve longTable(IntToDoubleFunction rate) {
        int last = Math.min(offer.mostJobs(), LONG_TABLE + Math.min(offer.closedJobs(), RateHorizon.MOST_JOBS));
        DoubleStream later = IntStream.rangeClosed(2, last)
                .mapToDouble(n -> {
                    double value = rate.applyAsDouble(n);
                    return value > 0 ? value : positive(value, n);
                })
                .takeWhile(value -> value >= 1 / Limits.MAGNITUDE && value <= Limits.MAGNITUDE);
        return RateCurve.of(DoubleStream.concat(DoubleStream.of(positive(rate.applyAsDouble(1), 1)), later)
                .toArray());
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
        int closedJobs = offer.closedJobs();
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
        overloads.accept(new Overload(element, openLoad, Math.max(0, fullRate), copies, offer.sources()));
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
