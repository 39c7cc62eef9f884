package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.util.Numbers;

/** The parts of a working in LaTeX, set so that they stay within the page. Lengths are in ems. */
final class ExplanationLatex implements ExplanationFormat {
    /** Sixteen centimetres of ten-point type, which leaves margins on both A4 and letter paper. */
    private static final double TEXT_WIDTH = 45;

    /** The lines of a broken formula leave room for their indent, and for a wrong guess at their width. */
    private static final double FORMULA_WIDTH = 40;

    /** The space on both sides of a column together. */
    private static final double COLUMN_GAP = 1.2;

    /** A heading or a row's name that is wider than this is wrapped. */
    private static final double WIDEST_HEADING = 9;

    private static final double WIDEST_NAME = 16;

    private static final double LETTER = 0.53;
    private static final double CAPITAL = 0.8;

    /** A longer word may break after any letter, since it might fit no column. */
    private static final int LONGEST_WORD = 18;

    /** The characters that LaTeX would not print as they are, apart from those that a backslash escapes. */
    private static final Map<String, String> REPLACEMENTS = Map.ofEntries(
            Map.entry("\\", "\\textbackslash{}"),
            Map.entry("~", "\\textasciitilde{}"),
            Map.entry("^", "\\textasciicircum{}"),
            Map.entry("<", "\\textless{}"),
            Map.entry(">", "\\textgreater{}"),
            Map.entry("|", "\\textbar{}"),
            Map.entry("[", "{[}"),
            Map.entry("*", "{*}"),
            Map.entry("τ", "$\\tau$"),
            Map.entry("λ", "$\\lambda$"),
            Map.entry("μ", "$\\mu$"),
            Map.entry("ρ", "$\\rho$"),
            Map.entry("π", "$\\pi$"),
            Map.entry("γ", "$\\gamma$"),
            Map.entry("θ", "$\\theta$"),
            Map.entry("σ", "$\\sigma$"),
            Map.entry("Σ", "$\\Sigma$"),
            Map.entry("₀", "$_0$"),
            Map.entry("₊", "$_+$"),
            Map.entry("²", "$^2$"),
            Map.entry("∞", "$\\infty$"),
            Map.entry("→", "$\\to$"),
            Map.entry("−", "$-$"),
            Map.entry("└", "\\quad{}"),
            Map.entry("\n", " "));

    @Override
    public String opening(String heading) {
        return "\\documentclass{article}\n\\usepackage{amsmath,array,longtable}\n\\usepackage[textwidth=16cm,vmargin=2.5cm]{geometry}\n"
                + "\\newcolumntype{L}[1]{>{\\raggedright\\arraybackslash}p{#1em}}\n\\newcolumntype{R}[1]{>{\\raggedleft\\arraybackslash}p{#1em}}\n"
                + "\\setlength{\\parskip}{0.5em}\n\\begin{document}\n\\raggedright\n\\section*{" + text(heading)
                + "}\n";
    }

    @Override
    public String closing() {
        return "\\end{document}\n";
    }

    @Override
    public String section(String title) {
        return "\\subsection*{" + text(title) + "}\n";
    }

    @Override
    public String text(String text) {
        return Arrays.stream(text.split(" ", -1))
                .map(word -> word.codePoints()
                        .mapToObj(Character::toString)
                        .map(c -> "#$%&_{}".contains(c) ? "\\" + c : REPLACEMENTS.getOrDefault(c, c))
                        .collect(Collectors.joining(word.length() > LONGEST_WORD ? "\\hspace{0pt}" : "")))
                .collect(Collectors.joining(" "));
    }

    @Override
    public String sentence(int number, String text) {
        return "\\textbf{" + number + ".} " + text(text) + "\\nopagebreak\n";
    }

    @Override
    public String formula(String tex) {
        List<String> lines = TexLines.of(tex, TexLines::ems, FORMULA_WIDTH);
        return "\\[ "
                + (lines.size() == 1
                        ? tex
                        : "\\begin{aligned}\n&" + String.join(" \\\\\n&\\quad ", lines) + "\n\\end{aligned}")
                + " \\]\n";
    }

    @Override
    public String symbols(List<FormattedExplanation.Entry> entries, boolean withValues) {
        StringBuilder table =
                new StringBuilder("\\begin{longtable}{" + (withValues ? "L{5}L{27}L{9}" : "L{8}L{34}") + "}\n");
        for (FormattedExplanation.Entry entry : entries) {
            table.append('$').append(entry.tex()).append("$ & ");
            table.append(row(withValues ? Stream.of(entry.meaning(), entry.value()) : Stream.of(entry.meaning())));
        }
        return table + "\\end{longtable}\n";
    }

    /** A table that is too wide comes in several parts, each with the names of the rows. */
    @Override
    public String table(Table table) {
        double[] widths = IntStream.range(0, table.headings().size())
                .mapToDouble(column -> width(table, column))
                .toArray();
        StringBuilder parts = new StringBuilder();
        for (int next = 1; next < widths.length; ) {
            List<Integer> columns = new ArrayList<>(List.of(0));
            double used = widths[0] + COLUMN_GAP;
            do {
                used += widths[next] + COLUMN_GAP;
                columns.add(next++);
            } while (next < widths.length && used + widths[next] + COLUMN_GAP <= TEXT_WIDTH);
            parts.append(part(table, columns, widths));
        }
        return parts.toString();
    }

    private String part(Table table, List<Integer> columns, double[] widths) {
        return "\\begin{longtable}{"
                + columns.stream()
                        .map(column -> (column == 0 ? "L{" : "R{") + Numbers.brief(widths[column]) + "}")
                        .collect(Collectors.joining())
                + "}\n"
                + row(columns.stream().map(table.headings()::get)) + "\\hline\\endhead\n"
                + table.rows().stream()
                        .map(cells -> row(
                                columns.stream().map(column -> cells.get(column).text())))
                        .collect(Collectors.joining())
                + "\\end{longtable}\n";
    }

    private String row(Stream<String> cells) {
        return cells.map(this::text).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    /** Numbers and words stay whole, and headings and names wrap between their words. */
    private static double width(Table table, int column) {
        String heading = table.headings().get(column);
        List<String> cells =
                table.rows().stream().map(row -> row.get(column).text()).toList();
        double ofCells =
                cells.stream().mapToDouble(ExplanationLatex::width).max().orElse(0);
        double ofWords = Arrays.stream(heading.split(" ", -1))
                .filter(word -> word.length() <= LONGEST_WORD)
                .mapToDouble(ExplanationLatex::width)
                .max()
                .orElse(0);
        double wanted = Math.max(ofCells, Math.max(ofWords, Math.min(width(heading), WIDEST_HEADING)));
        return Math.ceil(2 * Math.min(wanted, WIDEST_NAME)) / 2;
    }

    private static double width(String text) {
        return text.codePoints()
                .mapToDouble(c -> Character.isUpperCase(c) || c == 'm' || c == 'w' ? CAPITAL : LETTER)
                .sum();
    }
}
