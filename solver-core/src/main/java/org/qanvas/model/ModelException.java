package org.qanvas.model;

import java.util.List;
import java.util.stream.Collectors;

/** A model, or a file that should hold one, can't be used. The message is meant for the model's author. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    /** The message lists this many problems and counts the rest, so that it stays readable. */
    private static final int MOST_LISTED = 10;

    private final transient List<Problem> problems;

    /**
     * Creates an exception for one problem of the whole model, with no cause.
     *
     * @param message sentences for the model's author
     */
    public ModelException(String message) {
        this(Cause.UNSPECIFIED, Element.MODEL, message);
    }

    /**
     * Creates an exception for one problem, with no cause.
     *
     * @param element the part of the model that is at fault; the message starts with it unless it is {@link
     *     Element#MODEL}
     * @param message sentences for the model's author
     */
    public ModelException(Element element, String message) {
        this(Cause.UNSPECIFIED, element, message);
    }

    /**
     * Creates an exception for one problem.
     *
     * @param cause the kind of problem
     * @param element the part of the model that is at fault; the message starts with it unless it is {@link
     *     Element#MODEL}
     * @param message sentences for the model's author
     */
    public ModelException(Cause cause, Element element, String message) {
        this(List.of(Problem.of(cause, element, message)));
    }

    /**
     * Creates an exception whose message has a line for each of the first ten problems, and counts the rest.
     *
     * @param problems what is wrong, in the order in which it should be read
     */
    public ModelException(List<Problem> problems) {
        super(problems.stream().limit(MOST_LISTED).map(Problem::toString).collect(Collectors.joining("\n"))
                + (problems.size() > MOST_LISTED ? "\n… and " + (problems.size() - MOST_LISTED) + " more." : ""));
        this.problems = List.copyOf(problems);
    }

    /** {@return all problems, also those that the message only counts} They don't survive serialization. */
    public List<Problem> problems() {
        return problems;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
