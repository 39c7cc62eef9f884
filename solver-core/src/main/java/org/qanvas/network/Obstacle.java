package org.qanvas.network;

import java.util.List;
import java.util.stream.Collectors;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;

/**
 * Something in a valid network that takes its product form away.
 *
 * @param kind what methods declare that they can cope with
 * @param element the part of the model that stands in the way
 * @param label what it is, in the few words that fit on a card, such as "finite capacity"
 * @param message what it is, and how the model could do without it
 */
public record Obstacle(Kind kind, Element element, String label, String message) {
    private static final int MOST_NAMED = 3;

    /** The ways to lose product form. */
    public enum Kind {
        /** A queue with a waiting line, in whatever order, whose chains differ in their service times. */
        UNEQUAL_FCFS_TIMES,
        /** A station that can be full. */
        FINITE_CAPACITY,
        /** A queue that favours some of its chains. */
        PRIORITIES,
        /** A service time that isn't exponential, at a queue with a waiting line. */
        SERVICE_SHAPE,
        /** Arrivals that aren't a Poisson stream. Its element is the chain. */
        ARRIVAL_SHAPE,
        /** Waiting jobs that give up. */
        PATIENCE,
        /** Links that are chosen by a rule. */
        DISPATCH,
        /** Copies that are chosen by a rule. */
        BALANCE,
        /** Jobs that split into tasks. Its element is the fork. */
        FORK_JOIN,
        /** A region that can be full. Its element is the first of its stations that jobs visit. */
        REGION
    }

    /** The error that some obstacles become for work that can't cope with them, with a problem for each. */
    public static ModelException rejection(List<Obstacle> obstacles) {
        return new ModelException(obstacles.stream()
                .map(obstacle -> Problem.of(Cause.NO_PRODUCT_FORM, obstacle.element, obstacle.message))
                .toList());
    }

    /** The first few obstacles in words, such as "finite capacity at 'Disk' and 2 more". */
    public static String inBrief(List<Obstacle> obstacles) {
        String named = obstacles.stream()
                .limit(MOST_NAMED)
                .map(obstacle -> obstacle.label + (obstacle.kind == Kind.ARRIVAL_SHAPE ? " of '" : " at '")
                        + obstacle.element.name() + "'")
                .collect(Collectors.joining(", "));
        return obstacles.size() > MOST_NAMED ? named + " and " + (obstacles.size() - MOST_NAMED) + " more" : named;
    }
}
