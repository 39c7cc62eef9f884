package org.qanvas.io;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qanvas.model.Element;
import org.qanvas.util.Limits;
import org.qanvas.util.Spelling;

/** Finds a table's header, and what each column holds: the stations' names, a setting, or a chain's numbers. */
final class CsvColumns {
    /** Comes before the name of a chain that would otherwise be taken for a setting. */
    static final String CHAIN_PREFIX = "chain: ";

    private static final Pattern NAME_HEADING =
            Pattern.compile("(?iu)stations?|name|resources?|devices?|cent(re|er)s?");
    private static final Pattern NUMBER = Pattern.compile("[\\d.,]+");

    private static final Pattern DASH = Pattern.compile("^[-–—]$");

    final CsvGrid.Row header;
    final int nameColumn;

    /** The rows under the header. */
    final List<CsvGrid.Row> body;

    /** The chains' names by column, from left to right. */
    final Map<Integer, String> chainNames = new LinkedHashMap<>();

    private final Map<CsvSetting, Integer> settingColumns = new EnumMap<>(CsvSetting.class);

    CsvColumns(CsvGrid grid, ReadContext reading) {
        header = findHeader(grid.rows)
                .orElseThrow(
                        () -> reading.fault(
                                ReadContext.NO_LINE,
                                "There is no header. Start the table with a row like: station, servers, and the name of each chain."));
        List<CsvGrid.Row> below =
                grid.rows.stream().filter(row -> row.line() > header.line()).toList();
        nameColumn = findNameColumn(header, below);
        Set<Integer> indices = DataFrames.indexColumns(header, below, nameColumn);
        body = DataFrames.plain(header, below, nameColumn);
        Set<String> names = new HashSet<>();
        for (int column = 0; column < header.cells().size(); column++) {
            if (column != nameColumn
                    && !indices.contains(column)
                    && !header.at(column).isEmpty()) {
                classify(column, names, reading);
            }
        }
    }

    static boolean isKnownHeading(String cell) {
        return isNameHeading(cell) || CsvSetting.headed(cell).isPresent();
    }

    private static boolean isNameHeading(String cell) {
        return NAME_HEADING.matcher(cell).matches();
    }

    /**
     * The first row with a heading such as "station". Failing that, the first that is no title, if it has no number.
     */
    private static Optional<CsvGrid.Row> findHeader(List<CsvGrid.Row> rows) {
        return rows.stream()
                .filter(row -> row.filled() > 1 && row.cells().stream().anyMatch(CsvColumns::isNameHeading))
                .findFirst()
                .or(() -> firstBelowTitles(rows)
                        .filter(row -> row.cells().stream().noneMatch(NUMBER.asMatchPredicate())));
    }

    /** A title fills the first cell of its row, and no other. */
    private static Optional<CsvGrid.Row> firstBelowTitles(List<CsvGrid.Row> rows) {
        return rows.stream()
                .filter(row ->
                        row.filled() > 1 || (row.filled() == 1 && row.at(0).isEmpty()))
                .findFirst();
    }

    /** The column with a heading such as "station". Failing that, the first that holds anything under the header. */
    private static int findNameColumn(CsvGrid.Row header, List<CsvGrid.Row> below) {
        int columns = header.cells().size();
        for (int column = 0; column < columns; column++) {
            if (isNameHeading(header.at(column))) {
                return column;
            }
        }
        return IntStream.range(0, columns)
                .filter(column -> below.stream().anyMatch(row -> !row.at(column).isEmpty()))
                .findFirst()
                .orElse(0);
    }

    private void classify(int column, Set<String> namesSoFar, ReadContext reading) {
        String heading = header.at(column);
        // A chain may be named copies with no prefix. Its population or arrival rate tells it apart.
        Optional<CsvSetting> setting =
                CsvSetting.headed(heading).filter(own -> own != CsvSetting.COPIES || !hasJobs(column));
        if (setting.isPresent()) {
            if (settingColumns.put(setting.get(), column) != null) {
                throw reading.fault(header.line(), "The column '" + heading + "' appears twice. Remove one.");
            }
        } else if (holdsRemarks(column)) {
            reading.warn(
                    header.line(),
                    "The column '" + Spelling.excerpt(heading)
                            + "' holds text and no numbers, so it is not read as a chain.");
        } else {
            String name = heading.startsWith(CHAIN_PREFIX) ? heading.substring(CHAIN_PREFIX.length()) : heading;
            reading.admit(Element.chain(name), header.line(), namesSoFar);
            chainNames.put(column, name);
        }
    }

    private boolean hasJobs(int column) {
        OptionalInt kinds = IntStream.range(0, header.cells().size())
                .filter(other -> CsvSetting.headed(header.at(other)).equals(Optional.of(CsvSetting.KIND)))
                .findFirst();
        return body.stream()
                .filter(row -> kinds.isEmpty() || isBlank(row.at(kinds.getAsInt())))
                .anyMatch(row -> CsvReader.namesJobs(row.at(nameColumn)) && !isBlank(row.at(column)));
    }

    private static boolean isBlank(String cell) {
        return cell.isEmpty() || DASH.matcher(cell).matches();
    }

    private boolean holdsRemarks(int column) {
        List<String> cells = body.stream()
                .map(row -> row.at(column))
                .filter(cell -> !cell.isEmpty())
                .limit(Limits.STATIONS)
                .toList();
        return !cells.isEmpty() && cells.stream().allMatch(cell -> Character.isLetter(cell.codePointAt(0)));
    }

    /** A row's cell for a setting; empty if it holds a dash, or the table has no such column. */
    String setting(CsvGrid.Row row, CsvSetting setting) {
        Integer column = settingColumns.get(setting);
        return column == null ? "" : DASH.matcher(row.at(column)).replaceFirst("");
    }
}
