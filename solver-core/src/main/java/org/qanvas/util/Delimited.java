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
    /** What a spreadsheet would run. Leading apostrophes are allowed for, so that guarding can always be undone. */
    private static final Pattern SPREADSHEET_FORMULA = Pattern.compile("'*\\s*[=+\\-@].*|'*[\\t\\r].*", Pattern.DOTALL);

    /** A spreadsheet may split at any of these, whichever one the file uses. */
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;\\t|]");

    /** Without this mark at the start of a file, spreadsheets don't take it for UTF-8. */
    public static final String BYTE_ORDER_MARK = "\ufeff";

    private Delimited() {}

    /** Text that a spreadsheet won't run as a formula: where it would, an apostrophe comes first. */
    public static String guard(String text) {
        return SPREADSHEET_FORMULA.matcher(text).matches() ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && SPREADSHEET_FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    /** The rows as text, each on a line, with quotes where a cell needs them. Cells are not guarded. */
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

    /**
     * Quotes a cell that holds another separator than the file's own. Tab-separated text goes to the clipboard, where
     * only tabs split it, and the CSV writer quotes those itself.
     */
    private static Object quotedIfSplittable(String cell, char separator) {
        return separator != '\t' && OTHER_SEPARATOR.matcher(cell).find()
                ? new RawValue('"' + cell.replace("\"", "\"\"") + '"')
                : cell;
    }

    /**
     * Hands over each row with the line on which it starts, from 1. Throws Jackson's exception if quotes don't match.
     */
    public static void read(String text, char separator, ObjIntConsumer<List<String>> reader) {
        try (MappingIterator<String[]> rows = MAPPER.readerFor(String[].class)
                .with(CsvSchema.emptySchema().withColumnSeparator(separator))
                .readValues(text)) {
            int line = 1;
            while (rows.hasNextValue()) {
                List<String> row = List.of(rows.nextValue());
                reader.accept(row, line);
                line += 1 + lineBreaksIn(row);
            }
        }
    }

    /** A quoted cell may span lines. */
    private static int lineBreaksIn(List<String> row) {
        return (int)
                row.stream().flatMapToInt(String::chars).filter(c -> c == '\n').count();
    }
}
