package org.qanvas.io;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.util.Limits;
import org.qanvas.util.Spelling;

/** Reads a table of demands: a row for each station, a column for each chain, and rows of populations or arrival rates. */
final class CsvReader {
    static final Pattern SETTING = Pattern.compile("(?iu)kind|type|servers?|rates|discipline");
    static final Pattern STATIONS = Pattern.compile("(?iu)stations?|name|resources?|devices?|cent(re|er)s?");
    private static final Pattern POPULATION = Pattern.compile("(?iu)populations?|jobs|customers|n");
    private static final Pattern ARRIVALS = Pattern.compile("(?iu)arrival[ _-]?rates?|lambda|λ");
    private static final Pattern TOTAL = Pattern.compile("(?iu)(grand )?totals?:?|sum|summe");
    private static final Pattern INFINITE = Pattern.compile("(?iu)inf|infinite|infinity|∞|delay|is");
    private final ReadContext reading;
    private final CsvGrid grid;
    private final CsvGrid.Row header;
    private final Map<String, Integer> settings = new HashMap<>();
    private final Map<Integer, String> chainNames = new LinkedHashMap<>();
    private final int nameColumn;
    private final List<CsvGrid.Row> body;
    private CsvUnits units = CsvUnits.NONE;
    private final Map<Integer, Map<String, Quantity>> demands = new HashMap<>();
    private final Map<Integer, Chain> sized = new HashMap<>();
    private final List<Station> stations = new ArrayList<>();
    private final Set<String> stationNames = new HashSet<>();

    private CsvReader(String text, ReadContext reading) {
        this.reading = reading;
        grid = new CsvGrid(text, reading);
        header = grid.rows.stream()
                .filter(row -> row.filled() > 1 && row.cells().stream().anyMatch(STATIONS.asMatchPredicate()))
                .findFirst()
                .or(() -> grid.rows.stream()
                        .filter(row -> row.filled() > 1
                                || (row.filled() == 1 && row.at(0).isEmpty()))
                        .findFirst()
                        .filter(row -> row.cells().stream().noneMatch(cell -> cell.matches("[\\d.,]+"))))
                .orElseThrow(
                        () -> reading.fault(
                                0,
                                "There is no header. Start the table with a row like: station, servers, and the name of each chain."));
        nameColumn = IntStream.range(0, header.cells().size())
                .filter(c -> STATIONS.matcher(header.at(c)).matches())
                .findFirst()
                .orElseGet(() -> IntStream.range(0, header.cells().size())
                        .filter(c -> grid.rows.stream()
                                .anyMatch(row ->
                                        row.line() > header.line() && !row.at(c).isEmpty()))
                        .findFirst()
                        .orElse(0));
        List<CsvGrid.Row> below =
                grid.rows.stream().filter(row -> row.line() > header.line()).toList();
        Set<Integer> indices = DataFrames.indexColumns(header, below, nameColumn);
        body = DataFrames.plain(header, below, nameColumn);
        Set<String> names = new HashSet<>();
        for (int c = 0; c < header.cells().size(); c++) {
            if (c == nameColumn || indices.contains(c) || header.at(c).isEmpty()) {
                continue;
            }
            if (SETTING.matcher(header.at(c)).matches()) {
                if (settings.put(
                                header.at(c)
                                        .toLowerCase(Locale.ROOT)
                                        .replace("type", "kind")
                                        .substring(0, 1),
                                c)
                        != null) {
                    throw reading.fault(header.line(), "The column '" + header.at(c) + "' appears twice. Remove one.");
                }
            } else if (isRemarks(c)) {
                reading.warn(
                        header.line(),
                        "The column '" + Spelling.excerpt(header.at(c))
                                + "' holds text and no numbers, so it is not read as a chain.");
            } else {
                String name = header.at(c).replaceFirst("^chain: ", "");
                reading.admit(Element.chain(name), header.line(), names);
                chainNames.put(c, name);
            }
        }
    }

    static Model read(String text, ReadContext reading) {
        CsvReader reader = new CsvReader(text, reading);
        Optional<CsvUnits> units = reader.body.stream()
                .findFirst()
                .flatMap(row -> CsvUnits.of(row, reader.nameColumn, reader.chainNames.keySet(), reading));
        reader.units = units.orElse(CsvUnits.NONE);
        reader.body.stream().skip(units.isPresent() ? 1 : 0).forEach(reader::add);
        if (units.isPresent() && reader.sized.values().stream().anyMatch(Chain::isOpen)) {
            reading.warn(
                    reader.body.get(0).line(),
                    "An arrival rate is taken to be per the unit of time of its own column.");
        }
        return Model.named(reading.baseName())
                .withText(reading.baseName(), "", reader.units.timeUnit())
                .withStations(reader.stations)
                .withChains(
                        reader.chainNames.keySet().stream().map(reader::chain).toList());
    }

    private boolean isRemarks(int column) {
        List<String> cells = body.stream()
                .map(row -> row.at(column))
                .filter(cell -> !cell.isEmpty())
                .limit(Limits.STATIONS)
                .toList();
        return !cells.isEmpty() && cells.stream().allMatch(cell -> Character.isLetter(cell.codePointAt(0)));
    }

    private Chain chain(int column) {
        Chain chain = sized.get(column);
        if (chain == null) {
            throw reading.fault(
                    header.line(),
                    Element.chain(header.at(column))
                            + ": It has no population. Add a row named 'population' or 'arrival rate' with a number in its column, or remove the column.");
        }
        return chain.withService(demands.getOrDefault(column, Map.of()));
    }

    private void add(CsvGrid.Row row) {
        String name = row.at(nameColumn);
        boolean special = setting(row, "k").isEmpty();
        if (row.cells().equals(header.cells())) {
            return;
        }
        if (row.filled() == 1
                || (special && (TOTAL.matcher(name).matches() || row.at(0).startsWith("#")))) {
            reading.warn(
                    row.line(),
                    "The row '" + Spelling.excerpt(String.join(" ", row.cells()).strip())
                            + "' is not read as a station. Give it a kind if it is one.");
            return;
        }
        for (int c = 0; c < row.cells().size(); c++) {
            if (c != nameColumn && header.at(c).isEmpty() && !row.at(c).isEmpty()) {
                throw reading.fault(
                        row.line(),
                        "'" + Spelling.excerpt(row.at(c))
                                + "' stands in a column with no heading. If it is part of a number with a decimal comma, quote the number or separate the cells with semicolons.");
            }
        }
        if (chainNames.keySet().stream().anyMatch(c -> c >= row.cells().size())) {
            reading.warn(
                    row.line(),
                    "The row '" + Spelling.excerpt(name)
                            + "' is shorter than the header. Its missing cells count as empty.");
        }
        if (special
                && (POPULATION.matcher(name).matches() || ARRIVALS.matcher(name).matches())) {
            numbers(row, "The " + name).forEach((c, size) -> {
                Chain chain = Chain.closed(requireNonNull(chainNames.get(c)), 0);
                if (sized.put(
                                c,
                                POPULATION.matcher(name).matches()
                                        ? chain.withPopulation(size)
                                        : chain.withArrivalRate(units.rate(c, size)))
                        != null) {
                    throw reading.fault(
                            row.line(),
                            Element.chain(chain.name())
                                    + ": It has two populations or arrival rates. Leave one cell empty.");
                }
            });
        } else {
            reading.admit(Element.station(name), row.line(), stationNames);
            stations.add(station(row, name));
            numbers(row, Element.station(name) + ": The demand")
                    .forEach((c, demand) -> demands.computeIfAbsent(c, none -> new LinkedHashMap<>())
                            .put(name, units.time(c, demand)));
        }
    }

    private Station station(CsvGrid.Row row, String name) {
        String about = Element.station(name) + ": ";
        String kind = setting(row, "k");
        String servers = setting(row, "s");
        String rates = setting(row, "r");
        if (!kind.isEmpty() && !kind.matches("(?iu)queue|delay")) {
            throw reading.fault(
                    row.line(),
                    about + "Its kind is '" + Spelling.excerpt(kind) + "', but must be queue or delay."
                            + Spelling.suggest(kind, List.of("queue", "delay")));
        }
        boolean delay =
                kind.equalsIgnoreCase("delay") || INFINITE.matcher(servers).matches();
        Quantity count = servers.isEmpty() || INFINITE.matcher(servers).matches()
                ? null
                : grid.number(servers, row.line(), about + "The number of servers");
        Rates curve = rates.isEmpty()
                ? null
                : rates.contains("n")
                        ? new Rates.Formula(rates)
                        : new Rates.Table(Pattern.compile("[;\\h]+")
                                .splitAsStream(rates)
                                .map(rate -> grid.number(rate, row.line(), about + "The rate"))
                                .toList());
        String order = setting(row, "d");
        Station.Discipline discipline = order.isEmpty()
                ? Station.Discipline.PS
                : Arrays.stream(Station.Discipline.values())
                        .filter(own -> own.name().equalsIgnoreCase(order))
                        .findFirst()
                        .orElseThrow(() -> reading.fault(
                                row.line(),
                                about + "Its discipline is '" + Spelling.excerpt(order)
                                        + "', but must be ps, fcfs or lcfs."));
        return new Station(
                name,
                delay ? Station.Kind.DELAY : Station.Kind.QUEUE,
                Quantity.of(1).equals(count) && (curve != null || !delay) ? null : count,
                curve,
                discipline,
                null,
                null,
                StationDetails.NONE);
    }

    /** A station's setting, by the first letter of its column's name. */
    private String setting(CsvGrid.Row row, String letter) {
        return row.at(settings.getOrDefault(letter, -1)).replaceFirst("^[-–—]$", "");
    }

    private Map<Integer, Quantity> numbers(CsvGrid.Row row, String what) {
        Map<Integer, Quantity> numbers = new LinkedHashMap<>();
        chainNames.forEach((c, chain) -> {
            if (!row.at(c).matches("[-–—]?")) {
                numbers.put(c, grid.number(row.at(c), row.line(), what + " of '" + chain + "'"));
            }
        });
        return numbers;
    }
}
