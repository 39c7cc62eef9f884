package org.qanvas.app.report;

import java.util.List;
import java.util.Optional;
import org.qanvas.analysis.Metric;
import org.qanvas.edit.Components;
import org.qanvas.edit.Links;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.Role;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;

/** Inputs and results in the user's words. */
public final class DisplayNames {
    private DisplayNames() {}

    /** Such as "Jobs in users", or for a component group "MTTR of Memory". */
    public static String of(Target target, Model model) {
        List<String> names = target.names();
        String first = names.get(0);
        String last = names.get(names.size() - 1);
        Optional<String> group = Groups.of(model).stream()
                .filter(station -> station.role() instanceof Role.ComponentGroup role
                        && role.chain().equals(last))
                .map(Station::name)
                .findFirst();
        return switch (target.kind()) {
            case PARAMETER -> first;
            case POPULATION ->
                group.map(name -> "Units of " + name)
                        .orElse(first.equalsIgnoreCase("jobs") ? "Jobs" : "Jobs in " + first);
            case ARRIVAL_RATE -> "Arrival rate of " + first;
            case SERVERS -> (Components.facilities(model).contains(first) ? "Repairers at " : "Servers at ") + first;
            case SERVICE ->
                group.map(name -> timeOfGroup(model, name, first))
                        .orElse("Service time at " + first + (model.chains().size() > 1 ? " of " + last : ""));
            case VISITS -> "Visits to " + first + (model.chains().size() > 1 ? " of " + last : "");
            case RATE -> "Rate " + last + " of " + first;
            case PROBABILITY ->
                "Probability of " + Links.describe(new Routing.Link(first, names.get(1)))
                        + (model.chains().size() > 1 ? " in " + last : "");
            case ENTRY -> "Share of arrivals at " + first + (model.chains().size() > 1 ? " in " + last : "");
            case ACTIVE -> "Active units of " + first;
            case NEEDED -> "Needed units of " + first;
            case SPARE_FACTOR -> "Spare rate of " + first;
            case MIX -> "Share of all jobs in " + first;
        };
    }

    /** A unit's time is its MTTF in its group, and its MTTR only where it is repaired. */
    private static String timeOfGroup(Model model, String group, String station) {
        if (station.equals(group)) {
            return "MTTF of " + group;
        }
        List<String> repairing = Components.repairStations(model, group);
        return repairing.equals(List.of(station))
                ? "MTTR of " + group
                : (repairing.contains(station) ? "MTTR of " : "Time of ") + group + " at " + station;
    }

    public static String of(Metric metric) {
        List<String> names = metric.names();
        return metric.kind() == Metric.Kind.MEASURE
                ? names.get(0)
                : term(metric).label()
                        + (names.isEmpty()
                                ? ""
                                : (metric.kind().isOfChain() ? " of " : " at ") + String.join(" of ", names));
    }

    /** The name with its unit, for an axis. */
    public static String withUnit(Metric metric, Model model) {
        return of(metric) + term(metric).unit(model.timeUnit());
    }

    public static String withUnit(Target target, Model model) {
        return of(target, model)
                + (target.kind() == Target.Kind.SERVICE
                        ? GlossaryTerm.SERVICE_TIME.unit(model.timeUnit())
                        : target.kind() == Target.Kind.ARRIVAL_RATE
                                ? GlossaryTerm.ARRIVAL_RATE.unit(model.timeUnit())
                                : "");
    }

    public static GlossaryTerm term(Metric metric) {
        return metric.kind() == Metric.Kind.STATION_THROUGHPUT
                ? GlossaryTerm.THROUGHPUT
                : GlossaryTerm.valueOf(metric.kind().name());
    }
}
