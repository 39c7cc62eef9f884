package org.qanvas.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Breaks a long formula into lines, each of which is TeX of its own. */
public final class TexLines {
    /** Where a line may break, the best places first: between two formulas, then before a relation, a term and a factor. */
    private static final List<String> BREAKS = List.of("\\quad", " = ", " + ", " \\cdot ");

    private static final String FRACTION = "\\frac{";

    // Widths in ems, a little above those of TeX's own fonts.
    private static final double CHARACTER = 0.56;
    private static final double SPACE = 0.34;
    private static final double SCRIPT_SIZE = 0.8;
    private static final double FRACTION_MARGIN = 0.3;

    private final ToDoubleFunction<String> width;
    private final double room;

    private TexLines(ToDoubleFunction<String> width, double room) {
        this.width = width;
        this.room = room;
    }

    /** The lines of a formula, each within the room unless it has a part that can't be broken. */
    public static List<String> of(String tex, ToDoubleFunction<String> width, double room) {
        return new TexLines(width, room)
                .lines(tex, 0).stream()
                        .map(line -> line.replaceFirst("^\\\\quad", "").strip())
                        .toList();
    }

    /** About how wide TeX sets a formula, in ems. */
    public static double ems(String tex) {
        return ems(Tex.parse(tex));
    }

    private static double ems(Tex formula) {
        if (formula instanceof Tex.Run run) {
            return run.text()
                    .chars()
                    .mapToDouble(c -> c == ' ' ? SPACE : CHARACTER)
                    .sum();
        }
        if (formula instanceof Tex.Row row) {
            return row.parts().stream().mapToDouble(TexLines::ems).sum();
        }
        if (formula instanceof Tex.Fraction fraction) {
            return Math.max(ems(fraction.above()), ems(fraction.below())) + FRACTION_MARGIN;
        }
        Tex.Scripted scripted = (Tex.Scripted) formula;
        return ems(scripted.base()) + SCRIPT_SIZE * Math.max(ems(scripted.below()), ems(scripted.above()));
    }

    private List<String> lines(String tex, int level) {
        if (fits(tex)) {
            return List.of(tex);
        }
        if (level == BREAKS.size()) {
            return withSlash(tex).map(flat -> lines(flat, 0)).orElse(List.of(tex));
        }
        List<String> lines = new ArrayList<>();
        for (String piece : pieces(tex, BREAKS.get(level))) {
            List<String> own = lines(piece, level + 1);
            int last = lines.size() - 1;
            // A formula that needs several lines starts one of its own.
            boolean joins = last >= 0 && (level > 0 || own.size() == 1) && fits(lines.get(last) + own.get(0));
            if (joins) {
                lines.set(last, lines.get(last) + own.get(0));
            }
            lines.addAll(own.subList(joins ? 1 : 0, own.size()));
        }
        return lines;
    }

    private boolean fits(String tex) {
        return width.applyAsDouble(tex) <= room;
    }

    /** The parts that begin at each occurrence of a mark outside all braces. */
    private static List<String> pieces(String tex, String mark) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < tex.length(); at = tex.charAt(at) == '{' ? closing(tex, at) + 1 : at + 1) {
            if (at > start && tex.startsWith(mark, at)) {
                pieces.add(tex.substring(start, at));
                start = at;
            }
        }
        pieces.add(tex.substring(start));
        return pieces;
    }

    /** The same with its first fraction written with a slash, so that its sums can be broken. */
    private static Optional<String> withSlash(String tex) {
        List<String> pieces = pieces(" " + tex, FRACTION);
        if (pieces.size() == 1) {
            return Optional.empty();
        }
        int start = pieces.get(0).length() - 1;
        int middle = closing(tex, start + FRACTION.length() - 1);
        int end = closing(tex, middle + 1);
        return Optional.of(tex.substring(0, start) + grouped(tex.substring(start + FRACTION.length(), middle)) + " / "
                + grouped(tex.substring(middle + 2, end)) + tex.substring(end + 1));
    }

    private static String grouped(String part) {
        return part.matches("[\\w.]+") ? part : "(" + part + ")";
    }

    /** Where the brace closes that opens at a position. */
    private static int closing(String tex, int opening) {
        int at = opening + 1;
        while (tex.charAt(at) != '}') {
            at = (tex.charAt(at) == '{' ? closing(tex, at) : at) + 1;
        }
        return at;
    }
}
