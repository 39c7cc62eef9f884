package org.qanvas.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qanvas.method.GeneralNotes;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ShapeKind;
import org.qanvas.network.ChainRules;
import org.qanvas.network.Network;
import org.qanvas.solution.Note;

/** What a simulation of a network takes for granted, and what it is known to estimate badly. */
final class Caveats {
    /** From this squared coefficient of variation on, a Pareto time has no fourth moment, and so its queue no variance. */
    private static final double HEAVY_PARETO_SCV = 1.0 / 8;

    private Caveats() {}

    static List<Note> of(Network network, Request request) {
        List<Note> notes = new ArrayList<>(GeneralNotes.of(
                network, !network.hasProductForm() || !request.percentiles().isEmpty()));
        for (int r = 0; r < network.chains().size(); r++) {
            notes.addAll(heavyTails(network, r));
        }
        return notes;
    }

    private static List<Note> heavyTails(Network network, int chain) {
        ChainRules rules = network.rules().chains().get(chain);
        return network.model().chains().get(chain).details().shapes().entrySet().stream()
                .filter(shape -> shape.getValue().kind() == ShapeKind.PARETO)
                .map(Map.Entry::getKey)
                .filter(station -> {
                    int k = network.stationIndex(station);
                    return k >= 0
                            && rules.shape(k).scv() >= HEAVY_PARETO_SCV
                            && !network.rules().stations().get(k).order().isSymmetric();
                })
                .map(
                        station -> new Note(
                                Cause.IMPRECISE,
                                Element.station(station),
                                "The Pareto times at '" + station
                                        + "' have so long a tail that a run seldom sees enough of it. The mean wait there is often above its interval; percentiles are safer."))
                .toList();
    }
}
