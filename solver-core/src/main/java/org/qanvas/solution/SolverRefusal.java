package org.qanvas.solution;

/** A solver can't take a valid model: because of its kind, its size, or precision that would be lost. */
public final class SolverRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverRefusal(String reason) {
        super(reason);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
