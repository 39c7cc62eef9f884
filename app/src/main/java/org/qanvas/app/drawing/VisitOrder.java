package org.qanvas.app.drawing;

import java.util.Objects;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.model.TimeShape;
import org.qanvas.network.StationRules;

/**
 * Tells whether the order may matter in which a chain that is given by visits passes its stations. It does without product form.
 * This goes by what is written and evaluates nothing, so that it takes no time. It errs towards yes, since the order as written is never a wrong one to draw.
 */
final class VisitOrder {
    private VisitOrder() {}

    static boolean mayMatter(Model model) {
        return !model.details().regions().isEmpty()
                || model.chains().stream().map(Chain::details).anyMatch(VisitOrder::hasRules)
                || model.stations().stream()
                        .anyMatch(station -> hasRules(station.details()) || mindsTimes(model, station));
    }

    private static boolean hasRules(ChainDetails chain) {
        return chain.arrivals().kind() != ShapeKind.EXPONENTIAL
                || !chain.patience().isEmpty()
                || !chain.dispatch().isEmpty();
    }

    private static boolean hasRules(StationDetails station) {
        return station.capacity() != null
                || station.priority() != null
                || station.balance() != null
                || station.junction() == Junction.FORK;
    }

    /** A queue with a waiting line keeps product form only for one exponential time. */
    private static boolean mindsTimes(Model model, Station station) {
        if (StationRules.Order.of(station).isSymmetric()) {
            return false;
        }
        String name = station.name();
        return model.chains().stream()
                                .map(chain -> chain.service().get(name))
                                .filter(Objects::nonNull)
                                .distinct()
                                .count()
                        > 1
                || model.chains().stream()
                        .anyMatch(chain -> chain.details()
                                        .shapes()
                                        .getOrDefault(name, TimeShape.EXPONENTIAL)
                                        .kind()
                                != ShapeKind.EXPONENTIAL);
    }
}
