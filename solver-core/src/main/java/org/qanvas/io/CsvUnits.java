package org.qanvas.io;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.qanvas.edit.Quantities;
import org.qanvas.model.Quantity;
import org.qanvas.util.Spelling;
import org.qanvas.util.TimeUnits;

/**
 * A row under the header that gives each chain's unit of time.
 *
 * @param timeUnit the first chain's unit, which becomes the model's
 * @param scales by column, the factor that converts its times into the model's unit
 */
record CsvUnits(String timeUnit, Map<Integer, Double> scales) {
    static final CsvUnits NONE = new CsvUnits("", Map.of());

    /** What a row of units may have where a station has its name. */
    private static final Pattern ROW_NAME = Pattern.compile("(?iu)|[-–—]|units?:?|name|text");

    /** The units, if this is a row of units. Once one chain's cell is a unit of time, all of them must be. */
    static Optional<CsvUnits> of(
            CsvGrid.Row row, int nameColumn, Collection<Integer> chainColumns, ReadContext reading) {
        Map<Integer, String> units = new LinkedHashMap<>();
        chainColumns.forEach(column -> units.put(column, withoutBrackets(row.at(column))));
        if (!ROW_NAME.matcher(withoutBrackets(row.at(nameColumn))).matches()
                || units.values().stream()
                        .noneMatch(unit -> TimeUnits.perYear(unit).isPresent())) {
            return Optional.empty();
        }
        String first = units.values().iterator().next();
        Map<Integer, Double> scales = new HashMap<>();
        units.forEach((column, unit) -> {
            if (TimeUnits.perYear(unit).isEmpty()) {
                throw reading.fault(
                        row.line(),
                        "In the row of units, '" + Spelling.excerpt(row.at(column))
                                + "' is no unit of time. Give each chain one like ms, s, min or h.");
            }
            scales.put(column, TimeUnits.ratio(unit, first).orElseThrow());
        });
        return Optional.of(new CsvUnits(first, scales));
    }

    private static String withoutBrackets(String cell) {
        return cell.replaceAll("^[(\\[]|[)\\]]$", "").strip();
    }

    Quantity time(int column, Quantity time) {
        return Quantities.times(time, scales.getOrDefault(column, 1.0));
    }

    /** A rate is read as per its column's unit. */
    Quantity rate(int column, Quantity rate) {
        return Quantities.times(rate, 1 / scales.getOrDefault(column, 1.0));
    }
}
