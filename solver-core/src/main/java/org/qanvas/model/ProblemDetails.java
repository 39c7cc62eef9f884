package org.qanvas.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a program needs to know about a problem. Immutable: each {@code with} method returns a changed copy. */
public final class ProblemDetails {
    /** No cause and no related elements. */
    public static final ProblemDetails NONE = new ProblemDetails(Cause.UNSPECIFIED, List.of());

    private final Cause cause;
    private final List<Element> related;

    private ProblemDetails(Cause cause, List<Element> related) {
        this.cause = cause;
        this.related = List.copyOf(related);
    }

    /** {@return the kind of problem} */
    public Cause cause() {
        return cause;
    }

    /** {@return the other elements at which the problem shows, such as the station where a chain's route ends} */
    public List<Element> related() {
        return related;
    }

    /**
     * {@return these details with another cause}
     *
     * @param value the kind of problem
     */
    public ProblemDetails withCause(Cause value) {
        return new ProblemDetails(value, related);
    }

    /**
     * {@return these details with other related elements}
     *
     * @param value the other elements at which the problem shows
     */
    public ProblemDetails withRelated(List<Element> value) {
        return new ProblemDetails(cause, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProblemDetails details
                && cause.equals(details.cause)
                && related.equals(details.related);
    }

    @Override
    public int hashCode() {
        return Objects.hash(cause, related);
    }

    @Override
    public String toString() {
        return "ProblemDetails[cause=" + cause + ", related=" + related + "]";
    }
}
