package org.qanvas.solution;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qanvas.util.Maps;

/** The parts of a solution that few programs need. Immutable: each {@code with} method returns a changed copy. */
public final class SolutionDetails {
    /** No details. */
    public static final SolutionDetails NONE = new SolutionDetails();

    private List<Note> notes = List.of();
    private Map<Figure, Double> figures = Map.of();
    private Map<Figure, Interval> intervals = Map.of();

    private SolutionDetails() {}

    /** {@return the sentences of {@link Solution#notes()}, each with its cause and its element} */
    public List<Note> notes() {
        return notes;
    }

    /**
     * {@return these details with other notes}
     *
     * @param value the notes, in the order in which they are read
     */
    public SolutionDetails withNotes(List<Note> value) {
        return copy(changed -> changed.notes = List.copyOf(value));
    }

    /** {@return the figures that have no other place in a solution, such as drop rates and percentiles} */
    public Map<Figure, Double> figures() {
        return figures;
    }

    /**
     * {@return these details with other further figures}
     *
     * @param value finite numbers, in the order in which results list them
     */
    public SolutionDetails withFigures(Map<Figure, Double> value) {
        return copy(changed -> changed.figures = Maps.copy(value));
    }

    /** {@return the 95 % interval of every figure that was simulated} */
    public Map<Figure, Interval> intervals() {
        return intervals;
    }

    /**
     * {@return these details with other intervals}
     *
     * @param value by figure, its interval
     */
    public SolutionDetails withIntervals(Map<Figure, Interval> value) {
        return copy(changed -> changed.intervals = Maps.copy(value));
    }

    private SolutionDetails copy(Consumer<SolutionDetails> change) {
        SolutionDetails copy = new SolutionDetails();
        copy.notes = notes;
        copy.figures = figures;
        copy.intervals = intervals;
        change.accept(copy);
        return copy;
    }

    private List<@Nullable Object> parts() {
        return Arrays.<@Nullable Object>asList(notes, figures, intervals);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SolutionDetails that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "SolutionDetails" + parts();
    }
}
