package org.qanvas.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.util.Limits;
import org.qanvas.util.Spelling;

/** Checks one chain and evaluates it to a {@link Workload}. */
final class ChainEvaluator {
    private final Model model;
    private final Parameters parameters;
    private final Map<String, Integer> stationIndex;
    private final Chain chain;
    private final Element element;
    private final List<Problem> warnings;

    ChainEvaluator(
            Model model,
            Parameters parameters,
            Map<String, Integer> stationIndex,
            Chain chain,
            List<Problem> warnings) {
        this.model = model;
        this.parameters = parameters;
        this.stationIndex = stationIndex;
        this.chain = chain;
        this.element = Element.chain(chain.name());
        this.warnings = warnings;
    }

    Workload evaluate() {
        Quantity population = chain.population();
        Quantity arrivalRate = chain.arrivalRate();
        if ((population == null) == (arrivalRate == null)) {
            throw fault("It has " + (population == null ? "neither a population nor" : "both a population and")
                    + " an arrivalRate. Give it exactly one of the two.");
        }
        int jobs = population == null ? 0 : parameters.whole(population, 0, element, "The population");
        if (population != null && jobs > Limits.JOBS) {
            throw fault(Limits.exceeded("jobs", parameters.value(population, element, "The population"), Limits.JOBS));
        }
        double rate = arrivalRate == null ? 0 : parameters.nonNegative(arrivalRate, element, "The arrival rate");
        if (chain.service().isEmpty()) {
            throw fault("It visits no station. Give it a service time at one, or drop it on one.");
        }

        int count = model.stations().size();
        boolean[] listed = new boolean[count];
        double[] service = new double[count];
        chain.service().forEach((station, time) -> {
            int k = index(station, "service");
            listed[k] = true;
            service[k] = parameters.nonNegative(time, element, "The service time at '" + station + "'");
        });
        int reference = reference();
        Map<Integer, Map<Integer, Double>> next = probabilities();
        double[] visits = chain.routing().isEmpty()
                ? givenVisits(listed)
                : new RoutedVisits(model, element, next, listed, warnings)
                        .from(chain.isOpen() ? RoutedVisits.OUTSIDE : reference);
        Workload workload =
                new Workload(chain.name(), chain.isOpen(), jobs, rate, listed, service, visits, reference, next);
        double total = 0;
        for (int k = 0; k < count; k++) {
            total += listed[k]
                    ? Parameters.inRange(
                            workload.demand(k),
                            element,
                            "The demand at '" + model.stations().get(k).name() + "'")
                    : 0;
        }
        if (jobs > 0 && total == 0) {
            throw fault(
                    "Its jobs take no time anywhere, so its throughput would be infinite. Give it a positive service time at a station that it visits.");
        }
        return workload;
    }

    private int reference() {
        String given = chain.reference();
        if (given != null) {
            return served(given, "reference");
        }
        return chain.isOpen()
                ? -1
                : index(Network.defaultReference(model, chain).orElseThrow(), "service");
    }

    private double[] givenVisits(boolean[] listed) {
        double[] visits = new double[listed.length];
        for (int k = 0; k < listed.length; k++) {
            visits[k] = listed[k] ? 1 : 0;
        }
        chain.visits()
                .forEach((station, times) -> visits[served(station, "visits")] =
                        parameters.nonNegative(times, element, "The number of visits to '" + station + "'"));
        return visits;
    }

    private Map<Integer, Map<Integer, Double>> probabilities() {
        Routing routing = chain.routing();
        if (routing.isEmpty()) {
            return Map.of();
        }
        if (!chain.visits().isEmpty()) {
            throw fault("It has both visits and routing. Remove one: routing determines the visits.");
        }
        if (chain.isOpen() == routing.entry().isEmpty()) {
            throw fault(
                    chain.isOpen()
                            ? "Its routing has no entry. Say at which station arrivals start, or link the source to one."
                            : "It is closed, so nothing enters it. Remove its entry, or give it an arrivalRate.");
        }
        Map<Integer, Map<Integer, Double>> next = new LinkedHashMap<>();
        if (chain.isOpen()) {
            next.put(RoutedVisits.OUTSIDE, row(routing.entry(), "entering at"));
        }
        routing.rows()
                .forEach((from, row) -> next.put(served(from, "routing"), row(row, "going from '" + from + "' to")));
        return next;
    }

    private Map<Integer, Double> row(Map<String, Quantity> row, String action) {
        Map<Integer, Double> result = new LinkedHashMap<>();
        row.forEach((to, p) -> result.put(
                served(to, "routing"),
                parameters.nonNegative(p, element, "The probability of " + action + " '" + to + "'")));
        return result;
    }

    private int served(String station, String field) {
        int k = index(station, field);
        if (!chain.service().containsKey(station)) {
            throw fault("Its " + field + " names '" + station
                    + "', where it has no service time. Give it one; 0 is allowed.");
        }
        return k;
    }

    private int index(String station, String field) {
        Integer k = stationIndex.get(station);
        if (k == null) {
            throw fault("Its " + field + " names '" + Spelling.excerpt(station) + "', which is not a station."
                    + Spelling.suggest(station, stationIndex.keySet()));
        }
        return k;
    }

    private ModelException fault(String message) {
        return new ModelException(element, message);
    }
}
