package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.edit.TypedTimes;
import org.qanvas.engine.Engine;
import org.qanvas.expression.Expression;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Groups;
import org.qanvas.network.Network;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Solution;
import org.qanvas.solution.VisitResult;
import org.qanvas.util.Spelling;

/**
 * One number of a solution, addressed by name: a measure, a figure of the availability, or one like {@code
 * throughput(users)} or {@code queueLength(Disk, batch)}.
 */
public record Metric(Kind kind, List<String> names) {
    private static final List<Kind> OF_A_STATION =
            List.of(Kind.UTILIZATION, Kind.QUEUE_LENGTH, Kind.STATION_THROUGHPUT);
    private static final List<Kind> OF_A_VISIT =
            List.of(Kind.QUEUE_LENGTH, Kind.STATION_THROUGHPUT, Kind.VISIT_TIME, Kind.RESIDENCE_TIME);

    /** The kinds of result, with their spelling. */
    public enum Kind {
        MEASURE(""),
        THROUGHPUT("throughput"),
        RESPONSE_TIME("responseTime"),
        CYCLE_TIME("cycleTime"),
        UTILIZATION("utilization"),
        QUEUE_LENGTH("queueLength"),
        STATION_THROUGHPUT("stationThroughput"),
        VISIT_TIME("visitTime"),
        RESIDENCE_TIME("residenceTime"),
        AVAILABILITY("availability"),
        UNAVAILABILITY("unavailability"),
        NINES("nines"),
        DOWNTIME("downtimePerYear"),
        FAILURE_FREQUENCY("failureFrequency"),
        MEAN_UP_TIME("meanUpTime"),
        MEAN_DOWN_TIME("meanDownTime");

        private final String spelling;

        Kind(String spelling) {
            this.spelling = spelling;
        }

        public boolean isOfAvailability() {
            return compareTo(AVAILABILITY) >= 0;
        }

        /** Which units a value of this kind may be typed with. */
        public TypedTimes.Dimension dimension() {
            return switch (this) {
                case RESPONSE_TIME, CYCLE_TIME, VISIT_TIME, RESIDENCE_TIME, DOWNTIME, MEAN_UP_TIME, MEAN_DOWN_TIME ->
                    TypedTimes.Dimension.TIME;
                case THROUGHPUT, STATION_THROUGHPUT, FAILURE_FREQUENCY -> TypedTimes.Dimension.RATE;
                default -> TypedTimes.Dimension.NEITHER;
            };
        }

        public boolean isOfChain() {
            return this == THROUGHPUT || this == RESPONSE_TIME || this == CYCLE_TIME;
        }
    }

    public static Metric of(Kind kind, String... names) {
        return new Metric(kind, List.of(names));
    }

    public static Metric parse(String text, Model model) {
        if (model.measures().containsKey(text.strip())) {
            return of(Kind.MEASURE, text.strip());
        }
        NameWithArguments call = NameWithArguments.parse(text);
        List<Metric> all = all(model, true);
        return all.stream()
                .filter(metric -> metric.isWrittenAs(call))
                .findFirst()
                .orElseThrow(() -> new ModelException(
                        Cause.UNKNOWN_NAME,
                        Element.MODEL,
                        "The model has no result '" + Spelling.excerpt(text) + "'."
                                + Spelling.suggest(
                                        text, all.stream().map(Metric::toString).toList())));
    }

    private boolean isWrittenAs(NameWithArguments call) {
        return kind == Kind.MEASURE
                ? call.arguments().isEmpty() && names.equals(List.of(call.name()))
                : kind.spelling.equalsIgnoreCase(call.name()) && names.equals(call.arguments());
    }

    /** The results that a model has, measures first; those of one chain at one station only if asked for. */
    public static List<Metric> all(Model model, boolean byVisit) {
        List<Metric> all = new ArrayList<>();
        model.measures().keySet().forEach(name -> all.add(of(Kind.MEASURE, name)));
        if (Groups.upCondition(model).isPresent()) {
            ofAvailability().stream()
                    .filter(metric -> !model.measures().containsKey(metric.toString()))
                    .forEach(all::add);
        }
        for (Chain chain : model.chains()) {
            Arrays.stream(Kind.values())
                    .filter(kind -> kind.isOfChain() && !(chain.isOpen() && kind == Kind.CYCLE_TIME))
                    .forEach(kind -> all.add(of(kind, chain.name())));
        }
        for (Kind kind : OF_A_STATION) {
            model.stations().forEach(station -> all.add(of(kind, station.name())));
        }
        for (Chain chain : byVisit ? model.chains() : List.<Chain>of()) {
            for (String station : chain.service().keySet()) {
                OF_A_VISIT.forEach(kind -> all.add(of(kind, station, chain.name())));
            }
        }
        return all;
    }

    public static List<Metric> ofAvailability() {
        return Arrays.stream(Kind.values())
                .filter(Kind::isOfAvailability)
                .map(Metric::of)
                .toList();
    }

    /** Whether it needs more than the means. */
    public boolean needsStates() {
        return kind == Kind.MEASURE || kind.isOfAvailability();
    }

    /** The model without the measures that this metric doesn't need. */
    public Model narrowed(Model model) {
        if (kind.isOfAvailability()) {
            return model.withSystemUp(Groups.upCondition(model).orElse("")).withMeasures(Map.of());
        }
        Map<String, String> measures = new LinkedHashMap<>(model.measures());
        measures.keySet().retainAll(kind == Kind.MEASURE ? names : List.of());
        // A condition that always holds costs nothing, whereas a blank one would bring back the default.
        return model.withSystemUp("1").withMeasures(measures);
    }

    /** Solves a model for this metric alone. */
    public Solution solve(Model model, Run run) {
        return Engine.solve(Network.of(narrowed(model)), run.options().withMeasures(needsStates()), run.monitor());
    }

    /** The value; absent where it is undefined, such as the response time of a chain with no jobs. */
    public OptionalDouble in(Solution solution) {
        if (kind.isOfAvailability()) {
            return solution.availability().map(this::in).orElse(OptionalDouble.empty());
        }
        String name = names.get(0);
        if (names.size() == 2) {
            VisitResult visit = solution.station(name).chains().get(names.get(1));
            return visit == null ? OptionalDouble.empty() : in(visit);
        }
        return switch (kind) {
            case THROUGHPUT -> OptionalDouble.of(solution.chain(name).throughput());
            case RESPONSE_TIME -> solution.chain(name).responseTime();
            case CYCLE_TIME -> solution.chain(name).cycleTime();
            case UTILIZATION -> OptionalDouble.of(solution.station(name).utilization());
            case QUEUE_LENGTH -> OptionalDouble.of(solution.station(name).queueLength());
            case STATION_THROUGHPUT -> OptionalDouble.of(solution.station(name).throughput());
            default ->
                Stream.ofNullable(solution.measures().get(name))
                        .mapToDouble(value -> value)
                        .findFirst();
        };
    }

    private OptionalDouble in(VisitResult visit) {
        return switch (kind) {
            case VISIT_TIME -> visit.responseTime();
            case RESIDENCE_TIME -> visit.residenceTime();
            case QUEUE_LENGTH -> OptionalDouble.of(visit.queueLength());
            default -> OptionalDouble.of(visit.throughput());
        };
    }

    private OptionalDouble in(Availability figures) {
        return switch (kind) {
            case AVAILABILITY -> OptionalDouble.of(figures.availability());
            case UNAVAILABILITY -> OptionalDouble.of(figures.unavailability());
            case NINES -> figures.nines();
            case DOWNTIME -> figures.downtimePerYear();
            case FAILURE_FREQUENCY -> figures.failureFrequency();
            case MEAN_UP_TIME -> figures.meanUpTime();
            default -> figures.meanDownTime();
        };
    }

    @Override
    public String toString() {
        if (kind == Kind.MEASURE) {
            return Expression.quote(names.get(0));
        }
        return names.isEmpty() ? kind.spelling : new NameWithArguments(kind.spelling, names).toString();
    }
}
