package org.qanvas.app.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.Theme;

/**
 * Sets text in a given width.
 *
 * @param anchor how the lines are aligned, as one of the anchors of {@link Pen}
 */
record TextStyle(Font font, Color color, double anchor) {
    private static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);
    private static final double LINE_SPACING = 1.25;
    /** Type shrinks to no less than this share of its size. */
    private static final double SMALLEST_SHARE = 0.75;

    /** The text, wrapped; in smaller type if that takes too many lines or breaks a word; and only then cut short. */
    Picture fit(String text, double width, int mostLines) {
        String plain = text.replaceAll("\\p{Cc}", " ").strip();
        Font used = font;
        List<String> lines = wrap(plain, used, width, mostLines);
        while ((lines.size() > mostLines || breaksWord(plain, lines))
                && used.getSize() - 1 >= SMALLEST_SHARE * font.getSize()) {
            used = used.deriveFont(used.getSize2D() - 1);
            lines = wrap(plain, used, width, mostLines);
        }
        return new TextStyle(used, color, anchor).set(lines.size() > mostLines ? cut(lines, used, width) : lines);
    }

    double lineHeight() {
        return Math.ceil(LINE_SPACING * font.getSize2D());
    }

    private static boolean breaksWord(String text, List<String> lines) {
        return lines.size() > 1 && String.join(" ", lines).length() > text.length();
    }

    /** Stops after one line too many. */
    private static List<String> wrap(String text, Font font, double width, int mostLines) {
        if (text.isEmpty()) {
            return List.of();
        }
        if (Theme.width(text, font) <= width) {
            return List.of(text);
        }
        LineBreakMeasurer breaks = new LineBreakMeasurer(
                new AttributedString(text, Map.of(TextAttribute.FONT, font)).getIterator(), MEASURING);
        List<String> lines = new ArrayList<>();
        while (breaks.getPosition() < text.length() && lines.size() <= mostLines) {
            int start = breaks.getPosition();
            breaks.setPosition(breaks.nextOffset((float) Math.max(1, width)));
            lines.add(text.substring(start, breaks.getPosition()).strip());
        }
        return lines;
    }

    /** Drops the line that is one too many, and ends the one before it with an ellipsis. */
    private static List<String> cut(List<String> lines, Font font, double width) {
        List<String> kept = new ArrayList<>(lines.subList(0, lines.size() - 2));
        String last = lines.get(lines.size() - 2) + " " + lines.get(lines.size() - 1);
        while (!last.isEmpty() && Theme.width(last + "…", font) > width) {
            last = last.substring(0, last.offsetByCodePoints(last.length(), -1));
        }
        kept.add(last + "…");
        return kept;
    }

    private Picture set(List<String> lines) {
        double width = lines.stream()
                .mapToDouble(line -> Theme.width(line, font))
                .max()
                .orElse(0);
        return new Picture(width, lines.size() * lineHeight(), graphics -> {
            // The colour is given, so the pen's theme plays no part.
            Pen pen = new Pen(graphics, Theme.LIGHT);
            for (int i = 0; i < lines.size(); i++) {
                pen.text(lines.get(i), font, color, anchor * width, (i + 0.5) * lineHeight(), anchor);
            }
        });
    }
}
