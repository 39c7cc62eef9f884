package org.qanvas.app.inspector;

import java.util.Objects;
import java.util.function.BiFunction;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.TypedRates;
import org.qanvas.app.inspector.ModelGrid.Column;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.edit.Bypass;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Role;
import org.qanvas.model.Station;

/** The cells in the stations' rows of the model table. */
record StationEntries(Model model, SolveStatus status) {
    private static final Quantity NO_TIME = Quantity.of(0);

    Entry at(Station station, Column column) {
        return switch (column.part()) {
            case NAME -> Entry.BLANK;
            case SERVERS -> serversEntry(station);
            case COPIES -> copiesEntry(station);
            case RATES -> ratesEntry(station);
            case SERVICE ->
                serviceEntry(station.name(), model.chain(column.chain()).orElseThrow());
            case VISITS ->
                visitsEntry(station.name(), model.chain(column.chain()).orElseThrow());
            default -> new DetailEntries(model).at(station, column);
        };
    }

    /** Only such a queue takes servers or rates. A delay has none, and a group's follow from its units. */
    private static boolean isPlainQueue(Station station) {
        return station.kind() == Station.Kind.QUEUE && !(station.role() instanceof Role.ComponentGroup);
    }

    private static Entry serversEntry(Station station) {
        if (!isPlainQueue(station)) {
            return Entry.fixed(station.kind() == Station.Kind.DELAY && !station.isJunction() ? "∞" : "");
        }
        Target servers = Target.of(Target.Kind.SERVERS, station.name());
        String shown = station.rates() != null ? "" : Objects.toString(station.servers(), "1");
        return Entry.ofNumber(shown, (old, typed) -> typed.isBlank() ? old : servers.set(old, Editor.quantity(typed)));
    }

    /** More copies of a delay change nobody's time, and a group can't have any. */
    static boolean showsCopies(Station station) {
        return isPlainQueue(station) || station.details().copies() != null;
    }

    /** Clearing its copies makes a station a single one. */
    private static Entry copiesEntry(Station station) {
        if (!showsCopies(station)) {
            return Entry.BLANK;
        }
        Target copies = Target.of(Target.Kind.COPIES, station.name());
        return Entry.ofNumber(
                Objects.toString(station.details().copies(), "1"),
                (old, typed) -> copies.set(old, typed.isBlank() ? Quantity.of(1) : Editor.quantity(typed)));
    }

    private static Entry ratesEntry(Station station) {
        Rates rates = station.rates();
        String shown = rates == null ? "" : TypedRates.format(rates);
        return isPlainQueue(station)
                ? Entry.ofText(
                        shown,
                        (old, typed) ->
                                withRates(old, old.station(station.name()).orElseThrow(), typed))
                : Entry.fixed(shown);
    }

    /** Clearing its rates makes a station a single server. */
    private static Model withRates(Model old, Station station, String typed) {
        if (!typed.isBlank()) {
            return old.with(station.withRates(TypedRates.parse(typed)));
        }
        return station.rates() == null ? old : old.with(station.withServers(Quantity.of(1)));
    }

    /** Clearing a service time takes the station off the chain. */
    private Entry serviceEntry(String station, Chain chain) {
        if (model.station(station).filter(Station::isJunction).isPresent()
                && chain.service().getOrDefault(station, NO_TIME).equals(NO_TIME)) {
            return Entry.fixed(chain.service().containsKey(station) ? NO_TIME.text() : "");
        }
        Target service = Target.of(Target.Kind.SERVICE, station, chain.name());
        BiFunction<Model, String, Model> change = (old, typed) -> typed.isBlank()
                ? old.with(Bypass.leaving(old, old.chain(chain.name()).orElseThrow(), station))
                : Editor.typed(old, service, typed);
        return Entry.ofNumber(chain.service().get(station), change).markedIf(service.isDefault(model));
    }

    private Entry visitsEntry(String station, Chain chain) {
        if (!chain.service().containsKey(station)) {
            return Entry.BLANK;
        }
        return chain.routing().isEmpty()
                ? Entry.ofTarget(Target.of(Target.Kind.VISITS, station, chain.name()), model)
                : Entry.fixed(ModelGrid.visits(status, station, chain.name()));
    }
}
