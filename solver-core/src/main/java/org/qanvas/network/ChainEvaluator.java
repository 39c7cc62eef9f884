package org.qanvas.network;

import java.util.LinkedHashMap;
import java.util.Map;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/** Checks one chain's own fields, and evaluates them. */
final class ChainEvaluator {
    private final ChainFields fields;
    private final Model model;
    private final Parameters parameters;
    private final Chain chain;
    private final Element element;

    ChainEvaluator(ChainFields fields) {
        this.fields = fields;
        model = fields.model();
        parameters = fields.parameters();
        chain = fields.chain();
        element = fields.element();
    }

    /**
     * The chain in numbers.
     *
     * @param switchedInto whether some chain names it as one that its jobs become
     */
    WrittenChain evaluate(int index, boolean switchedInto) {
        requireOpenOrClosed();
        int jobs = population();
        Quantity arrivalRate = chain.arrivalRate();
        double rate = arrivalRate == null ? 0 : parameters.nonNegative(arrivalRate, element, "The arrival rate");
        if (chain.service().isEmpty()) {
            throw fields.fault(
                    Cause.INCOMPLETE, "It visits no station. Give it a service time at one, or drop it on one.");
        }
        boolean[] listed = new boolean[model.stations().size()];
        double[] service = new double[listed.length];
        chain.service().forEach((station, time) -> {
            int k = fields.index(station, "service");
            listed[k] = true;
            service[k] = serviceTime(k, time);
        });
        int reference = reference();
        Map<Integer, Map<Integer, Double>> next =
                chain.routing().isEmpty() ? impliedRouting(switchedInto) : routing(switchedInto && rate == 0);
        ChainRules rules = new ChainRulesEvaluator(fields, next).evaluate();
        return new WrittenChain(
                index, fields, jobs, rate, listed, service, givenVisits(listed), reference, next, rules);
    }

    private void requireOpenOrClosed() {
        if (chain.population() == null && chain.arrivalRate() == null) {
            throw fields.fault(
                    Cause.INCOMPLETE,
                    "It has neither a population nor an arrivalRate. Give it exactly one of the two.");
        }
        if (chain.population() != null && chain.arrivalRate() != null) {
            throw fields.fault(
                    Cause.CONFLICT, "It has both a population and an arrivalRate. Give it exactly one of the two.");
        }
    }

    private int population() {
        Quantity population = chain.population();
        if (population == null) {
            return 0;
        }
        int jobs = parameters.whole(population, 0, element, "The population");
        if (jobs > Limits.JOBS) {
            throw fields.fault(
                    Cause.TOO_LARGE,
                    Limits.exceeded("jobs", parameters.value(population, element, "The population"), Limits.JOBS));
        }
        return jobs;
    }

    private double serviceTime(int station, Quantity written) {
        String what = "The service time at " + fields.quoted(station);
        double time = fields.nonNegativeAt(written, what, station);
        Junction junction = fields.station(station).details().junction();
        if (junction != null && time > 0) {
            throw fields.fault(
                    Cause.CONFLICT,
                    what + " is " + Numbers.brief(time) + ", but a " + junction
                            + " takes no time. Make it 0, and add a delay for that time.",
                    station);
        }
        return time;
    }

    private int reference() {
        String given = chain.reference();
        if (given != null) {
            return fields.served(given, "reference");
        }
        return chain.isOpen()
                ? Workload.NO_REFERENCE
                : fields.index(Network.defaultReference(model, chain).orElseThrow(), "service");
    }

    private double[] givenVisits(boolean[] listed) {
        double[] visits = new double[listed.length];
        for (int k = 0; k < listed.length; k++) {
            visits[k] = listed[k] ? 1 : 0;
        }
        chain.visits().forEach((station, times) -> {
            int k = fields.served(station, "visits");
            visits[k] = fields.nonNegativeAt(times, "The number of visits to '" + station + "'", k);
        });
        return visits;
    }

    /** No routing, unless the chain needs one and has just one station, which leaves no doubt about it. */
    private Map<Integer, Map<Integer, Double>> impliedRouting(boolean switchedInto) {
        int[] stations = chain.service().keySet().stream()
                .mapToInt(name -> fields.index(name, "service"))
                .toArray();
        for (int k : stations) {
            if (fields.is(Junction.FORK, k) || fields.is(Junction.JOIN, k)) {
                throw needsRouting(
                        "It passes the " + fields.station(k).details().junction() + " " + fields.quoted(k), k);
            }
        }
        if (stations.length > 1 && !chain.details().dispatch().isEmpty()) {
            throw needsRouting("It has a dispatch, which chooses among links");
        }
        if (!switchedInto && chain.details().becomes().isEmpty()) {
            return Map.of();
        }
        if (stations.length > 1 || !chain.visits().isEmpty()) {
            throw needsRouting(
                    switchedInto
                            ? "Jobs of another chain become it on their way"
                            : "Its jobs become another chain on their way");
        }
        return Map.of(chain.isOpen() ? Move.OUTSIDE : stations[0], Map.of(stations[0], 1.0));
    }

    private ModelException needsRouting(String reason, int... stations) {
        return fields.fault(
                Cause.INCOMPLETE,
                reason
                        + ", but visits alone don't say where a job goes next. Link its stations, or give it a routing in place of its visits.",
                stations);
    }

    private Map<Integer, Map<Integer, Double>> routing(boolean needsNoEntry) {
        Routing routing = chain.routing();
        if (!chain.visits().isEmpty()) {
            throw fields.fault(
                    Cause.CONFLICT, "It has both visits and routing. Remove one: routing determines the visits.");
        }
        if (chain.isOpen() && routing.entry().isEmpty() && !needsNoEntry) {
            throw fields.fault(
                    Cause.BROKEN_ROUTE,
                    "Its routing has no entry. Say at which station arrivals start, or link the source to one.");
        }
        if (!chain.isOpen() && !routing.entry().isEmpty()) {
            throw fields.fault(
                    Cause.BROKEN_ROUTE,
                    "It is closed, so nothing enters it. Remove its entry, or give it an arrivalRate.");
        }
        Map<Integer, Map<Integer, Double>> next = new LinkedHashMap<>();
        if (chain.isOpen()) {
            next.put(Move.OUTSIDE, row(Move.OUTSIDE, routing.entry()));
        }
        routing.rows().forEach((station, row) -> {
            int from = fields.served(station, "routing");
            next.put(from, row(from, row));
        });
        return next;
    }

    private Map<Integer, Double> row(int from, Map<String, Quantity> written) {
        Map<Integer, Double> row = new LinkedHashMap<>();
        written.forEach((station, share) -> {
            int to = fields.served(station, "routing");
            row.put(to, link(from, to, share));
        });
        return row;
    }

    private double link(int from, int to, Quantity share) {
        if (from == Move.OUTSIDE) {
            return fields.nonNegativeAt(share, "The probability of entering at " + fields.quoted(to), to);
        }
        String way = " from " + fields.quoted(from) + " to " + fields.quoted(to);
        if (fields.is(Junction.FORK, from)) {
            return fields.shownAt(() -> parameters.whole(share, 0, element, "The number of tasks" + way), from, to);
        }
        return fields.nonNegativeAt(share, "The probability of going" + way, from, to);
    }
}
