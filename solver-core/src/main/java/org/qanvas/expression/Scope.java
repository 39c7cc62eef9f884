package org.qanvas.expression;

import org.jspecify.annotations.Nullable;

/** Gives the names in an expression their meaning. A method throws {@link Unknown} for a name that has none. */
@FunctionalInterface
public interface Scope {
    Formula variable(String name);

    default Formula count(String station, @Nullable String chain) {
        throw new Unknown("n(…) counts jobs, so it belongs in a measure. Use a number or a parameter here.");
    }

    default Formula groupUp(String group) {
        throw new Unknown("up(…) depends on the state, so it belongs in a measure. Use a number or a parameter here.");
    }

    /** Explains why a name has no meaning. */
    final class Unknown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Unknown(String message) {
            super(message);
        }
    }
}
