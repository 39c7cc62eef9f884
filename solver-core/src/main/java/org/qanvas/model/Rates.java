package org.qanvas.model;

import java.util.List;

/** The speed of a load-dependent queue with n jobs present, as a factor on its service rate. */
public sealed interface Rates {
    /** Factors for n = 1, 2, …; the last one holds from there on. */
    record Table(List<Quantity> values) implements Rates {
        public Table {
            values = List.copyOf(values);
        }
    }

    /** An expression in {@code n} and the parameters. */
    record Formula(String text) implements Rates {}
}
