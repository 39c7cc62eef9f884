package org.qanvas.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.shape.TimeDistribution;
import org.qanvas.shape.TimeDistributions;
import org.qanvas.util.Spelling;

/** Checks a chain's details, and evaluates them to its {@link ChainRules}. What has no effect earns a warning, and is left out. */
final class ChainRulesEvaluator {
    private final ChainFields fields;
    private final Chain chain;
    private final ChainDetails details;
    private final Map<Integer, Map<Integer, Double>> next;

    ChainRulesEvaluator(ChainFields fields, Map<Integer, Map<Integer, Double>> next) {
        this.fields = fields;
        this.next = next;
        chain = fields.chain();
        details = chain.details();
    }

    ChainRules evaluate() {
        Quantity priority = details.priority();
        return new ChainRules(
                priority == null ? 0 : fields.parameters().integer(priority, fields.element(), "The priority"),
                arrivals(),
                byStation(details.shapes(), "shape", this::shape),
                byStation(details.patience(), "patience", this::patience),
                byStation(details.dispatch(), "dispatch", this::dispatch),
                byStation(details.becomes(), "change of chain", this::becomes));
    }

    private <W, V> Map<Integer, V> byStation(
            Map<String, W> written, String field, BiFunction<Integer, W, Optional<V>> evaluator) {
        Map<Integer, V> values = new LinkedHashMap<>();
        written.forEach((station, value) -> {
            int k = fields.index(station, field);
            if (!chain.service().containsKey(station)) {
                throw fields.fault(
                        Cause.INCOMPLETE,
                        "It has a " + field + " at '" + station
                                + "', which it doesn't visit. Give it a service time there, or remove the " + field
                                + ".",
                        k);
            }
            evaluator.apply(k, value).ifPresent(result -> values.put(k, result));
        });
        return Collections.unmodifiableMap(values);
    }

    private TimeDistribution arrivals() {
        if (chain.isOpen()) {
            return distribution(details.arrivals(), "The shape of the arrivals");
        }
        if (details.arrivals().kind() != ShapeKind.EXPONENTIAL) {
            fields.warn(
                    "It is closed, so the shape of its arrivals has no effect. Remove that, or give it an arrivalRate.");
        }
        return TimeDistributions.EXPONENTIAL;
    }

    private Optional<TimeDistribution> shape(int station, TimeShape written) {
        String what = "The shape at " + fields.quoted(station);
        TimeDistribution shape = fields.shownAt(() -> distribution(written, what), station);
        if (fields.station(station).isJunction()) {
            fields.warn(
                    what + " has no effect, since a "
                            + fields.station(station).details().junction() + " takes no time. Remove it.",
                    station);
            return Optional.empty();
        }
        if (shape.isBursty() && StationRules.Order.of(fields.station(station)).isSymmetric()) {
            fields.warn(
                    what
                            + " is bursty, but each time there is drawn independently, since service starts on arrival. To keep the bursts, make it an fcfs queue.",
                    station);
        }
        return Optional.of(shape);
    }

    private TimeDistribution distribution(TimeShape shape, String what) {
        Element owner = fields.element();
        return TimeDistributions.of(
                shape, number -> fields.parameters().value(number, owner, what + " has a number that"), owner, what);
    }

    private Optional<Double> patience(int station, Quantity written) {
        String what = "The patience at " + fields.quoted(station);
        double mean = fields.nonNegativeAt(written, what, station);
        StationRules.Order order = StationRules.Order.of(fields.station(station));
        if (!chain.isOpen()) {
            fields.warn(
                    what
                            + " has no effect, since a closed job never leaves. Remove it, or give the chain an arrivalRate.",
                    station);
            return Optional.empty();
        }
        if (order == StationRules.Order.ALL_AT_ONCE) {
            fields.warn(
                    what
                            + " has no effect, since nobody waits there for a server. Remove it, or make the station a queue.",
                    station);
            return Optional.empty();
        }
        if (order == StationRules.Order.SHARING) {
            throw fields.fault(
                    Cause.CONFLICT,
                    what
                            + " needs a waiting line, and under processor sharing all jobs are in service. Make the queue fcfs, or remove the patience.",
                    station);
        }
        if (mean == 0) {
            throw fields.fault(
                    Cause.OUT_OF_RANGE,
                    what
                            + " is 0. Make it positive. For jobs that never wait, set the station's capacity to its servers.",
                    station);
        }
        return Optional.of(mean);
    }

    private Optional<Dispatch> dispatch(int station, Dispatch rule) {
        String what = "The dispatch at " + fields.quoted(station);
        if (fields.is(Junction.FORK, station)) {
            throw fields.fault(
                    Cause.CONFLICT,
                    what
                            + " would choose one link, but a fork sends tasks along all. Remove it, or put a router after the fork.",
                    station);
        }
        Set<Integer> targets = next.getOrDefault(station, Map.of()).keySet();
        if (targets.size() < 2) {
            fields.warn(
                    what + " has no effect, since there are no links to choose among. Add a link, or remove it.",
                    station);
            return Optional.empty();
        }
        for (int target : targets) {
            if (rule == Dispatch.SHORTEST_QUEUE
                    && (fields.is(Junction.ROUTER, target) || fields.is(Junction.FORK, target))) {
                fields.warn(
                        what + " always finds " + fields.quoted(target)
                                + " empty, since no job stays there. Link it to the queues themselves.",
                        station,
                        target);
            }
        }
        return Optional.of(rule);
    }

    private Optional<Map<Integer, Double>> becomes(int station, Map<String, Quantity> written) {
        if (fields.is(Junction.FORK, station)) {
            throw fields.fault(
                    Cause.CONFLICT,
                    "Its jobs change chain at the fork " + fields.quoted(station)
                            + ", but tasks keep their job's chain. Change it before the fork, or at the join.",
                    station);
        }
        Map<Integer, Double> row = new LinkedHashMap<>();
        written.forEach((name, probability) -> row.put(
                otherChain(name, station),
                fields.nonNegativeAt(
                        probability,
                        "The probability of becoming '" + name + "' at " + fields.quoted(station),
                        station)));
        row.values().removeIf(probability -> probability == 0);
        double rest = RouteLinks.rest(row.values());
        if (rest < -RouteLinks.ROW_TOLERANCE) {
            throw fields.fault(
                    Cause.BROKEN_ROUTE,
                    "The probabilities of becoming another chain at " + fields.quoted(station) + " sum to "
                            + RouteLinks.sumWith(rest) + ". Make them sum to at most 1.",
                    station);
        }
        return row.isEmpty() ? Optional.empty() : Optional.of(Collections.unmodifiableMap(row));
    }

    private int otherChain(String name, int station) {
        List<String> names = fields.model().chains().stream().map(Chain::name).toList();
        String change = "At " + fields.quoted(station) + " its jobs become '" + Spelling.excerpt(name) + "', ";
        int index = names.indexOf(name);
        if (index < 0) {
            throw fields.fault(
                    Cause.UNKNOWN_NAME, change + "which is not a chain." + Spelling.suggest(name, names), station);
        }
        Chain other = fields.model().chains().get(index);
        if (name.equals(chain.name())) {
            throw fields.fault(
                    Cause.CONFLICT,
                    change + "which they are already. Remove that: jobs that don't change keep their chain.",
                    station);
        }
        if (other.isOpen() != chain.isOpen()) {
            throw fields.fault(
                    Cause.CONFLICT,
                    change
                            + "but one of the two is open and the other closed. Make both open or both closed. A chain that is only switched into has "
                            + (chain.isOpen() ? "arrivalRate 0." : "population 0."),
                    station);
        }
        if (!other.service().containsKey(fields.station(station).name())) {
            throw fields.fault(
                    Cause.BROKEN_ROUTE,
                    change + "whose route doesn't pass there. Give '" + name + "' a service time at "
                            + fields.quoted(station) + ", and its links from there.",
                    station);
        }
        return index;
    }
}
