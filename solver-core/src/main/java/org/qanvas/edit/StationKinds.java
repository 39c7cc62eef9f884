package org.qanvas.edit;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Role;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.util.Maps;

/** Turns a station into another kind. {@link SideEffects} tells what it loses by that. */
public final class StationKinds {
    /** The kinds that a model file names. */
    public enum Kind {
        QUEUE,
        DELAY,
        ROUTER,
        FORK,
        JOIN;

        private @Nullable Junction junction() {
            return switch (this) {
                case QUEUE, DELAY -> null;
                case ROUTER -> Junction.ROUTER;
                case FORK -> Junction.FORK;
                case JOIN -> Junction.JOIN;
            };
        }

        public static Kind of(Station station) {
            return Stream.of(ROUTER, FORK, JOIN)
                    .filter(kind -> kind.junction() == station.details().junction())
                    .findFirst()
                    .orElse(station.kind() == Station.Kind.QUEUE ? QUEUE : DELAY);
        }

        public boolean isJunction() {
            return junction() != null;
        }
    }

    private StationKinds() {}

    /** The model with a station of another kind, and without the times, rows and fields that no longer apply to it. */
    public static Model changed(Model model, String name, Kind kind) {
        Station old = model.station(name)
                .orElseThrow(() -> new ModelException(
                        Cause.UNKNOWN_NAME, Element.station(name), "The model has none of this name."));
        Kind was = Kind.of(old);
        if (was == kind) {
            return model;
        }
        return model.with(station(old, kind))
                .withChains(model.chains().stream()
                        .map(chain -> chain.service().containsKey(name)
                                ? withLinks(withTimes(chain, name, was, kind), name, was, kind)
                                : chain)
                        .toList());
    }

    private static Station station(Station old, Kind kind) {
        Junction junction = kind.junction();
        if (junction != null) {
            return Station.junction(old.name(), junction).withPosition(old.position());
        }
        StationDetails details = old.details()
                .withJunction(null)
                .withNeeded(null)
                .withWaitingOrder(null)
                .withPriority(null);
        // A group's rates are what makes it one, and a delay has none.
        Role role = old.role() instanceof Role.ComponentGroup ? null : old.role();
        return (kind == Kind.QUEUE ? Station.queue(old.name()) : Station.delay(old.name()))
                .withPosition(old.position())
                .withRole(role)
                .withDetails(details.withActiveFollowsUnits(false));
    }

    private static Chain withTimes(Chain chain, String station, Kind was, Kind kind) {
        ChainDetails details = chain.details();
        Chain patient = chain.withDetails(details.withPatience(Maps.without(details.patience(), station))
                .withShapes(kind.isJunction() ? Maps.without(details.shapes(), station) : details.shapes()));
        if (kind.isJunction()) {
            return Junctions.withoutTime(patient, station);
        }
        return was.isJunction() ? Placeholders.put(patient, station, Links.defaultService(chain)) : patient;
    }

    private static Chain withLinks(Chain chain, String station, Kind was, Kind kind) {
        Map<String, Quantity> row = chain.routing().row(station);
        if (kind == Kind.FORK) {
            return Junctions.withTypedRow(chain, station, Maps.transform(row, to -> to, probability -> Quantity.of(1)))
                    .withDetails(chain.details()
                            .withDispatch(Maps.without(chain.details().dispatch(), station))
                            .withBecomes(Maps.without(chain.details().becomes(), station)));
        }
        return was == Kind.FORK
                ? row.keySet().stream()
                        .reduce(chain, (own, to) -> Links.sharing(own, new Routing.Link(station, to)), (a, b) -> b)
                : chain;
    }
}
