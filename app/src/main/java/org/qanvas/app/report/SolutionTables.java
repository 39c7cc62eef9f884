package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.solution.Confidence;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.solution.StationResult;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;

/** A solution as tables. */
public final class SolutionTables {
    private final Model model;
    private final Solution solution;

    /** The model must be the one that was solved. */
    public SolutionTables(Model model, Solution solution) {
        this.model = model;
        this.solution = solution;
    }

    /** The solver, whether it is exact, and how long it took. */
    public static String summary(Solution solution) {
        return solution.solver() + " · " + (solution.exact() ? "exact" : "APPROXIMATE") + " · "
                + Numbers.seconds(solution.elapsedSeconds());
    }

    /** Which of the three meanings a station's utilization has. */
    public static String utilizationMeaning(Station station) {
        return station.kind() == Station.Kind.DELAY
                ? "mean jobs"
                : station.rates() != null ? "P(not empty)" : "share of servers busy";
    }

    public List<Table> all() {
        return Stream.of(
                        chains(),
                        stations(),
                        visits(),
                        measures(),
                        AvailabilityTables.summary(model, solution),
                        confidence(),
                        spread(),
                        distributions(),
                        solution.joint().map(SolutionTables::joint).orElse(new Table("", List.of(), List.of())))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    public Table chains() {
        return table(
                "Chains",
                headings(
                        List.of("Chain"), GlossaryTerm.THROUGHPUT, GlossaryTerm.RESPONSE_TIME, GlossaryTerm.CYCLE_TIME),
                solution.chains(),
                chain -> List.of(
                        Cell.of(chain.throughput()), Cell.of(chain.responseTime()), Cell.of(chain.cycleTime())));
    }

    public Table stations() {
        List<String> headings = headings(
                List.of("Station"), GlossaryTerm.QUEUE_LENGTH, GlossaryTerm.THROUGHPUT, GlossaryTerm.UTILIZATION);
        headings.add("Utilization is");
        return new Table(
                "Stations",
                headings,
                model.stations().stream()
                        .map(station -> {
                            StationResult result = solution.station(station.name());
                            return List.of(
                                    Cell.of(station.name()),
                                    Cell.of(result.queueLength()),
                                    Cell.of(result.throughput()),
                                    Cell.of(result.utilization()),
                                    Cell.of(utilizationMeaning(station)));
                        })
                        .toList());
    }

    public Table visits() {
        List<List<Cell>> rows = new ArrayList<>();
        solution.stations()
                .forEach((station, result) -> result.chains()
                        .forEach((chain, visit) -> rows.add(List.of(
                                Cell.of(station),
                                Cell.of(chain),
                                Cell.of(visit.queueLength()),
                                Cell.of(visit.throughput()),
                                Cell.of(visit.responseTime()),
                                Cell.of(visit.residenceTime())))));
        return new Table(
                "By chain",
                headings(
                        List.of("Station", "Chain"),
                        GlossaryTerm.QUEUE_LENGTH,
                        GlossaryTerm.THROUGHPUT,
                        GlossaryTerm.VISIT_TIME,
                        GlossaryTerm.RESIDENCE_TIME),
                rows);
    }

    public Table measures() {
        return table(
                "Measures",
                List.of("Measure", "Value"),
                solution.measures(),
                value -> List.of(Cell.probability(value)));
    }

    private Table confidence() {
        return table(
                "Confidence",
                List.of("Chain", "Throughput, 95 % from", "to"),
                solution.confidence().map(Confidence::throughputs).orElse(Map.of()),
                interval -> List.of(Cell.of(interval.low()), Cell.of(interval.high())));
    }

    private Map<String, Distribution> distributionsByStation() {
        Map<String, Distribution> all = new LinkedHashMap<>();
        solution.stations().forEach((name, station) -> station.distribution().ifPresent(d -> all.put(name, d)));
        return all;
    }

    private Table spread() {
        return table(
                "Spread",
                List.of("Station", "P(not empty)", GlossaryTerm.VARIANCE.label()),
                distributionsByStation(),
                d -> List.of(Cell.of(d.busyProbability()), Cell.of(d.variance())));
    }

    /** A column of probabilities for each station, by number of jobs. */
    private Table distributions() {
        Map<String, double[]> columns =
                Maps.transform(distributionsByStation(), name -> name, Distribution::probabilities);

        return Table.lazy(
                "Distributions",
                Stream.concat(Stream.of("n"), columns.keySet().stream()).toList(),
                columns.values().stream().mapToInt(p -> p.length).max().orElse(0),
                n -> Stream.concat(
                                Stream.of(Cell.of(n)),
                                columns.values().stream().map(p -> n < p.length ? Cell.of(p[n]) : Cell.NONE))
                        .toList());
    }

    public static Table joint(JointDistribution joint) {
        return Table.lazy(
                "States",
                Stream.concat(joint.axes().stream().map(Object::toString), Stream.of(GlossaryTerm.PROBABILITY.label()))
                        .toList(),
                joint.size(),
                state -> Stream.concat(
                                IntStream.range(0, joint.axes().size())
                                        .mapToObj(axis -> Cell.of(joint.count(state, axis))),
                                Stream.of(Cell.probability(joint.probability(state))))
                        .toList());
    }

    private List<String> headings(List<String> names, GlossaryTerm... terms) {
        return Stream.concat(names.stream(), Arrays.stream(terms).map(term -> term.heading(model.timeUnit())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static <T> Table table(
            String title, List<String> headings, Map<String, T> results, Function<T, List<Cell>> cells) {
        return new Table(
                title,
                headings,
                results.entrySet().stream()
                        .map(e -> Stream.concat(Stream.of(Cell.of(e.getKey())), cells.apply(e.getValue()).stream())
                                .toList())
                        .toList());
    }
}
