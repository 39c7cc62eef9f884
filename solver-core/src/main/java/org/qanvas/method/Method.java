package org.qanvas.method;

/**
 * A way to solve networks. Implementations hold no state, and are given only networks whose obstacles their {@link
 * Profile} overcomes.
 */
public interface Method {
    Profile profile();

    /** Says at once whether it can take a network, and at what cost. */
    Assessment assess(PreparedNetwork network, Run run);

    /**
     * Refuses, before any work, if the distributions, states or measures that the run's options ask for are past its
     * limits. A method that can't tell beforehand does nothing.
     */
    default void requireAffordableStates(PreparedNetwork network, Run run) {}

    /**
     * Solves a network that {@link #assess} accepted.
     *
     * @throws SolverRefusal rather than be wrong, with a clause such as "it lost precision"
     */
    Solved solve(PreparedNetwork network, Run run);

    default String id() {
        return profile().id();
    }

    default boolean isExact() {
        return profile().accuracy().isExact();
    }

    default boolean simulates() {
        return profile().accuracy() == Accuracy.SIMULATED;
    }
}
