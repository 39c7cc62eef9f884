package org.qanvas.io;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.util.Spelling;

/**
 * Reads a table of demands: a row for each station, a column for each chain, and rows of populations or arrival rates.
 */
final class CsvReader {
    private static final Pattern POPULATION = Pattern.compile("(?iu)populations?|jobs|customers|n");
    private static final Pattern ARRIVALS = Pattern.compile("(?iu)arrival[ _-]?rates?|lambda|λ");
    private static final Pattern TOTAL = Pattern.compile("(?iu)(grand )?totals?:?|sum|summe");

    /** An empty cell, or a dash that stands for one. */
    private static final Pattern NO_VALUE = Pattern.compile("[-–—]?");

    private final ReadContext reading;
    private final CsvGrid grid;
    private final CsvColumns columns;
    private final Optional<CsvUnits> unitsRow;
    private final CsvUnits units;
    private final Map<Integer, Map<String, Quantity>> demandsByColumn = new HashMap<>();

    /** The chains whose population or arrival rate has been read. They have no service times yet. */
    private final Map<Integer, Chain> chainsByColumn = new HashMap<>();

    private final List<Station> stations = new ArrayList<>();
    private final Set<String> stationNames = new HashSet<>();

    private CsvReader(String text, ReadContext reading) {
        this.reading = reading;
        grid = new CsvGrid(text, reading);
        columns = new CsvColumns(grid, reading);
        unitsRow = columns.body.stream()
                .findFirst()
                .flatMap(row -> CsvUnits.of(row, columns.nameColumn, columns.chainNames.keySet(), reading));
        units = unitsRow.orElse(CsvUnits.NONE);
    }

    static Model read(String text, ReadContext reading) {
        return new CsvReader(text, reading).model();
    }

    private Model model() {
        columns.body.stream().skip(unitsRow.isPresent() ? 1 : 0).forEach(this::addRow);
        if (unitsRow.isPresent() && chainsByColumn.values().stream().anyMatch(Chain::isOpen)) {
            reading.warn(
                    columns.body.get(0).line(),
                    "An arrival rate is taken to be per the unit of time of its own column.");
        }
        return Model.named(reading.baseName())
                .withText(reading.baseName(), "", units.timeUnit())
                .withStations(stations)
                .withChains(
                        columns.chainNames.keySet().stream().map(this::chain).toList());
    }

    private Chain chain(int column) {
        Chain chain = chainsByColumn.get(column);
        if (chain == null) {
            throw reading.fault(
                    columns.header.line(),
                    Element.chain(columns.header.at(column)),
                    "It has no population. Add a row named 'population' or 'arrival rate' with a number in its column, or remove the column.");
        }
        return chain.withService(demandsByColumn.getOrDefault(column, Map.of()));
    }

    private void addRow(CsvGrid.Row row) {
        if (row.cells().equals(columns.header.cells())) {
            return;
        }
        String name = row.at(columns.nameColumn);
        // A row with a kind is a station, even if its name is one such as "population" or "total".
        boolean hasKind = !columns.setting(row, CsvSetting.KIND).isEmpty();
        boolean totalOrComment = TOTAL.matcher(name).matches() || row.at(0).startsWith("#");
        if (row.filled() == 1 || (!hasKind && totalOrComment)) {
            String text = Spelling.excerpt(String.join(" ", row.cells()).strip());
            reading.warn(row.line(), "The row '" + text + "' is not read as a station. Give it a kind if it is one.");
            return;
        }
        checkAgainstHeader(row, name);
        if (!hasKind && namesJobs(name)) {
            addPopulationsOrArrivalRates(row, name);
        } else {
            addStation(row, name);
        }
    }

    /** Whether a row of this name, unless it has a kind, holds populations or arrival rates. */
    static boolean namesJobs(String name) {
        return POPULATION.matcher(name).matches() || ARRIVALS.matcher(name).matches();
    }

    private void checkAgainstHeader(CsvGrid.Row row, String name) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (column != columns.nameColumn
                    && columns.header.at(column).isEmpty()
                    && !row.at(column).isEmpty()) {
                throw reading.fault(
                        row.line(),
                        "'" + Spelling.excerpt(row.at(column))
                                + "' stands in a column with no heading. If it is part of a number with a decimal comma, quote the number or separate the cells with semicolons.");
            }
        }
        if (columns.chainNames.keySet().stream()
                .anyMatch(column -> column >= row.cells().size())) {
            reading.warn(
                    row.line(),
                    "The row '" + Spelling.excerpt(name)
                            + "' is shorter than the header. Its missing cells count as empty.");
        }
    }

    private void addPopulationsOrArrivalRates(CsvGrid.Row row, String name) {
        boolean closed = POPULATION.matcher(name).matches();
        numbers(row, Element.MODEL, "The " + name).forEach((column, number) -> {
            Chain empty = Chain.closed(requireNonNull(columns.chainNames.get(column)), 0);
            Chain chain = closed ? empty.withPopulation(number) : empty.withArrivalRate(units.rate(column, number));
            if (chainsByColumn.put(column, chain) != null) {
                throw reading.fault(
                        row.line(),
                        Element.chain(chain.name()),
                        "It has two populations or arrival rates. Leave one cell empty.");
            }
        });
    }

    private void addStation(CsvGrid.Row row, String name) {
        Element station = Element.station(name);
        reading.admit(station, row.line(), stationNames);
        stations.add(new CsvStationReader(grid, columns, row, reading).read());
        numbers(row, station, "The demand")
                .forEach((column, demand) -> demandsByColumn
                        .computeIfAbsent(column, none -> new LinkedHashMap<>())
                        .put(name, units.time(column, demand)));
    }

    /** A row's numbers by column, for the chains whose cell has one. */
    private Map<Integer, Quantity> numbers(CsvGrid.Row row, Element owner, String what) {
        Map<Integer, Quantity> numbers = new LinkedHashMap<>();
        columns.chainNames.forEach((column, chain) -> {
            if (!NO_VALUE.matcher(row.at(column)).matches()) {
                numbers.put(column, grid.number(row.at(column), row.line(), owner, what + " of '" + chain + "'"));
            }
        });
        return numbers;
    }
}
