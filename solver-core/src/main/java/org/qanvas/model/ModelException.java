package org.qanvas.model;

import java.util.List;
import java.util.stream.Collectors;

/** A model, or a file that should hold one, can't be used. The message is meant for the model's author. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LISTED = 10;

    private final transient List<Problem> problems;

    public ModelException(String message) {
        this(Element.MODEL, message);
    }

    public ModelException(Element element, String message) {
        this(Cause.UNSPECIFIED, element, message);
    }

    public ModelException(Cause cause, Element element, String message) {
        this(List.of(Problem.of(cause, element, message)));
    }

    public ModelException(List<Problem> problems) {
        super(problems.stream().limit(MOST_LISTED).map(Problem::toString).collect(Collectors.joining("\n"))
                + (problems.size() > MOST_LISTED ? "\n… and " + (problems.size() - MOST_LISTED) + " more." : ""));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
