package org.qanvas.util;

import java.io.StringWriter;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.MappingIterator;
import tools.jackson.databind.SequenceWriter;
import tools.jackson.databind.util.RawValue;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** Rows of cells as CSV or tab-separated text. */
public final class Delimited {
    private static final CsvMapper MAPPER = CsvMapper.builder()
            .enable(CsvReadFeature.WRAP_AS_ARRAY)
            .enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING)
            .build();
    private static final Pattern FORMULA = Pattern.compile("'*\\s*[=+\\-@].*|'*[\\t\\r].*", Pattern.DOTALL);

    /** A spreadsheet may split at any of these, whichever one the file uses. */
    private static final Pattern SEPARATOR = Pattern.compile("[;\\t|]");

    /** Without this mark at the start of a file, spreadsheets don't take it for UTF-8. */
    public static final String BYTE_ORDER_MARK = "\ufeff";

    private Delimited() {}

    /** Text that a spreadsheet won't run as a formula. */
    public static String guard(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    public static String write(Stream<List<String>> rows, char separator) {
        StringWriter text = new StringWriter();
        try (SequenceWriter writer = MAPPER.writer(CsvSchema.emptySchema().withColumnSeparator(separator))
                .writeValues(text)) {
            rows.forEachOrdered(row -> writer.write(row.stream()
                    .map(cell -> quotedIfSplittable(cell, separator))
                    .toList()));
        }
        return text.toString();
    }

    /** Text for the clipboard is only ever split at tabs, which the writer sees to. */
    private static Object quotedIfSplittable(String cell, char separator) {
        return separator != '\t' && SEPARATOR.matcher(cell).find()
                ? new RawValue('"' + cell.replace("\"", "\"\"") + '"')
                : cell;
    }

    /** Hands over each row with its line; throws Jackson's exception where quotes don't match. */
    public static void read(String text, char separator, ObjIntConsumer<List<String>> reader) {
        try (MappingIterator<String[]> rows = MAPPER.readerFor(String[].class)
                .with(CsvSchema.emptySchema().withColumnSeparator(separator))
                .readValues(text)) {
            int line = 1;
            while (rows.hasNextValue()) {
                List<String> row = List.of(rows.nextValue());
                reader.accept(row, line);
                line += 1
                        + (int) row.stream()
                                .flatMapToInt(String::chars)
                                .filter(c -> c == '\n')
                                .count();
            }
        }
    }
}
