package org.qanvas.engine;

import org.qanvas.method.Method;
import org.qanvas.solution.SolverRefusal;

/** Rewords refusals for the place where they are shown, and keeps their cause and element. */
public final class Refusals {
    private Refusals() {}

    public static SolverRefusal reworded(SolverRefusal refusal, String message) {
        return new SolverRefusal(refusal.cause(), refusal.element(), message);
    }

    /** A refusal that begins with the name of the method that refused. */
    static SolverRefusal naming(Method method, SolverRefusal refusal) {
        SolverRefusal named = reworded(refusal, method.id() + " can't take this model: " + refusal.getMessage());
        named.initCause(refusal);
        return named;
    }

    /** A refusal as it was before the method's name was put first, for a table whose row already has that name. */
    public static SolverRefusal withoutName(SolverRefusal refusal) {
        return refusal.getCause() instanceof SolverRefusal unnamed ? unnamed : refusal;
    }

    /** A further sentence of the note on why a model was simulated. */
    static String asAside(Method exact, SolverRefusal clause) {
        return " " + exact.id() + " can't solve it exactly: " + clause.getMessage() + ".";
    }
}
