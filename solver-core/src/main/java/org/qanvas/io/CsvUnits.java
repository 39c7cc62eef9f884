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
 * @param timeUnit the first chain's, which becomes the model's
 * @param scales by column, how many of that one of the column's own unit is
 */
record CsvUnits(String timeUnit, Map<Integer, Double> scales) {
    static final CsvUnits NONE = new CsvUnits("", Map.of());

    private static final Pattern LABEL = Pattern.compile("(?iu)|[-–—]|units?:?|name|text");

    /** The units, if the row holds nothing else for the chains. */
    static Optional<CsvUnits> of(
            CsvGrid.Row row, int nameColumn, Collection<Integer> chainColumns, ReadContext reading) {
        Map<Integer, String> units = new LinkedHashMap<>();
        chainColumns.forEach(c -> units.put(c, bare(row.at(c))));
        if (!LABEL.matcher(bare(row.at(nameColumn))).matches()
                || units.values().stream()
                        .noneMatch(unit -> TimeUnits.perYear(unit).isPresent())) {
            return Optional.empty();
        }
        String first = units.values().iterator().next();
        Map<Integer, Double> scales = new HashMap<>();
        units.forEach((c, unit) -> {
            if (TimeUnits.perYear(unit).isEmpty()) {
                throw reading.fault(
                        row.line(),
                        "In the row of units, '" + Spelling.excerpt(row.at(c))
                                + "' is no unit of time. Give each chain one like ms, s, min or h.");
            }
            scales.put(c, TimeUnits.ratio(unit, first).orElseThrow());
        });
        return Optional.of(new CsvUnits(first, scales));
    }

    private static String bare(String cell) {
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
