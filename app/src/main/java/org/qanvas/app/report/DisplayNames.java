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
        return name(target, model).heading();
    }

    /** The name with its unit, for an axis. */
    public static String withUnit(Target target, Model model) {
        return columnWithUnit(target, model).heading();
    }

    /** The column for a target's values. */
    public static Column columnWithUnit(Target target, Model model) {
        String unit = switch (target.kind()) {
            case SERVICE, PATIENCE -> GlossaryTerm.SERVICE_TIME.unit(model.timeUnit());
            case ARRIVAL_RATE -> GlossaryTerm.ARRIVAL_RATE.unit(model.timeUnit());
            default -> "";
        };
        return name(target, model).followedBy(unit);
    }

    private static Column name(Target target, Model model) {
        List<String> names = target.names();
        String first = names.get(0);
        String last = names.get(names.size() - 1);
        // The chain goes without saying if there is only one.
        String ofChain = model.chains().size() > 1 ? " of " + last : "";
        String inChain = model.chains().size() > 1 ? " in " + last : "";
        return switch (target.kind()) {
            case PARAMETER -> Column.of(first);
            case POPULATION -> population(model, first);
            case ARRIVAL_RATE -> Column.of(GlossaryTerm.ARRIVAL_RATE).followedBy(" of " + first);
            case SERVERS -> servers(model, first);
            case COPIES -> Column.of(GlossaryTerm.COPIES).followedBy(" of " + first);
            case SERVICE -> service(model, first, last, ofChain);
            case VISITS -> Column.of(GlossaryTerm.VISITS).followedBy(" to " + first + ofChain);
            case RATE -> Column.of("Rate " + last + " of " + first);
            case PROBABILITY ->
                Column.of(GlossaryTerm.PROBABILITY)
                        .followedBy(" of " + Links.describe(new Routing.Link(first, names.get(1))) + inChain);
            case ENTRY -> Column.of("Share of arrivals at " + first + inChain);
            case ACTIVE -> Column.of("Active units of " + first);
            case NEEDED -> needed(model, first);
            case SPARE_FACTOR -> Column.of("Spare rate of " + first);
            case MIX -> Column.of("Share of all jobs in " + first);
            case CAPACITY -> Column.of(GlossaryTerm.CAPACITY).followedBy(" of " + first);
            case REGION_CAPACITY -> Column.of(GlossaryTerm.CAPACITY).followedBy(" of region " + first);
            case PRIORITY -> Column.of("Priority of " + first);
            case PATIENCE -> Column.of("Patience at " + first + ofChain);
            case BECOMES -> Column.of("Share of " + names.get(1) + " that becomes " + last + " at " + first);
            case TASKS -> Column.of("Tasks on " + Links.describe(new Routing.Link(first, names.get(1))) + inChain);
            case SCV, PHASES, P, RATIO, ARRIVAL_SCV, ARRIVAL_PHASES, ARRIVAL_P, ARRIVAL_RATIO ->
                ofShape(target).followedBy(ofChain);
        };
    }

    private static Column service(Model model, String station, String chain, String ofChain) {
        return groupOf(model, chain)
                .map(group -> timeOfGroup(model, group, station))
                .orElse(Column.of(GlossaryTerm.SERVICE_TIME).followedBy(" at " + station + ofChain));
    }

    private static Column needed(Model model, String station) {
        boolean isJoin = model.station(station).filter(Station::isJunction).isPresent();
        return Column.of((isJoin ? "Needed tasks at " : "Needed units of ") + station);
    }

    /** A shape of service is named by its station and its chain, and one of arrivals by the chain alone. */
    private static Column ofShape(Target target) {
        List<String> names = target.names();
        return Column.of(
                numberOfShape(target) + (names.size() == 1 ? " of arrivals" : " of service at " + names.get(0)));
    }

    private static String numberOfShape(Target target) {
        return switch (target.kind()) {
            case SCV, ARRIVAL_SCV -> "Variability (SCV)";
            case PHASES, ARRIVAL_PHASES -> "Phases";
            case P, ARRIVAL_P -> "Branch probability";
            default -> "Branch ratio";
        };
    }

    /** The component group whose units are a chain's jobs. */
    private static Optional<String> groupOf(Model model, String chain) {
        return Groups.of(model).stream()
                .filter(station -> station.role() instanceof Role.ComponentGroup role
                        && role.chain().equals(chain))
                .map(Station::name)
                .findFirst();
    }

    private static Column population(Model model, String chain) {
        // "Jobs in jobs" would say the same thing twice.
        Column jobs =
                Column.of(GlossaryTerm.POPULATION).followedBy(chain.equalsIgnoreCase("jobs") ? "" : " in " + chain);
        return groupOf(model, chain)
                .map(group -> Column.of("Units of " + group))
                .orElse(jobs);
    }

    private static Column servers(Model model, String station) {
        Column servers = Components.facilities(model).contains(station)
                ? Column.of("Repairers")
                : Column.of(GlossaryTerm.SERVERS);
        return servers.followedBy(" at " + station);
    }

    /** A unit's time is its MTTF in its group, and its MTTR only where it is repaired. */
    private static Column timeOfGroup(Model model, String group, String station) {
        if (station.equals(group)) {
            return Column.of(GlossaryTerm.MTTF).followedBy(" of " + group);
        }
        List<String> repairing = Components.repairStations(model, group);
        Column time = repairing.contains(station) ? Column.of(GlossaryTerm.MTTR) : Column.of("Time");
        boolean onlyRepairedHere = repairing.equals(List.of(station));
        return time.followedBy(" of " + group + (onlyRepairedHere ? "" : " at " + station));
    }

    public static String of(Metric metric) {
        return column(metric).heading();
    }

    /** The name, in which the time of a service level has the unit that suits it. */
    public static String of(Metric metric, Model model) {
        return column(metric, model.timeUnit()).heading();
    }

    /** The name with its unit, for an axis. */
    public static String withUnit(Metric metric, Model model) {
        return columnWithUnit(metric, model).heading();
    }

    /** The column for a metric's values. A measure goes by the name that the user gave it. */
    public static Column column(Metric metric) {
        return column(metric, "");
    }

    private static Column column(Metric metric, String timeUnit) {
        List<String> names = metric.names();
        GlossaryTerm term = term(metric);
        return switch (metric.kind()) {
            case PERCENTILE -> Column.of(term, "Response time p" + names.get(1) + " of " + names.get(0));
            case SERVICE_LEVEL ->
                Column.of(term)
                        .followedBy(" within " + Readings.duration(metric.number(), timeUnit) + " at " + names.get(0));
            case SYSTEM_JOBS -> Column.of(term);
            case REGION_QUEUE_LENGTH -> Column.of(term, "Jobs in region " + names.get(0));
            default ->
                switch (metric.kind().scope()) {
                    case MEASURE -> Column.of(names.get(0));
                    case CHAIN -> Column.of(term).followedBy(" of " + names.get(0));
                    case STATION -> Column.of(term).followedBy(" at " + String.join(" of ", names));
                    case REGION -> Column.of(term).followedBy(" at region " + names.get(0));
                    case SYSTEM -> Column.of(term).followedBy(" of all chains");
                    case AVAILABILITY -> Column.of(term);
                };
        };
    }

    public static Column columnWithUnit(Metric metric, Model model) {
        return column(metric, model.timeUnit()).followedBy(term(metric).unit(model.timeUnit()));
    }

    public static GlossaryTerm term(Metric metric) {
        return switch (metric.kind()) {
            case THROUGHPUT, STATION_THROUGHPUT, REGION_THROUGHPUT, SYSTEM_THROUGHPUT -> GlossaryTerm.THROUGHPUT;
            case MEASURE -> GlossaryTerm.MEASURE;
            case RESPONSE_TIME, SYSTEM_RESPONSE_TIME -> GlossaryTerm.RESPONSE_TIME;
            case CYCLE_TIME -> GlossaryTerm.CYCLE_TIME;
            case UTILIZATION -> GlossaryTerm.UTILIZATION;
            case QUEUE_LENGTH, REGION_QUEUE_LENGTH -> GlossaryTerm.QUEUE_LENGTH;
            case VISIT_TIME -> GlossaryTerm.VISIT_TIME;
            case RESIDENCE_TIME -> GlossaryTerm.RESIDENCE_TIME;
            case PERCENTILE -> GlossaryTerm.PERCENTILE;
            case SERVICE_LEVEL -> GlossaryTerm.SERVICE_LEVEL;
            case WAITING_JOBS, REGION_WAITING_JOBS -> GlossaryTerm.WAITING_JOBS;
            case WAITING_TIME, REGION_WAITING_TIME -> GlossaryTerm.WAITING_TIME;
            case WAIT_PROBABILITY, REGION_WAIT_PROBABILITY -> GlossaryTerm.WAIT_PROBABILITY;
            case DROP_RATE, CHAIN_DROP_RATE, REGION_DROP_RATE, SYSTEM_DROP_RATE -> GlossaryTerm.DROP_RATE;
            case DROP_PROBABILITY, CHAIN_DROP_PROBABILITY, REGION_DROP_PROBABILITY -> GlossaryTerm.DROP_PROBABILITY;
            case ABANDON_RATE, CHAIN_ABANDON_RATE -> GlossaryTerm.ABANDON_RATE;
            case SYSTEM_JOBS -> GlossaryTerm.SYSTEM_JOBS;
            case AVAILABILITY -> GlossaryTerm.AVAILABILITY;
            case UNAVAILABILITY -> GlossaryTerm.UNAVAILABILITY;
            case NINES -> GlossaryTerm.NINES;
            case DOWNTIME -> GlossaryTerm.DOWNTIME;
            case FAILURE_FREQUENCY -> GlossaryTerm.FAILURE_FREQUENCY;
            case MEAN_UP_TIME -> GlossaryTerm.MEAN_UP_TIME;
            case MEAN_DOWN_TIME -> GlossaryTerm.MEAN_DOWN_TIME;
        };
    }
}
