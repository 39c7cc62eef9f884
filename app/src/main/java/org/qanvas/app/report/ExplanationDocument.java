package org.qanvas.app.report;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.trace.Step;

/** A solver's working as a document. The user's names stay text in each form. */
public final class ExplanationDocument {
    private static final Map<String, String> LATEX = Map.ofEntries(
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

    public static String plain(String title, FormattedExplanation working) {
        return document(
                working,
                heading(title, working) + "\n",
                text -> text,
                (step, number) -> number + ". " + step.text() + "\n",
                tex -> "     " + Tex.parse(tex).plain() + "\n",
                table -> table.title() + "\n" + table.text());
    }

    public static String markdown(String title, FormattedExplanation working) {
        return document(
                working,
                "# " + inMarkdown(heading(title, working)) + "\n",
                ExplanationDocument::inMarkdown,
                (step, number) -> "**" + number + ".** " + inMarkdown(step.text()) + "\n",
                tex -> "\n$$" + tex + "$$\n",
                table -> "## " + inMarkdown(table.title()) + "\n\n"
                        + row(table.headings().stream(), ExplanationDocument::inMarkdown, "| ", " | ", " |\n")
                        + "|---".repeat(table.headings().size()) + "|\n"
                        + table.rows().stream()
                                .map(cells -> row(
                                        cells.stream().map(Cell::text),
                                        ExplanationDocument::inMarkdown,
                                        "| ",
                                        " | ",
                                        " |\n"))
                                .collect(Collectors.joining()));
    }

    public static String latex(String title, FormattedExplanation working) {
        return document(
                        working,
                        "\\documentclass{article}\n\\usepackage{amsmath,longtable}\n\\begin{document}\n\\section*{"
                                + inLatex(heading(title, working)) + "}\n",
                        ExplanationDocument::inLatex,
                        (step, number) -> "\\noindent\\textbf{" + number + ".} " + inLatex(step.text()) + "\n",
                        tex -> "\\[ " + tex + " \\]\n",
                        table -> "\\subsection*{" + inLatex(table.title()) + "}\n\\begin{longtable}{l"
                                + "r".repeat(table.headings().size() - 1) + "}\n"
                                + row(
                                        table.headings().stream(),
                                        ExplanationDocument::inLatex,
                                        "",
                                        " & ",
                                        " \\\\ \\hline\n")
                                + table.rows().stream()
                                        .map(cells -> row(
                                                cells.stream().map(Cell::text),
                                                ExplanationDocument::inLatex,
                                                "",
                                                " & ",
                                                " \\\\\n"))
                                        .collect(Collectors.joining())
                                + "\\end{longtable}\n")
                + "\\end{document}\n";
    }

    /** A formula is stated once for the steps in a row that share it. */
    private static String document(
            FormattedExplanation working,
            String opening,
            UnaryOperator<String> escape,
            BiFunction<Step, Integer, String> sentence,
            UnaryOperator<String> formula,
            Function<Table, String> table) {
        StringBuilder text = new StringBuilder(opening);
        working.explanation()
                .remarks()
                .forEach(
                        remark -> text.append('\n').append(escape.apply(remark)).append('\n'));
        List<Step> steps = working.steps();
        for (int i = 0; i < steps.size(); i++) {
            text.append('\n').append(sentence.apply(steps.get(i), i + 1));
            if (i == 0 || !steps.get(i).formula().equals(steps.get(i - 1).formula())) {
                text.append(formula.apply(steps.get(i).formula()));
            }
            text.append(formula.apply(working.worked(steps.get(i))));
        }
        working.sheets(steps.size()).forEach(sheet -> text.append('\n').append(table.apply(sheet)));
        return text.toString();
    }

    private static String heading(String title, FormattedExplanation working) {
        return title + ", by " + working.explanation().solver();
    }

    private static String row(
            Stream<String> cells, UnaryOperator<String> escape, String start, String between, String end) {
        return cells.map(escape).collect(Collectors.joining(between, start, end));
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
                .map(c -> "#$%&_{}".contains(c) ? "\\" + c : LATEX.getOrDefault(c, c))
                .collect(Collectors.joining());
    }
}
