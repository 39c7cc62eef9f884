package org.qanvas.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.qanvas.model.Cause;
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
        requireOpenOrClosed();
        int jobs = population();
        Quantity arrivalRate = chain.arrivalRate();
        double rate = arrivalRate == null ? 0 : parameters.nonNegative(arrivalRate, element, "The arrival rate");
        if (chain.service().isEmpty()) {
            throw fault(Cause.INCOMPLETE, "It visits no station. Give it a service time at one, or drop it on one.");
        }
        boolean[] listed = new boolean[model.stations().size()];
        double[] service = new double[listed.length];
        chain.service().forEach((station, time) -> {
            int k = index(station, "service");
            listed[k] = true;
            service[k] = nonNegativeAt(time, "The service time at '" + station + "'", station);
        });
        int reference = reference();
        Map<Integer, Map<Integer, Double>> next = probabilities();
        double[] visits = chain.routing().isEmpty()
                ? givenVisits(listed)
                : new RoutedVisits(model, element, next, listed, warnings)
                        .from(chain.isOpen() ? RoutedVisits.OUTSIDE : reference);
        Workload workload =
                new Workload(chain.name(), chain.isOpen(), jobs, rate, listed, service, visits, reference, next);
        double demand = totalDemand(workload);
        if (jobs > 0 && demand == 0) {
            throw fault(
                    Cause.OUT_OF_RANGE,
                    "Its jobs take no time anywhere, so its throughput would be infinite. Give it a positive service time at a station that it visits.");
        }
        return workload;
    }

    private void requireOpenOrClosed() {
        if (chain.population() == null && chain.arrivalRate() == null) {
            throw fault(
                    Cause.INCOMPLETE,
                    "It has neither a population nor an arrivalRate. Give it exactly one of the two.");
        }
        if (chain.population() != null && chain.arrivalRate() != null) {
            throw fault(Cause.CONFLICT, "It has both a population and an arrivalRate. Give it exactly one of the two.");
        }
    }

    private int population() {
        Quantity population = chain.population();
        if (population == null) {
            return 0;
        }
        int jobs = parameters.whole(population, 0, element, "The population");
        if (jobs > Limits.JOBS) {
            throw fault(
                    Cause.TOO_LARGE,
                    Limits.exceeded("jobs", parameters.value(population, element, "The population"), Limits.JOBS));
        }
        return jobs;
    }

    /** The sum of the demands, each of which must be of a size that arithmetic can hold. */
    private double totalDemand(Workload workload) {
        double total = 0;
        for (int k = 0; k < model.stations().size(); k++) {
            if (workload.listed()[k]) {
                double demand = workload.demand(k);
                String station = model.stations().get(k).name();
                total += shownAt(() -> Parameters.inRange(demand, element, "The demand at '" + station + "'"), station);
            }
        }
        return total;
    }

    private int reference() {
        String given = chain.reference();
        if (given != null) {
            return served(given, "reference");
        }
        return chain.isOpen()
                ? Workload.NO_REFERENCE
                : index(Network.defaultReference(model, chain).orElseThrow(), "service");
    }

    private double[] givenVisits(boolean[] listed) {
        double[] visits = new double[listed.length];
        for (int k = 0; k < listed.length; k++) {
            visits[k] = listed[k] ? 1 : 0;
        }
        chain.visits()
                .forEach((station, times) -> visits[served(station, "visits")] =
                        nonNegativeAt(times, "The number of visits to '" + station + "'", station));
        return visits;
    }

    private Map<Integer, Map<Integer, Double>> probabilities() {
        Routing routing = chain.routing();
        if (routing.isEmpty()) {
            return Map.of();
        }
        if (!chain.visits().isEmpty()) {
            throw fault(Cause.CONFLICT, "It has both visits and routing. Remove one: routing determines the visits.");
        }
        if (chain.isOpen() == routing.entry().isEmpty()) {
            throw fault(
                    Cause.BROKEN_ROUTE,
                    chain.isOpen()
                            ? "Its routing has no entry. Say at which station arrivals start, or link the source to one."
                            : "It is closed, so nothing enters it. Remove its entry, or give it an arrivalRate.");
        }
        Map<Integer, Map<Integer, Double>> next = new LinkedHashMap<>();
        if (chain.isOpen()) {
            next.put(RoutedVisits.OUTSIDE, row(Routing.OUTSIDE));
        }
        routing.rows().keySet().forEach(from -> next.put(served(from, "routing"), row(from)));
        return next;
    }

    private Map<Integer, Double> row(String from) {
        Map<Integer, Double> result = new LinkedHashMap<>();
        chain.routing()
                .row(from)
                .forEach((to, probability) -> result.put(
                        served(to, "routing"),
                        from.equals(Routing.OUTSIDE)
                                ? nonNegativeAt(probability, "The probability of entering at '" + to + "'", to)
                                : nonNegativeAt(
                                        probability,
                                        "The probability of going from '" + from + "' to '" + to + "'",
                                        from,
                                        to)));
        return result;
    }

    /** The index of a station that some field names, where the chain must have a service time. */
    private int served(String station, String field) {
        int k = index(station, field);
        if (!chain.service().containsKey(station)) {
            throw fault(
                    Cause.INCOMPLETE,
                    "Its " + field + " names '" + station
                            + "', where it has no service time. Give it one; 0 is allowed.",
                    Element.station(station));
        }
        return k;
    }

    private int index(String station, String field) {
        Integer k = stationIndex.get(station);
        if (k == null) {
            throw fault(
                    Cause.UNKNOWN_NAME,
                    "Its " + field + " names '" + Spelling.excerpt(station) + "', which is not a station."
                            + Spelling.suggest(station, stationIndex.keySet()));
        }
        return k;
    }

    private double nonNegativeAt(Quantity quantity, String description, String... stations) {
        return shownAt(() -> parameters.nonNegative(quantity, element, description), stations);
    }

    /** Evaluates a number that belongs to some stations too, so that a fault in it shows there as well as at the chain. */
    private double shownAt(DoubleSupplier number, String... stations) {
        try {
            return number.getAsDouble();
        } catch (ModelException fault) {
            List<Element> related =
                    Arrays.stream(stations).map(Element::station).toList();
            throw new ModelException(fault.problems().stream()
                    .map(problem -> problem.element().equals(element)
                            ? new Problem(
                                    element,
                                    problem.message(),
                                    problem.details().withRelated(related))
                            : problem)
                    .toList());
        }
    }

    private ModelException fault(Cause cause, String message, Element... related) {
        return new ModelException(List.of(Problem.of(cause, element, message, related)));
    }
}
