package org.qanvas.app.inspector;

import java.util.List;
import org.qanvas.app.drawing.Symbol;
import org.qanvas.edit.StationKinds;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;

/** The kinds of station that the inspector offers. To a model the first two are both queues, and rates tell them apart. */
enum StationKind {
    QUEUE("Queue", StationKinds.Kind.QUEUE),
    LOAD_DEPENDENT("Load-dependent", StationKinds.Kind.QUEUE),
    DELAY("Delay", StationKinds.Kind.DELAY),
    ROUTER("Router", StationKinds.Kind.ROUTER),
    FORK("Fork", StationKinds.Kind.FORK),
    JOIN("Join", StationKinds.Kind.JOIN);

    private final String text;
    private final StationKinds.Kind inModel;

    StationKind(String text, StationKinds.Kind inModel) {
        this.text = text;
        this.inModel = inModel;
    }

    static StationKind of(Station station) {
        return switch (StationKinds.Kind.of(station)) {
            case QUEUE -> station.rates() != null ? LOAD_DEPENDENT : QUEUE;
            case DELAY -> DELAY;
            case ROUTER -> ROUTER;
            case FORK -> FORK;
            case JOIN -> JOIN;
        };
    }

    String text() {
        return text;
    }

    /** The model with a station made into this kind. One that becomes load-dependent keeps its speed with every number of jobs. */
    Model convert(Model model, String name) {
        Station old = model.station(name).orElseThrow();
        if (of(old) == this) {
            return model;
        }
        Model changed = StationKinds.changed(model, name, inModel);
        Station station = changed.station(name).orElseThrow();
        return switch (this) {
            case QUEUE -> changed.with(station.withServers(Quantity.of(1)));
            case LOAD_DEPENDENT -> changed.with(station.withRates(equivalentRates(old.isJunction() ? station : old)));
            default -> changed;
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
