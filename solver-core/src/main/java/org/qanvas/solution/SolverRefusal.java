package org.qanvas.solution;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;

/** A solver can't take a valid model: because of its kind, its size, or precision that would be lost. */
public final class SolverRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Cause cause;
    private final transient @Nullable Element element;

    /**
     * Creates a refusal of the whole model, with no cause.
     *
     * @param reason sentences for the model's author
     */
    public SolverRefusal(String reason) {
        this(Cause.UNSPECIFIED, reason);
    }

    /**
     * Creates a refusal of the whole model.
     *
     * @param cause the kind of refusal
     * @param reason sentences for the model's author
     */
    public SolverRefusal(Cause cause, String reason) {
        this(cause, Element.MODEL, reason);
    }

    /**
     * Creates a refusal that one element gives rise to.
     *
     * @param cause the kind of refusal
     * @param element the part of the model that stands in the way
     * @param reason sentences for the model's author
     */
    public SolverRefusal(Cause cause, Element element, String reason) {
        super(reason);
        this.cause = cause;
        this.element = element;
    }

    /** {@return the kind of refusal} Like the element, it doesn't survive serialization. */
    public Cause cause() {
        return requireNonNullElse(cause, Cause.UNSPECIFIED);
    }

    /** {@return the part of the model that stands in the way, or {@link Element#MODEL}} */
    public Element element() {
        return requireNonNullElse(element, Element.MODEL);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
