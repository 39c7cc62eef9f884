package org.qanvas.model;

import java.util.List;

/** The speed of a load-dependent queue with n jobs present, as a factor on its service rate. */
public sealed interface Rates {
    /**
     * Rates that are listed.
     *
     * @param values the positive factors for n = 1, 2, …; the last one holds from there on
     */
    record Table(List<Quantity> values) implements Rates {
        /**
         * Creates a table with an unmodifiable copy of the list.
         *
         * @param values the positive factors for n = 1, 2, …; the last one holds from there on
         */
        public Table {
            values = List.copyOf(values);
        }
    }

    /**
     * Rates that are computed.
     *
     * @param text an expression in {@code n} and the parameters, such as {@code min(n, cores)}; positive from n = 1 on
     */
    record Formula(String text) implements Rates {}
}
