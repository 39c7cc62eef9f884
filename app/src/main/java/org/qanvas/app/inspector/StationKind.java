package org.qanvas.app.inspector;

import java.util.List;
import org.qanvas.app.drawing.Symbol;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;

/** The kinds of station that the inspector offers. A model knows only queues and delays, and rates tell the first two apart. */
enum StationKind {
    QUEUE("Queue"),
    LOAD_DEPENDENT("Load-dependent"),
    DELAY("Delay");

    private final String text;

    StationKind(String text) {
        this.text = text;
    }

    static StationKind of(Station station) {
        if (station.kind() == Station.Kind.DELAY) {
            return DELAY;
        }
        return station.rates() != null ? LOAD_DEPENDENT : QUEUE;
    }

    String text() {
        return text;
    }

    /** A station made into this kind. One that becomes load-dependent keeps its speed with every number of jobs. */
    Station convert(Station old) {
        return switch (this) {
            case QUEUE -> old.withServers(Quantity.of(1));
            case LOAD_DEPENDENT -> old.withRates(equivalentRates(old));
            case DELAY -> old.asDelay();
        };
    }

    private static Rates equivalentRates(Station station) {
        if (station.kind() == Station.Kind.DELAY) {
            return new Rates.Formula("n");
        }
        return Symbol.hasSeveralServers(station)
                ? new Rates.Formula("min(n, " + station.servers() + ")")
                : new Rates.Table(List.of(Quantity.of(1)));
    }
}
