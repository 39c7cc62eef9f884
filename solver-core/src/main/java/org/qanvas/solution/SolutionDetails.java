package org.qanvas.solution;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a solution that few programs need. Immutable: each {@code with} method returns a changed copy. */
public final class SolutionDetails {
    /** No details. */
    public static final SolutionDetails NONE = new SolutionDetails(List.of());

    private final List<Note> notes;

    private SolutionDetails(List<Note> notes) {
        this.notes = List.copyOf(notes);
    }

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
        return new SolutionDetails(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SolutionDetails details && notes.equals(details.notes);
    }

    @Override
    public int hashCode() {
        return notes.hashCode();
    }

    @Override
    public String toString() {
        return "SolutionDetails[notes=" + notes + "]";
    }
}
