package org.qanvas.method;

import java.util.Optional;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/**
 * Whether a method can take a network, and at what cost.
 *
 * @param refusal why not, with a clause such as "it takes one chain" for its message
 */
public record Assessment(Method method, Cost cost, Optional<SolverRefusal> refusal) {
    /** For a method that takes the network if the cost is within the run's limits. */
    public static Assessment costing(Method method, Cost cost, SolveOptions options) {
        return new Assessment(method, cost, cost.refusal(options));
    }

    /** For a method that can't take the network at any cost. */
    public static Assessment refusing(Method method, SolverRefusal refusal) {
        return new Assessment(method, Cost.IMPOSSIBLE, Optional.of(refusal));
    }

    public boolean accepts() {
        return refusal.isEmpty();
    }

    /** The refusal's clause, for display; empty if the method accepts. */
    public String reason() {
        return refusal.map(SolverRefusal::getMessage).orElse("");
    }
}
