package org.qanvas.app.playback;

import java.util.List;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.qanvas.app.plot.RunningMeanChart;
import org.qanvas.util.Durations;
import org.qanvas.util.Numbers;

/** The words and numbers beside a run's chart. */
final class Readouts {
    private static final int DIGITS = 4;
    private static final int PACE_DIGITS = 2;

    private final ReadOnlyStringWrapper clock = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper mean = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper commentary = new ReadOnlyStringWrapper("");

    ReadOnlyStringProperty clock() {
        return clock.getReadOnlyProperty();
    }

    /** The chosen figure's mean from the start to the clock's time. */
    ReadOnlyStringProperty mean() {
        return mean.getReadOnlyProperty();
    }

    /** Why the run can't go on, the last event after a step, or else how fast it goes. */
    ReadOnlyStringProperty commentary() {
        return commentary.getReadOnlyProperty();
    }

    void read(Frame frame, List<RunningMeanChart.Point> curve) {
        clock.set(Durations.text(frame.time(), frame.network().model().timeUnit(), DIGITS));
        mean.set(
                curve.isEmpty()
                        ? "–"
                        : Numbers.rounded(curve.get(curve.size() - 1).value(), DIGITS));
    }

    /** Says a sentence, unless the frame has trouble to tell. */
    void comment(Frame frame, String sentence) {
        commentary.set(frame.trouble().orElse(sentence));
    }

    /** The pace is the model's time that a second shows at the usual speed. */
    static String howFast(Frame frame, double pace, Speed speed) {
        String unit = frame.network().model().timeUnit();
        return "A second shows " + Durations.text(pace * speed.factor(), unit, PACE_DIGITS)
                + (unit.isBlank() ? " units of time." : ".")
                + (speed.showsMoves() ? "" : " Single moves are too fast to draw.");
    }
}
