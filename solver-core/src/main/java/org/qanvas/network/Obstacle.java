package org.qanvas.network;

import java.util.List;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;

/**
 * Something in a valid network that takes its product form away.
 *
 * @param kind what methods declare that they can cope with
 * @param element the part of the model that stands in the way
 * @param message what it is, and how the model could do without it
 */
public record Obstacle(Kind kind, Element element, String message) {
    /** The ways to lose product form. */
    public enum Kind {
        /** A first-come-first-served queue whose chains differ in their service times. */
        UNEQUAL_FCFS_TIMES
    }

    /** The error that some obstacles become for work that can't cope with them, with a problem for each. */
    public static ModelException rejection(List<Obstacle> obstacles) {
        return new ModelException(obstacles.stream()
                .map(obstacle -> Problem.of(Cause.NO_PRODUCT_FORM, obstacle.element, obstacle.message))
                .toList());
    }
}
