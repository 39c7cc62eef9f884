package org.qanvas.app.plot;

import java.util.Optional;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.util.Numbers;

/**
 * What the user has added to a chart.
 *
 * @param title empty for the chart's own
 */
public record ChartEdits(String title, Optional<TargetLine> target) {
    public static final ChartEdits NONE = new ChartEdits("", Optional.empty());
    private static final int LONGEST_TITLE = 200;

    /**
     * A typed title, on one line.
     *
     * @throws ModelException if it is too long to fit above a chart
     */
    public static String readTitle(String typed) {
        return line(typed, "title", LONGEST_TITLE);
    }

    static String line(String typed, String what, int longest) {
        String line = typed.replaceAll("[\\p{Cc}\\s]+", " ").strip();
        int length = line.codePointCount(0, line.length());
        if (length > longest) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE,
                    Element.MODEL,
                    "The " + what + " has " + Numbers.count(length) + " characters. Shorten it to " + longest + ".");
        }
        return line;
    }

    public String titleOf(Chart chart) {
        return title.isEmpty() ? chart.title() : title;
    }
}
