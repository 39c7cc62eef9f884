package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
import org.qanvas.util.NumberedNames;
import org.qanvas.util.Numbers;

/** A solution as tables. */
public final class SolutionTables {
    private static final Column STATION = Column.of("Station").asKey();
    private static final Column CHAIN = Column.of(GlossaryTerm.CHAIN).asKey();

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
        String ofCopy = station.details().copies() == null ? "" : ", of one copy";
        if (station.kind() == Station.Kind.DELAY) {
            return "mean jobs" + ofCopy;
        }
        return (station.rates() != null ? "P(not empty)" : "share of servers busy") + ofCopy;
    }

    /** The tables that have any rows. */
    public List<Table> all() {
        return Stream.of(
                        chains(),
                        stations(),
                        visits(),
                        measures(solution.measures()),
                        AvailabilityTables.readings(model, solution),
                        confidence(),
                        spread(),
                        distributions(),
                        solution.joint().map(SolutionTables::joint).orElse(new Table("", List.of(), List.of())))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    public Table chains() {
        return Table.ofNamed(
                "Chains",
                List.of(
                        CHAIN,
                        withUnit(GlossaryTerm.THROUGHPUT),
                        ofTimes(GlossaryTerm.RESPONSE_TIME),
                        ofTimes(GlossaryTerm.CYCLE_TIME)),
                solution.chains(),
                chain -> List.of(
                        Cell.of(chain.throughput()),
                        Readings.time(chain.responseTime(), model),
                        Readings.time(chain.cycleTime(), model)));
    }

    public Table stations() {
        List<Column> columns = List.of(
                STATION,
                withUnit(GlossaryTerm.QUEUE_LENGTH),
                withUnit(GlossaryTerm.THROUGHPUT),
                responseTimePerVisit(),
                withUnit(GlossaryTerm.UTILIZATION),
                Column.of(GlossaryTerm.UTILIZATION).followedBy(" is").asExplanation());
        return Table.of(
                "Stations",
                columns,
                orderedStations().stream().map(this::stationRow).toList());
    }

    /** A station that was added later stands with those that are numbered like it. */
    private List<Station> orderedStations() {
        return NumberedNames.gathered(model.stations(), Station::name);
    }

    /** A delay can't be used up, so it has no share to show. Its mean number of jobs is its queue length. */
    private List<Cell> stationRow(Station station) {
        StationResult result = solution.station(station.name());
        boolean isDelay = station.kind() == Station.Kind.DELAY;
        return List.of(
                Cell.of(station.name()),
                Cell.of(result.queueLength()),
                Cell.of(result.throughput()),
                // By Little's law this is the mean over the visits of all chains.
                Readings.time(OptionalDouble.of(result.queueLength() / result.throughput()), model),
                isDelay ? Cell.NONE : new Cell(Numbers.percent(result.utilization()), result.utilization()),
                isDelay ? Cell.NONE : Cell.of(utilizationMeaning(station)));
    }

    public Table visits() {
        List<Column> columns = List.of(
                STATION,
                CHAIN,
                withUnit(GlossaryTerm.QUEUE_LENGTH),
                withUnit(GlossaryTerm.THROUGHPUT),
                responseTimePerVisit(),
                ofTimes(GlossaryTerm.RESIDENCE_TIME));
        List<List<Cell>> rows = new ArrayList<>();
        orderedStations().forEach(station -> addVisitRows(rows, station.name(), solution.station(station.name())));
        return Table.of("By chain", columns, rows);
    }

    private void addVisitRows(List<List<Cell>> rows, String station, StationResult result) {
        result.chains()
                .forEach((chain, visit) -> rows.add(List.of(
                        Cell.of(station),
                        Cell.of(chain),
                        Cell.of(visit.queueLength()),
                        Cell.of(visit.throughput()),
                        Readings.time(visit.responseTime(), model),
                        Readings.time(visit.residenceTime(), model))));
    }

    /** The model's measures, with no value while they are still being computed. */
    public Table measures() {
        Map<String, Double> values = Maps.transform(model.measures(), name -> name, formula -> Double.NaN);
        values.putAll(solution.measures());
        return measures(values);
    }

    private static Table measures(Map<String, Double> values) {
        return Table.ofNamed(
                "Measures",
                List.of(Column.of(GlossaryTerm.MEASURE).asKey(), Column.of("Value")),
                values,
                value -> List.of(Cell.probability(value)));
    }

    private Table confidence() {
        return Table.ofNamed(
                "Confidence",
                List.of(CHAIN, Column.of(GlossaryTerm.THROUGHPUT).followedBy(", 95 % from"), Column.of("to")),
                solution.confidence().map(Confidence::throughputs).orElse(Map.of()),
                interval -> List.of(Cell.of(interval.low()), Cell.of(interval.high())));
    }

    private Map<String, Distribution> distributionsByStation() {
        Map<String, Distribution> all = new LinkedHashMap<>();
        solution.stations().forEach((name, station) -> station.distribution().ifPresent(d -> all.put(name, d)));
        return all;
    }

    private Table spread() {
        return Table.ofNamed(
                "Spread",
                List.of(STATION, Column.of("P(not empty)"), Column.of(GlossaryTerm.VARIANCE)),
                distributionsByStation(),
                d -> List.of(Cell.of(d.busyProbability()), Cell.of(d.variance())));
    }

    /** A column of probabilities for each station, by number of jobs. */
    private Table distributions() {
        Map<String, double[]> columns =
                Maps.transform(distributionsByStation(), name -> name, Distribution::probabilities);

        return Table.lazy(
                "Distributions",
                Stream.concat(Stream.of("n"), columns.keySet().stream())
                        .map(Column::of)
                        .toList(),
                columns.values().stream().mapToInt(p -> p.length).max().orElse(0),
                n -> Stream.concat(
                                Stream.of(Cell.of(n)),
                                columns.values().stream().map(p -> n < p.length ? Cell.of(p[n]) : Cell.NONE))
                        .toList());
    }

    public static Table joint(JointDistribution joint) {
        return Table.lazy(
                "States",
                Stream.concat(
                                joint.axes().stream().map(axis -> Column.of(axis.toString())),
                                Stream.of(Column.of(GlossaryTerm.PROBABILITY)))
                        .toList(),
                joint.size(),
                state -> Stream.concat(
                                IntStream.range(0, joint.axes().size())
                                        .mapToObj(axis -> Cell.of(joint.count(state, axis))),
                                Stream.of(Cell.probability(joint.probability(state))))
                        .toList());
    }

    private Column withUnit(GlossaryTerm term) {
        return Column.of(term, term.heading(model.timeUnit()));
    }

    /** A column of times, each of which shows the unit that suits it. */
    private Column ofTimes(GlossaryTerm term, String heading) {
        return Column.of(term, heading).exportedIn(term.unit(model.timeUnit()));
    }

    private Column ofTimes(GlossaryTerm term) {
        return ofTimes(term, term.label());
    }

    private Column responseTimePerVisit() {
        return ofTimes(GlossaryTerm.VISIT_TIME, "Response time per visit");
    }
}
