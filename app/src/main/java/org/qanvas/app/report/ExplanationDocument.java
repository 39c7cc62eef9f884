package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.trace.Step;

/** A solver's working as a document: the inputs and symbols, the steps, and then the tables. */
public final class ExplanationDocument {
    private ExplanationDocument() {}

    public static String plain(String title, FormattedExplanation formatted) {
        return document(title, formatted, new Plain());
    }

    public static String markdown(String title, FormattedExplanation formatted) {
        return document(title, formatted, new Markdown());
    }

    public static String latex(String title, FormattedExplanation formatted) {
        return document(title, formatted, new ExplanationLatex());
    }

    private static String document(String title, FormattedExplanation formatted, ExplanationFormat format) {
        List<String> parts = new ArrayList<>(
                List.of(format.opening(title + ", by " + formatted.explanation().approach())));
        parts.add(format.section("Inputs") + format.symbols(formatted.inputs(), true));
        if (!formatted.symbols().isEmpty()) {
            parts.add(format.section("Symbols") + format.symbols(formatted.symbols(), false));
        }
        parts.add(format.section("Steps"));
        formatted.explanation().remarks().forEach(remark -> parts.add(format.text(remark) + "\n"));
        IntStream.range(0, formatted.steps().size()).forEach(i -> parts.add(step(formatted, i, format)));
        formatted
                .sheets(formatted.steps().size())
                .forEach(sheet -> parts.add(format.section(sheet.title()) + format.table(sheet)));
        return String.join("\n", parts) + format.closing();
    }

    /** A formula is stated once for successive steps that share it. */
    private static String step(FormattedExplanation formatted, int index, ExplanationFormat format) {
        Step step = formatted.steps().get(index);
        boolean repeats = index > 0
                && step.formula().equals(formatted.steps().get(index - 1).formula());
        return format.sentence(index + 1, step.text())
                + (repeats || step.formula().isEmpty() ? "" : format.formula(step.formula()))
                + format.formula(formatted.worked(step));
    }

    private static Table symbolTable(
            List<FormattedExplanation.Entry> entries,
            boolean withValues,
            UnaryOperator<String> symbol,
            UnaryOperator<String> text) {
        List<String> headings = withValues ? List.of("symbol", "value", "meaning") : List.of("symbol", "meaning");
        List<List<Cell>> rows = new ArrayList<>();
        for (FormattedExplanation.Entry entry : entries) {
            Cell letter = Cell.of(symbol.apply(entry.tex()));
            Cell meaning = Cell.of(text.apply(entry.meaning()));
            rows.add(
                    withValues
                            ? List.of(letter, Cell.of(text.apply(entry.value())), meaning)
                            : List.of(letter, meaning));
        }
        return new Table("", headings, rows);
    }

    private static final class Plain implements ExplanationFormat {
        @Override
        public String opening(String heading) {
            return heading + "\n";
        }

        @Override
        public String section(String title) {
            return title + "\n";
        }

        @Override
        public String text(String text) {
            return text;
        }

        @Override
        public String sentence(int number, String text) {
            return number + ". " + text + "\n";
        }

        @Override
        public String formula(String tex) {
            return "     " + Tex.parse(tex).plain() + "\n";
        }

        @Override
        public String symbols(List<FormattedExplanation.Entry> entries, boolean withValues) {
            return symbolTable(entries, withValues, tex -> Tex.parse(tex).plain(), this::text)
                    .text();
        }

        @Override
        public String table(Table table) {
            return table.text();
        }
    }

    private static final class Markdown implements ExplanationFormat {
        @Override
        public String opening(String heading) {
            return "# " + text(heading) + "\n";
        }

        @Override
        public String section(String title) {
            return "## " + text(title) + "\n";
        }

        @Override
        public String text(String text) {
            return text.replaceAll("[\\\\`*_\\[\\]|$#~]", "\\\\$0")
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replaceAll("\\p{Cc}", " ");
        }

        @Override
        public String sentence(int number, String text) {
            return "**" + number + ".** " + text(text) + "\n";
        }

        @Override
        public String formula(String tex) {
            return "\n$$" + tex + "$$\n";
        }

        /** A bar in a symbol would end its cell. */
        @Override
        public String symbols(List<FormattedExplanation.Entry> entries, boolean withValues) {
            return table(
                    symbolTable(entries, withValues, tex -> "$" + tex.replace("|", "\\mid ") + "$", this::text),
                    escaped -> escaped);
        }

        @Override
        public String table(Table table) {
            return table(table, this::text);
        }

        private static String table(Table table, UnaryOperator<String> escape) {
            return "\n" + row(table.headings().stream().map(escape))
                    + "|---".repeat(table.headings().size()) + "|\n"
                    + table.rows().stream()
                            .map(cells -> row(cells.stream().map(Cell::text).map(escape)))
                            .collect(Collectors.joining());
        }

        private static String row(Stream<String> cells) {
            return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
        }
    }
}
