package org.qanvas.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with one element, and how to mend it. Two problems are equal if their elements and messages are.
 *
 * @param element the part of the model that is at fault
 * @param message sentences for the model's author
 * @param details the cause, and the other elements that it concerns
 */
public record Problem(Element element, String message, ProblemDetails details) {
    /**
     * Creates a problem with no details.
     *
     * @param element the part of the model that is at fault
     * @param message sentences for the model's author
     */
    public Problem(Element element, String message) {
        this(element, message, ProblemDetails.NONE);
    }

    /**
     * {@return a problem with a cause}
     *
     * @param cause the kind of problem
     * @param element the part of the model that is at fault
     * @param message sentences for the model's author
     * @param related the other elements at which it shows
     */
    public static Problem of(Cause cause, Element element, String message, Element... related) {
        return new Problem(
                element, message, ProblemDetails.NONE.withCause(cause).withRelated(List.of(related)));
    }

    /**
     * {@return whether an element is the faulty one, or one at which the problem shows}
     *
     * @param other any part of the model
     */
    public boolean concerns(Element other) {
        return element.equals(other) || details.related().contains(other);
    }

    // The details are left out, so that a problem still equals one that a program builds without them.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem problem && element.equals(problem.element) && message.equals(problem.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(element, message);
    }

    @Override
    public String toString() {
        return element.equals(Element.MODEL) ? message : element + ": " + message;
    }
}
