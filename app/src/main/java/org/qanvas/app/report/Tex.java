package org.qanvas.app.report;

import java.util.List;
import java.util.stream.Collectors;

/** A formula in the small part of TeX that solvers' steps use: scripts, fractions, text, and some symbols. */
public sealed interface Tex {
    /** Characters; variables are set in italics. */
    record Run(String text, boolean italic) implements Tex {}

    record Row(List<Tex> parts) implements Tex {}

    record Fraction(Tex above, Tex below) implements Tex {}

    /** A base with a subscript and a superscript, either of which may be an empty row. */
    record Scripted(Tex base, Tex below, Tex above) implements Tex {}

    static Tex parse(String source) {
        return new TexParser(source).row();
    }

    /** The formula on one line, for a terminal or a screen reader. */
    default String plain() {
        if (this instanceof Run run) {
            return run.text();
        }
        if (this instanceof Row row) {
            return row.parts().stream()
                    .map(Tex::plain)
                    .collect(Collectors.joining())
                    .replaceAll(" {2,}", " ");
        }
        if (this instanceof Fraction fraction) {
            return grouped(fraction.above(), "[^ /]*") + "/" + grouped(fraction.below(), "[^ /]*");
        }
        Scripted scripted = (Scripted) this;
        return scripted.base().plain()
                + script("_", scripted.below())
                + script("^", scripted.above())
                + (scripted.base().plain().matches("[∑∏]") ? " " : "");
    }

    private static String script(String sign, Tex script) {
        return script.plain().isEmpty() ? "" : sign + grouped(script, "[\\p{L}\\d]*");
    }

    /** A part in parentheses, unless what it has outside parentheses of its own matches the pattern {@code simple}. */
    private static String grouped(Tex part, String simple) {
        String text = part.plain().strip();
        return text.replaceAll("\\([^()]*\\)", "").matches(simple) ? text : "(" + text + ")";
    }
}
