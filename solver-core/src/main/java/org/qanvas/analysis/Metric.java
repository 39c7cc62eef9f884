package org.qanvas.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.edit.TypedTimes;
import org.qanvas.engine.Engine;
import org.qanvas.expression.Expression;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;

/**
 * One number of a solution, addressed by name: a measure, a figure of the availability, or one like {@code
 * throughput(users)}, {@code queueLength(Disk, batch)} or {@code percentile(users, 95)}.
 *
 * @param names the arguments. The second is a chain, or the number of a kind that {@linkplain Kind#takesNumber takes one}
 */
public record Metric(Kind kind, List<String> names) {
    /** What a result is of, and so what its first name stands for. */
    public enum Scope {
        MEASURE,
        CHAIN,
        /** A station, or with a chain's name that chain's visits to it. */
        STATION,
        REGION,
        SYSTEM,
        AVAILABILITY
    }

    /** The kinds of result. Each has a spelling of its own, since a station, a chain and a region may share a name. */
    public enum Kind {
        MEASURE(Scope.MEASURE, ""),
        THROUGHPUT(Scope.CHAIN, Figure.THROUGHPUT),
        RESPONSE_TIME(Scope.CHAIN, Figure.RESPONSE_TIME),
        CYCLE_TIME(Scope.CHAIN, Figure.CYCLE_TIME),
        PERCENTILE(Scope.CHAIN, "percentile"),
        CHAIN_DROP_RATE(Scope.CHAIN, "chainDropRate", Figure.DROP_RATE),
        CHAIN_DROP_PROBABILITY(Scope.CHAIN, "chainDropProbability", Figure.DROP_PROBABILITY),
        CHAIN_ABANDON_RATE(Scope.CHAIN, "chainAbandonRate", Figure.ABANDON_RATE),
        UTILIZATION(Scope.STATION, Figure.UTILIZATION),
        QUEUE_LENGTH(Scope.STATION, Figure.QUEUE_LENGTH),
        STATION_THROUGHPUT(Scope.STATION, "stationThroughput", Figure.THROUGHPUT),
        VISIT_TIME(Scope.STATION, "visitTime", Figure.RESPONSE_TIME),
        RESIDENCE_TIME(Scope.STATION, Figure.RESIDENCE_TIME),
        WAITING_JOBS(Scope.STATION, Figure.WAITING_JOBS),
        WAITING_TIME(Scope.STATION, Figure.WAITING_TIME),
        WAIT_PROBABILITY(Scope.STATION, Figure.WAIT_PROBABILITY),
        SERVICE_LEVEL(Scope.STATION, "serviceLevel"),
        DROP_RATE(Scope.STATION, Figure.DROP_RATE),
        DROP_PROBABILITY(Scope.STATION, Figure.DROP_PROBABILITY),
        ABANDON_RATE(Scope.STATION, Figure.ABANDON_RATE),
        REGION_QUEUE_LENGTH(Scope.REGION, "regionQueueLength", Figure.QUEUE_LENGTH),
        REGION_THROUGHPUT(Scope.REGION, "regionThroughput", Figure.THROUGHPUT),
        REGION_WAITING_JOBS(Scope.REGION, "regionWaitingJobs", Figure.WAITING_JOBS),
        REGION_WAITING_TIME(Scope.REGION, "regionWaitingTime", Figure.WAITING_TIME),
        REGION_WAIT_PROBABILITY(Scope.REGION, "regionWaitProbability", Figure.WAIT_PROBABILITY),
        REGION_DROP_RATE(Scope.REGION, "regionDropRate", Figure.DROP_RATE),
        REGION_DROP_PROBABILITY(Scope.REGION, "regionDropProbability", Figure.DROP_PROBABILITY),
        SYSTEM_JOBS(Scope.SYSTEM, "system.jobs", Figure.JOBS),
        SYSTEM_THROUGHPUT(Scope.SYSTEM, "system.throughput", Figure.THROUGHPUT),
        SYSTEM_RESPONSE_TIME(Scope.SYSTEM, "system.responseTime", Figure.RESPONSE_TIME),
        SYSTEM_DROP_RATE(Scope.SYSTEM, "system.dropRate", Figure.DROP_RATE),
        AVAILABILITY(Scope.AVAILABILITY, "availability"),
        UNAVAILABILITY(Scope.AVAILABILITY, "unavailability"),
        NINES(Scope.AVAILABILITY, "nines"),
        DOWNTIME(Scope.AVAILABILITY, "downtimePerYear"),
        FAILURE_FREQUENCY(Scope.AVAILABILITY, "failureFrequency"),
        MEAN_UP_TIME(Scope.AVAILABILITY, "meanUpTime"),
        MEAN_DOWN_TIME(Scope.AVAILABILITY, "meanDownTime");

        final String spelling;

        /** Its name in the results. */
        final String field;

        private final Scope scope;

        Kind(Scope scope, String spelling) {
            this(scope, spelling, spelling);
        }

        Kind(Scope scope, String spelling, String field) {
            this.scope = scope;
            this.spelling = spelling;
            this.field = field;
        }

        public Scope scope() {
            return scope;
        }

        public boolean isOfAvailability() {
            return scope == Scope.AVAILABILITY;
        }

        public boolean isOfChain() {
            return scope == Scope.CHAIN;
        }

        /** Whether its second argument is a number: a percentage, or a time. */
        public boolean takesNumber() {
            return this == PERCENTILE || this == SERVICE_LEVEL;
        }

        /** Whether it tells of jobs that are dropped or give up. */
        public boolean isOfLosses() {
            return List.of(Figure.DROP_RATE, Figure.DROP_PROBABILITY, Figure.ABANDON_RATE)
                    .contains(field);
        }

        /** Whether it tells of waiting or of the spread of times. */
        public boolean isOfWaiting() {
            return takesNumber()
                    || List.of(Figure.WAITING_JOBS, Figure.WAITING_TIME, Figure.WAIT_PROBABILITY)
                            .contains(field);
        }

        /** Whether it is a share of the jobs, from 0 to 1. */
        public boolean isShareOfJobs() {
            return this == SERVICE_LEVEL
                    || field.equals(Figure.WAIT_PROBABILITY)
                    || field.equals(Figure.DROP_PROBABILITY);
        }

        /** Which units a value of this kind may be typed with. */
        public TypedTimes.Dimension dimension() {
            return switch (this) {
                case PERCENTILE, DOWNTIME, MEAN_UP_TIME, MEAN_DOWN_TIME -> TypedTimes.Dimension.TIME;
                case FAILURE_FREQUENCY -> TypedTimes.Dimension.RATE;
                default ->
                    switch (field) {
                        case Figure.RESPONSE_TIME, Figure.CYCLE_TIME, Figure.RESIDENCE_TIME, Figure.WAITING_TIME ->
                            TypedTimes.Dimension.TIME;
                        case Figure.THROUGHPUT, Figure.DROP_RATE, Figure.ABANDON_RATE -> TypedTimes.Dimension.RATE;
                        default -> TypedTimes.Dimension.NEITHER;
                    };
            };
        }
    }

    public static Metric of(Kind kind, String... names) {
        return new Metric(kind, List.of(names));
    }

    /** A percentile of a chain's response time. */
    public static Metric percentile(String chain, double percent) {
        return of(Kind.PERCENTILE, chain, Numbers.exact(percent));
    }

    /** The probability of waiting no longer than a time. */
    public static Metric serviceLevel(String station, double time) {
        return of(Kind.SERVICE_LEVEL, station, Numbers.exact(time));
    }

    /** The percentiles of each chain, and the service levels of each queue, that some options ask for. */
    public static List<Metric> ofTimes(Model model, SolveOptions options) {
        return Stream.concat(
                        model.chains().stream()
                                .flatMap(chain -> options.percentiles().stream()
                                        .map(percent -> percentile(chain.name(), percent))),
                        queuesWithWaits(model).stream()
                                .flatMap(station ->
                                        options.serviceLevels().stream().map(time -> serviceLevel(station, time))))
                .toList();
    }

    /** The names of the stations that have waiting figures and service levels. */
    public static List<String> queuesWithWaits(Model model) {
        return model.stations().stream()
                .filter(MetricListing::hasWaiting)
                .map(Station::name)
                .toList();
    }

    /** Reads a metric and checks that the model has it. It takes more than {@link #all} lists. */
    public static Metric parse(String text, Model model) {
        return MetricParser.parse(text, model);
    }

    /**
     * The results to offer for a model, measures first; those of one chain at one station only if asked for. Losses are
     * among them only where a job can be lost. Solve with {@link #askedOf} to be sure of getting one.
     */
    public static List<Metric> all(Model model, boolean byVisit) {
        return MetricListing.offered(model, byVisit);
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

    /**
     * Some options that ask for this metric too. It joins their focus, so a simulation stops once it and the others there
     * are precise, and a solver that lacks it gets it from another.
     */
    public SolveOptions askedOf(SolveOptions options) {
        SolveOptions focused =
                options.withFocus(with(options.focus(), figure())).withMeasures(options.measures() || needsStates());
        return switch (kind) {
            case PERCENTILE -> focused.withPercentiles(with(options.percentiles(), number()));
            case SERVICE_LEVEL -> focused.withServiceLevels(with(options.serviceLevels(), number()));
            // An availability near 1 is precise long before the time that is spent down.
            case AVAILABILITY, NINES ->
                focused.withFocus(with(focused.focus(), of(Kind.UNAVAILABILITY).figure()));
            default -> focused;
        };
    }

    /** Some options that ask for this metric, and for no other figure that would cost time. */
    public SolveOptions aloneIn(SolveOptions options) {
        return askedOf(options.withMeasures(false)
                .withFocus(List.of())
                .withPercentiles(List.of())
                .withServiceLevels(List.of()));
    }

    private static <T> List<T> with(List<T> items, T more) {
        return Stream.concat(items.stream(), Stream.of(more)).distinct().toList();
    }

    /** Solves a model for this metric alone. */
    public Solution solve(Model model, Run run) {
        return Engine.solve(Network.of(narrowed(model)), aloneIn(run.options()), run.monitor());
    }

    /** The percentage of a percentile, or the time of a service level. */
    public double number() {
        return Double.parseDouble(names.get(1));
    }

    /** The same percentile or service level at a number as it was typed; a {@link ModelException} says if that doesn't fit. */
    public Metric withNumber(String typed, Model model) {
        return parse(new NameWithArguments(kind.spelling, List.of(names.get(0), typed)).toString(), model);
    }

    /** Whether it is of one chain at one station. */
    public boolean isOfVisit() {
        return names.size() == 2 && !kind.takesNumber();
    }

    /** Its place in a solution. */
    public Figure figure() {
        return switch (kind.scope) {
            case MEASURE -> Figure.ofMeasure(names.get(0));
            case AVAILABILITY -> Figure.ofAvailability(kind.field);
            case SYSTEM -> Figure.ofSystem(kind.field);
            case REGION -> Figure.ofRegion(names.get(0), kind.field);
            case CHAIN ->
                kind.takesNumber()
                        ? Figure.percentile(names.get(0), number())
                        : Figure.ofChain(names.get(0), kind.field);
            case STATION -> figureOfStation();
        };
    }

    private Figure figureOfStation() {
        if (kind.takesNumber()) {
            return Figure.serviceLevel(names.get(0), number());
        }
        return isOfVisit()
                ? Figure.ofVisit(names.get(0), names.get(1), kind.field)
                : Figure.ofStation(names.get(0), kind.field);
    }

    /** The value; absent where it is undefined, such as the response time of a chain with no jobs. */
    public OptionalDouble in(Solution solution) {
        return solution.value(figure());
    }

    /** The 95 % interval; absent unless the value was simulated. */
    public Optional<Interval> interval(Solution solution) {
        return solution.interval(figure());
    }

    @Override
    public String toString() {
        if (kind == Kind.MEASURE) {
            return Expression.quote(names.get(0));
        }
        if (kind.takesNumber()) {
            return kind.spelling + "(" + Expression.quote(names.get(0)) + ", " + names.get(1) + ")";
        }
        return names.isEmpty() ? kind.spelling : new NameWithArguments(kind.spelling, names).toString();
    }
}
