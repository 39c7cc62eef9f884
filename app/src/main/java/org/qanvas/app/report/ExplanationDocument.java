package org.qanvas.app.report;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.trace.Step;

/** A solver's steps as a document. The user's names are escaped, so that they stay text in each format. */
public final class ExplanationDocument {
    /** The characters that LaTeX would not print as they are, apart from those that a backslash escapes. */
    private static final Map<String, String> LATEX_REPLACEMENTS = Map.ofEntries(
            Map.entry("\\", "\\textbackslash{}"),
            Map.entry("~", "\\textasciitilde{}"),
            Map.entry("^", "\\textasciicircum{}"),
            Map.entry("<", "\\textless{}"),
            Map.entry(">", "\\textgreater{}"),
            Map.entry("|", "\\textbar{}"),
            Map.entry("[", "{[}"),
            Map.entry("τ", "$\\tau$"),
            Map.entry("λ", "$\\lambda$"),
            Map.entry("ρ", "$\\rho$"),
            Map.entry("π", "$\\pi$"),
            Map.entry("Σ", "$\\Sigma$"),
            Map.entry("−", "$-$"),
            Map.entry("└", "\\quad"),
            Map.entry("\n", " "));

    private ExplanationDocument() {}

    public static String plain(String title, FormattedExplanation formatted) {
        return document(
                formatted,
                heading(title, formatted) + "\n",
                text -> text,
                (step, number) -> number + ". " + step.text() + "\n",
                tex -> "     " + Tex.parse(tex).plain() + "\n",
                table -> table.title() + "\n" + table.text());
    }

    public static String markdown(String title, FormattedExplanation formatted) {
        return document(
                formatted,
                "# " + inMarkdown(heading(title, formatted)) + "\n",
                ExplanationDocument::inMarkdown,
                (step, number) -> "**" + number + ".** " + inMarkdown(step.text()) + "\n",
                tex -> "\n$$" + tex + "$$\n",
                ExplanationDocument::markdownTable);
    }

    private static String markdownTable(Table table) {
        return "## " + inMarkdown(table.title()) + "\n\n" + markdownRow(table.headings().stream())
                + "|---".repeat(table.headings().size()) + "|\n" + body(table, ExplanationDocument::markdownRow);
    }

    private static String markdownRow(Stream<String> cells) {
        return cells.map(ExplanationDocument::inMarkdown).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    public static String latex(String title, FormattedExplanation formatted) {
        return document(
                        formatted,
                        "\\documentclass{article}\n\\usepackage{amsmath,longtable}\n\\begin{document}\n\\section*{"
                                + inLatex(heading(title, formatted)) + "}\n",
                        ExplanationDocument::inLatex,
                        (step, number) -> "\\noindent\\textbf{" + number + ".} " + inLatex(step.text()) + "\n",
                        tex -> "\\[ " + tex + " \\]\n",
                        ExplanationDocument::latexTable)
                + "\\end{document}\n";
    }

    private static String latexTable(Table table) {
        return "\\subsection*{" + inLatex(table.title()) + "}\n" + "\\begin{longtable}{l"
                + "r".repeat(table.headings().size() - 1) + "}\n" + latexRow(table.headings().stream()) + " \\hline\n"
                + body(table, cells -> latexRow(cells) + "\n") + "\\end{longtable}\n";
    }

    private static String latexRow(Stream<String> cells) {
        return cells.map(ExplanationDocument::inLatex).collect(Collectors.joining(" & ", "", " \\\\"));
    }

    private static String body(Table table, Function<Stream<String>, String> row) {
        return table.rows().stream()
                .map(cells -> row.apply(cells.stream().map(Cell::text)))
                .collect(Collectors.joining());
    }

    /** The remarks, the steps and then the tables. A formula is stated once for successive steps that share it. */
    private static String document(
            FormattedExplanation formatted,
            String opening,
            UnaryOperator<String> escape,
            BiFunction<Step, Integer, String> sentence,
            UnaryOperator<String> formula,
            Function<Table, String> table) {
        StringBuilder text = new StringBuilder(opening);
        for (String remark : formatted.explanation().remarks()) {
            text.append('\n').append(escape.apply(remark)).append('\n');
        }
        List<Step> steps = formatted.steps();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            text.append('\n').append(sentence.apply(step, i + 1));
            if (i == 0 || !step.formula().equals(steps.get(i - 1).formula())) {
                text.append(formula.apply(step.formula()));
            }
            text.append(formula.apply(formatted.worked(step)));
        }
        formatted.sheets(steps.size()).forEach(sheet -> text.append('\n').append(table.apply(sheet)));
        return text.toString();
    }

    private static String heading(String title, FormattedExplanation formatted) {
        return title + ", by " + formatted.explanation().solver();
    }

    private static String inMarkdown(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]|$#~]", "\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replaceAll("\\p{Cc}", " ");
    }

    private static String inLatex(String text) {
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(c -> "#$%&_{}".contains(c) ? "\\" + c : LATEX_REPLACEMENTS.getOrDefault(c, c))
                .collect(Collectors.joining());
    }
}
