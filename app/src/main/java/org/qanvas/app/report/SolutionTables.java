package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.solution.Confidence;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.Figure;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;

/** A solution as tables. */
public final class SolutionTables {
    /** The diagnostics that a {@link #summary} tells. */
    public static final Set<String> SUMMARIZED = Set.of(SimulationReport.PRECISION, SolutionTables.STATES);

    private static final String STATES = "states";

    private static final Column STATION = FigureCells.STATION;
    private static final Column CHAIN = FigureCells.CHAIN;

    private final Model model;
    private final Solution solution;
    private final FigureCells cells;

    /** The model must be the one that was solved. */
    public SolutionTables(Model model, Solution solution) {
        this.model = model;
        this.solution = solution;
        cells = new FigureCells(model, solution);
    }

    /** The solver, whether it is exact or how precise, and how long it took. */
    public static String summary(Solution solution) {
        if (SimulationReport.isSimulated(solution)) {
            return "simulated · " + SimulationReport.precision(solution)
                    + (SimulationReport.ranOutOfTime(solution) ? " when the time ran out" : "") + " · "
                    + Numbers.seconds(solution.elapsedSeconds());
        }
        String accuracy = (solution.exact() ? "exact" : "APPROXIMATE")
                + (solution.details().intervals().isEmpty() ? "" : " means, some figures simulated");
        Double states = solution.diagnostics().get(STATES);
        return solution.solver() + " · " + accuracy + (states == null ? "" : " · " + Numbers.count(states, "state"))
                + " · " + Numbers.seconds(solution.elapsedSeconds());
    }

    /** Which of the three meanings a station's utilization has. */
    public static String utilizationMeaning(Station station) {
        String ofCopy = station.details().copies() == null ? "" : ", of one copy";
        if (station.kind() == Station.Kind.DELAY) {
            return "mean jobs" + ofCopy;
        }
        return (station.rates() != null ? "P(not empty)" : "share of servers busy") + ofCopy;
    }

    /** The tables that have any rows. If there are estimates, the last one explains how they are written. */
    public List<Table> all() {
        CongestionTables congestion = new CongestionTables(model, solution);
        List<Table> tables = Stream.of(
                        chains(),
                        stations(),
                        visits(),
                        congestion.waiting(),
                        congestion.losses(),
                        congestion.regions(),
                        congestion.system(),
                        measures(solution.measures().keySet()),
                        AvailabilityTables.readings(model, solution),
                        confidence(),
                        spread(),
                        distributions(),
                        solution.joint()
                                .map(states -> joint(states, SimulationReport.isSimulated(solution)))
                                .orElse(new Table("", List.of(), List.of())))
                .filter(table -> !table.rows().isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        if (tables.stream().anyMatch(Table::hasEstimates)) {
            int last = tables.size() - 1;
            tables.set(last, tables.get(last).withFootnote(Estimates.LEGEND));
        }
        return tables;
    }

    /** The chains' means, and whichever percentiles of their response times the solution has. */
    public Table chains() {
        List<Double> percents = cells.arguments(Figure::percentile);
        List<Column> columns = new ArrayList<>(
                List.of(CHAIN, cells.withUnit(GlossaryTerm.THROUGHPUT), cells.ofTimes(GlossaryTerm.RESPONSE_TIME)));
        boolean hasCycles = model.chains().stream().anyMatch(chain -> !chain.isOpen());
        if (hasCycles) {
            columns.add(cells.ofTimes(GlossaryTerm.CYCLE_TIME));
        }
        percents.forEach(percent -> columns.add(Column.ofPercentile(percent, model)));
        return Table.of(
                "Chains",
                columns,
                solution.chains().keySet().stream()
                        .map(chain -> chainRow(chain, hasCycles, percents))
                        .toList());
    }

    private List<Cell> chainRow(String chain, boolean hasCycles, List<Double> percents) {
        List<Cell> row = new ArrayList<>(List.of(
                Cell.of(chain),
                cells.number(Figure.ofChain(chain, Figure.THROUGHPUT)),
                cells.time(Figure.ofChain(chain, Figure.RESPONSE_TIME))));
        if (hasCycles) {
            row.add(cells.time(Figure.ofChain(chain, Figure.CYCLE_TIME)));
        }
        percents.forEach(percent -> row.add(cells.time(Figure.percentile(chain, percent))));
        return row;
    }

    public Table stations() {
        List<Column> columns = List.of(
                STATION,
                cells.withUnit(GlossaryTerm.QUEUE_LENGTH),
                cells.withUnit(GlossaryTerm.THROUGHPUT),
                responseTimePerVisit(),
                cells.withUnit(GlossaryTerm.UTILIZATION),
                Column.of(GlossaryTerm.UTILIZATION).followedBy(" is").asExplanation());
        return Table.of(
                "Stations",
                columns,
                cells.stations().stream().map(this::stationRow).toList());
    }

    /** A delay can't be used up, so it has no share to show. Its mean number of jobs has a column of its own. */
    private List<Cell> stationRow(Station station) {
        String name = station.name();
        boolean isDelay = station.kind() == Station.Kind.DELAY;
        return List.of(
                Cell.of(name),
                unlessPassedAtOnce(station, cells.number(Figure.ofStation(name, Figure.QUEUE_LENGTH))),
                cells.number(Figure.ofStation(name, Figure.THROUGHPUT)),
                unlessPassedAtOnce(station, new VisitTimes(cells).mean(name)),
                isDelay ? Cell.NONE : cells.share(Figure.ofStation(name, Figure.UTILIZATION)),
                isDelay ? Cell.NONE : Cell.of(utilizationMeaning(station)));
    }

    /** Nothing stays at a router or a fork, so it has neither a queue nor a time. */
    private static Cell unlessPassedAtOnce(Station station, Cell cell) {
        return station.isJunction() && cell.value() == 0 && cell.estimate().isEmpty() ? Cell.NONE : cell;
    }

    public Table visits() {
        List<Column> columns = List.of(
                STATION,
                CHAIN,
                cells.withUnit(GlossaryTerm.QUEUE_LENGTH),
                cells.withUnit(GlossaryTerm.THROUGHPUT),
                responseTimePerVisit(),
                cells.ofTimes(GlossaryTerm.RESIDENCE_TIME));
        List<List<Cell>> rows = cells.stations().stream()
                .flatMap(station -> solution.station(station.name()).chains().keySet().stream()
                        .map(chain -> visitRow(station, chain)))
                .toList();
        return Table.of("By chain", columns, rows);
    }

    private List<Cell> visitRow(Station station, String chain) {
        Function<String, Figure> figure = field -> Figure.ofVisit(station.name(), chain, field);
        return List.of(
                Cell.of(station.name()),
                Cell.of(chain),
                unlessPassedAtOnce(station, cells.number(figure.apply(Figure.QUEUE_LENGTH))),
                cells.number(figure.apply(Figure.THROUGHPUT)),
                unlessPassedAtOnce(station, cells.time(figure.apply(Figure.RESPONSE_TIME))),
                unlessPassedAtOnce(station, cells.time(figure.apply(Figure.RESIDENCE_TIME))));
    }

    /** The model's measures, with no value while they are still being computed. */
    public Table measures() {
        return measures(model.measures().keySet());
    }

    private Table measures(Set<String> names) {
        return Table.of(
                "Measures",
                List.of(Column.of(GlossaryTerm.MEASURE).asKey(), Column.of("Value")),
                names.stream()
                        .map(name -> List.of(Cell.of(name), cells.probability(Figure.ofMeasure(name))))
                        .toList());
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
        List<List<Cell>> rows = new ArrayList<>();
        distributionsByStation()
                .forEach((station, jobs) -> rows.add(List.of(
                        Cell.of(station),
                        cells.number(Figure.ofStation(station, "busyProbability"), jobs.busyProbability()),
                        cells.number(Figure.ofStation(station, "variance"), jobs.variance()))));
        return Table.of("Spread", List.of(STATION, Column.of("P(not empty)"), Column.of(GlossaryTerm.VARIANCE)), rows);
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
                                columns.entrySet().stream()
                                        .map(station -> probability(station.getKey(), station.getValue(), n)))
                        .toList());
    }

    private Cell probability(String station, double[] probabilities, int jobs) {
        return jobs < probabilities.length
                ? cells.number(Figure.probability(station, jobs), probabilities[jobs])
                : Cell.NONE;
    }

    /** The states. Simulated probabilities have no intervals, so they are marked as rough. */
    public static Table joint(JointDistribution joint, boolean simulated) {
        DoubleFunction<Cell> probability = simulated ? Cell::rough : Cell::probability;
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
                                Stream.of(probability.apply(joint.probability(state))))
                        .toList());
    }

    private Column responseTimePerVisit() {
        return cells.ofTimes(GlossaryTerm.VISIT_TIME, "Response time per visit (W)");
    }
}
