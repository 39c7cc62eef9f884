package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;

/**
 * The tables of waiting, losses, regions and the whole system. Each has only the rows and the columns that say something,
 * and so no rows for a solution without such figures.
 */
public final class CongestionTables {
    private static final String ALL_CHAINS = "all chains";
    private static final String ALL_STATIONS = "All stations";

    private final FigureCells cells;
    private final Model model;

    /** What a row is about: its names, and its figure for each field. */
    private record Subject(List<String> names, Function<String, Figure> figure) {}

    private record Field(Column column, Function<Subject, Cell> cell) {}

    /** The model must be the one that was solved. */
    public CongestionTables(Model model, Solution solution) {
        this.model = model;
        cells = new FigureCells(model, solution);
    }

    public Table waiting() {
        List<Field> fields = new ArrayList<>(waitingFields());
        List<Double> times = cells.arguments(Figure::serviceLevel);
        for (double time : times) {
            fields.add(new Field(
                    Column.of(GlossaryTerm.SERVICE_LEVEL, "Served within " + Readings.duration(time, model.timeUnit())),
                    subject -> serviceLevel(subject, time)));
        }
        return table("Waiting", stationKeys(), stationsAndVisits(station -> hasWaiting(station, times)), fields);
    }

    /** Whether {@link #waiting} has any rows, at far less cost. */
    public boolean hasWaiting() {
        List<Double> times = cells.arguments(Figure::serviceLevel);
        return model.stations().stream().anyMatch(station -> hasWaiting(station, times));
    }

    /** A service level that was asked for is told even where nobody waits. */
    private boolean hasWaiting(Station station, List<Double> times) {
        return hasAny(station, Figure.WAITING_JOBS)
                || times.stream()
                        .anyMatch(time -> cells.solution()
                                .value(Figure.serviceLevel(station.name(), time))
                                .isPresent());
    }

    /** With one station, a chain's losses are those that it has there. */
    public Table losses() {
        List<Subject> subjects = new ArrayList<>(stationsAndVisits(this::hasLosses));
        if (model.stations().size() > 1 || !model.details().regions().isEmpty()) {
            model.chains()
                    .forEach(chain -> subjects.add(
                            subject(ALL_STATIONS, chain.name(), field -> Figure.ofChain(chain.name(), field))));
        }

        List<Field> fields = new ArrayList<>(dropFields());
        fields.add(number(GlossaryTerm.ABANDON_RATE, Figure.ABANDON_RATE));
        fields.add(new Field(
                Column.of(GlossaryTerm.ABANDON_SHARE),
                subject -> cells.shareAmong(
                        subject.figure().apply(Figure.ABANDON_RATE),
                        List.of(
                                subject.figure().apply(Figure.THROUGHPUT),
                                subject.figure().apply(Figure.DROP_RATE)))));
        return table("Losses", stationKeys(), subjects, fields);
    }

    /** Whether {@link #losses} has any rows, at far less cost. */
    public boolean hasLosses() {
        return model.stations().stream().anyMatch(this::hasLosses)
                || saysSomething(cells.number(Figure.ofSystem(Figure.DROP_RATE)));
    }

    private boolean hasLosses(Station station) {
        return hasAny(station, Figure.DROP_RATE, Figure.ABANDON_RATE);
    }

    private boolean hasAny(Station station, String... fields) {
        return Arrays.stream(fields)
                .anyMatch(field -> saysSomething(cells.number(Figure.ofStation(station.name(), field))));
    }

    public Table regions() {
        List<Subject> subjects = model.details().regions().stream()
                .map(region -> new Subject(List.of(region.name()), field -> Figure.ofRegion(region.name(), field)))
                .toList();
        List<Field> fields = new ArrayList<>();
        fields.add(new Field(
                Column.of(GlossaryTerm.QUEUE_LENGTH, "Jobs inside (L)"),
                subject -> cells.number(subject.figure().apply(Figure.QUEUE_LENGTH))));
        fields.add(number(GlossaryTerm.THROUGHPUT, Figure.THROUGHPUT));
        fields.addAll(waitingFields());
        fields.addAll(dropFields());
        return table("Regions", List.of(Column.of(GlossaryTerm.REGION).asKey()), subjects, fields);
    }

    /** It has a row only where it adds up several chains, or the stations of an open network. Units that fail are no traffic. */
    public Table system() {
        boolean addsUp = Groups.upCondition(model).isEmpty()
                && (model.chains().size() > 1
                        || (model.stations().size() > 1
                                && model.chains().stream().anyMatch(Chain::isOpen)));
        return table(
                "System",
                List.of(Column.of("System").asKey()),
                addsUp ? List.of(new Subject(List.of(ALL_CHAINS), Figure::ofSystem)) : List.of(),
                List.of(
                        number(GlossaryTerm.SYSTEM_JOBS, Figure.JOBS),
                        number(GlossaryTerm.THROUGHPUT, Figure.THROUGHPUT),
                        time(GlossaryTerm.RESPONSE_TIME, Figure.RESPONSE_TIME),
                        number(GlossaryTerm.DROP_RATE, Figure.DROP_RATE)));
    }

    private List<Field> waitingFields() {
        return List.of(
                number(GlossaryTerm.WAITING_JOBS, Figure.WAITING_JOBS),
                time(GlossaryTerm.WAITING_TIME, Figure.WAITING_TIME),
                share(GlossaryTerm.WAIT_PROBABILITY, Figure.WAIT_PROBABILITY));
    }

    private List<Field> dropFields() {
        return List.of(
                number(GlossaryTerm.DROP_RATE, Figure.DROP_RATE),
                share(GlossaryTerm.DROP_PROBABILITY, Figure.DROP_PROBABILITY));
    }

    /** A service level is of all chains together, so a station's rows by chain have none. */
    private Cell serviceLevel(Subject subject, double time) {
        String station = subject.names().get(0);
        boolean ofStation =
                subject.figure().apply(Figure.WAITING_TIME).equals(Figure.ofStation(station, Figure.WAITING_TIME));
        return ofStation ? cells.shareOfJobs(Figure.serviceLevel(station, time)) : Cell.NONE;
    }

    private List<Column> stationKeys() {
        return model.chains().size() > 1
                ? List.of(FigureCells.STATION, FigureCells.CHAIN)
                : List.of(FigureCells.STATION);
    }

    /** Each station that has something to tell, followed by its chains if it has several. */
    private List<Subject> stationsAndVisits(Predicate<Station> tells) {
        List<Subject> subjects = new ArrayList<>();
        for (Station station : cells.stations().stream().filter(tells).toList()) {
            String name = station.name();
            List<String> chains =
                    List.copyOf(cells.solution().station(name).chains().keySet());
            subjects.add(subject(
                    name, chains.size() == 1 ? chains.get(0) : ALL_CHAINS, field -> Figure.ofStation(name, field)));
            if (chains.size() > 1) {
                chains.forEach(
                        chain -> subjects.add(subject(name, chain, field -> Figure.ofVisit(name, chain, field))));
            }
        }
        return subjects;
    }

    private Subject subject(String station, String chain, Function<String, Figure> figure) {
        return new Subject(model.chains().size() > 1 ? List.of(station, chain) : List.of(station), figure);
    }

    private Field number(GlossaryTerm term, String field) {
        return new Field(
                cells.withUnit(term), subject -> cells.number(subject.figure().apply(field)));
    }

    private Field time(GlossaryTerm term, String field) {
        return new Field(
                cells.ofTimes(term), subject -> cells.time(subject.figure().apply(field)));
    }

    private Field share(GlossaryTerm term, String field) {
        return new Field(
                Column.of(term), subject -> cells.shareOfJobs(subject.figure().apply(field)));
    }

    private Table table(String title, List<Column> keys, List<Subject> subjects, List<Field> fields) {
        List<Column> columns =
                Stream.concat(keys.stream(), fields.stream().map(Field::column)).toList();
        List<List<Cell>> rows = subjects.stream()
                .map(subject -> Stream.concat(
                                subject.names().stream().map(Cell::of),
                                fields.stream().map(field -> field.cell().apply(subject)))
                        .toList())
                .filter(row -> row.stream().anyMatch(CongestionTables::saysSomething))
                .toList();
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(c -> c < keys.size() || rows.stream().anyMatch(row -> saysSomething(row.get(c))))
                .boxed()
                .toList();
        return Table.of(
                title,
                kept.stream().map(columns::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }

    /** A loss that was never seen but can happen has a bound, which is worth knowing. */
    private static boolean saysSomething(Cell cell) {
        return cell.isNumber() && (cell.value() != 0 || cell.estimate().isPresent());
    }
}
