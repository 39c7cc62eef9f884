package org.qanvas.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Cause;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.ModelException;
import org.qanvas.model.PriorityRule;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.model.WhenFull;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/** Checks a station's details, and evaluates them to its {@link StationRules} and its copies. */
final class StationRulesEvaluator {
    private final Parameters parameters;
    private final Station station;
    private final StationDetails details;
    private final Element element;
    private final List<Problem> warnings;

    StationRulesEvaluator(Parameters parameters, Station station, List<Problem> warnings) {
        this.parameters = parameters;
        this.station = station;
        this.warnings = warnings;
        details = station.details();
        element = Element.station(station.name());
    }

    /** See {@link StationRules#needed()}. */
    static int needed(Station station, Parameters parameters) {
        Quantity needed = station.details().needed();
        return needed == null
                ? StationRules.ALL_TASKS
                : parameters.whole(needed, 1, Element.station(station.name()), "The number of tasks needed");
    }

    int copies() {
        Quantity written = details.copies();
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

    StationRules rules() {
        Junction junction = details.junction();
        if (junction != null) {
            requireBare(junction);
        }
        if (details.needed() != null && junction != Junction.JOIN) {
            throw fault(Cause.CONFLICT, "Only a join waits for tasks. Remove its 'needed', or make it a join.");
        }
        if (details.whenFull() == WhenFull.WAIT) {
            throw fault(
                    Cause.CONFLICT,
                    "Jobs can wait outside a region, but not outside a station. Make its whenFull drop or block, or put it in a region.");
        }
        StationRules.Order order = StationRules.Order.of(station);
        int capacity = capacity();
        return new StationRules(
                junction,
                order,
                priority(order),
                capacity,
                capacity != StationRules.UNLIMITED && details.whenFull() == WhenFull.BLOCK,
                balance(),
                needed(station, parameters));
    }

    private void requireBare(Junction junction) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("servers", station.servers());
        fields.put("rates", station.rates());
        fields.put("copies", details.copies());
        fields.put("balance", details.balance());
        fields.put("capacity", details.capacity());
        fields.put("priority", details.priority());
        fields.put("discipline", details.waitingOrder());
        fields.put("role", station.role());
        fields.values().removeIf(Objects::isNull);
        if (!fields.isEmpty()) {
            throw fault(
                    Cause.CONFLICT,
                    "A " + junction + " only directs jobs, and serves none. Remove its "
                            + String.join(" and ", fields.keySet()) + ", or make it a queue.");
        }
        if (station.kind() != Station.Kind.DELAY) {
            throw fault(Cause.CONFLICT, "It is both a queue and a " + junction + ". Make it one of the two.");
        }
    }

    private int capacity() {
        Quantity written = details.capacity();
        if (written == null) {
            if (details.whenFull() == WhenFull.BLOCK) {
                warn("It has no capacity, so it is never full and blocks nobody. Give it a capacity.");
            }
            return StationRules.UNLIMITED;
        }
        int capacity = parameters.whole(written, 1, element, "The capacity");
        Quantity servers = station.servers();
        int serverCount = servers == null ? 1 : parameters.whole(servers, 1, element, "The number of servers");
        if (capacity < serverCount) {
            warn("Its capacity of " + Numbers.count(capacity) + " counts the jobs in service too, so some of its "
                    + Numbers.count(serverCount)
                    + " servers never work. Make the capacity the servers plus the places to wait.");
        }
        return capacity;
    }

    private @Nullable PriorityRule priority(StationRules.Order order) {
        PriorityRule rule = details.priority();
        if (rule != null && order == StationRules.Order.ALL_AT_ONCE) {
            warn(
                    "Its priority has no effect, since a delay serves every job at once. Remove it, or make the station a queue.");
            return null;
        }
        if (rule == PriorityRule.NON_PREEMPTIVE && order == StationRules.Order.SHARING) {
            throw fault(
                    Cause.CONFLICT,
                    "Non-preemptive priority needs a waiting line, and under processor sharing all jobs are in service. Make the queue fcfs, or the priority preemptive.");
        }
        return rule;
    }

    /** Copies that a formula makes 1 earn no warning, since a sweep may start there. */
    private @Nullable Dispatch balance() {
        if (details.balance() != null && details.copies() == null) {
            warn("Its balance has no effect, since there is only one of it. Give it copies, or remove the balance.");
        }
        return copies() > 1 ? details.balance() : null;
    }

    private void warn(String message) {
        warnings.add(Problem.of(Cause.PROBABLY_UNINTENDED, element, message));
    }

    private ModelException fault(Cause cause, String message) {
        return new ModelException(cause, element, message);
    }
}
