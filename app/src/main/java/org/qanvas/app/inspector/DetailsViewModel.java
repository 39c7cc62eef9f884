package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.qanvas.app.document.Selection;
import org.qanvas.edit.Regions;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.Station;
import org.qanvas.model.StationDetails;
import org.qanvas.model.TimeShape;
import org.qanvas.model.WhenFull;
import org.qanvas.util.Numbers;

/** Whether the fields behind "More" are on view, for which chain, and what is set among them. It touches no control. */
final class DetailsViewModel {
    private static final String SEPARATOR = " · ";

    private final ReadOnlyObjectWrapper<View> view = new ReadOnlyObjectWrapper<>(new View(false, ""));
    private Selection subject = Selection.NONE;

    /** Whoever opens the fields by hand wants them for the next station too. */
    private boolean openedByHand;

    /** What is on view. The chain is the one last chosen, and need not visit the station. */
    record View(boolean open, String chain) {}

    ReadOnlyObjectProperty<View> view() {
        return view.getReadOnlyProperty();
    }

    /** Opens the fields for a newly selected element that uses any. They never close while one is being cleared. */
    void select(Model model, Selection selection) {
        if (!selection.equals(subject)) {
            subject = selection;
            // The chosen chain gives way to one that has something to show here.
            List<String> using = selection.stations().stream()
                    .limit(1)
                    .flatMap(station -> Visit.at(model, station).stream())
                    .filter(visit -> !ofVisit(model, visit).isEmpty())
                    .map(Visit::chain)
                    .toList();
            String chain = using.isEmpty() || using.contains(view.get().chain())
                    ? view.get().chain()
                    : using.get(0);
            view.set(new View(openedByHand || !summary(model, selection).isEmpty(), chain));
        }
    }

    void toggle() {
        openedByHand = !view.get().open();
        view.set(new View(openedByHand, view.get().chain()));
    }

    void choose(String chain) {
        view.set(new View(view.get().open(), chain));
    }

    /** The visit whose fields are shown: that of the chosen chain, or else the first. */
    Optional<Visit> visit(Model model, String station) {
        List<Visit> visits = Visit.at(model, station);
        return visits.stream()
                .filter(visit -> visit.chain().equals(view.get().chain()))
                .findFirst()
                .or(() -> visits.stream().findFirst());
    }

    /** What is set for the other chains at a visit's station; empty if nothing is. */
    static String besides(Model model, Visit shown) {
        return String.join(
                SEPARATOR,
                ofVisits(
                        model,
                        Visit.at(model, shown.station()).stream()
                                .filter(visit -> !visit.equals(shown))
                                .toList()));
    }

    /** What is set behind "More" for the selected stations or chain; empty if nothing is. */
    static String summary(Model model, Selection selection) {
        if (selection.stations().size() > 1) {
            long using = selection.stations().stream()
                    .flatMap(name -> model.station(name).stream())
                    .map(Station::details)
                    .filter(own -> own.capacity() != null || own.priority() != null || own.balance() != null)
                    .count();
            return using == 0 ? "" : "Set at " + Numbers.count((double) using, "station");
        }
        List<String> parts = selection
                .chain()
                .flatMap(model::chain)
                .map(DetailsViewModel::ofChain)
                .or(() -> selection.stations().stream()
                        .findFirst()
                        .flatMap(model::station)
                        .map(station -> ofStation(model, station)))
                .orElse(List.of());
        return String.join(SEPARATOR, parts);
    }

    private static List<String> ofChain(Chain chain) {
        List<String> parts = new ArrayList<>();
        if (chain.details().priority() != null) {
            parts.add("Priority " + chain.details().priority());
        }
        if (chain.details().arrivals().kind() != ShapeKind.EXPONENTIAL) {
            parts.add("Arrivals " + ShapeText.format(chain.details().arrivals()));
        }
        return parts;
    }

    private static List<String> ofStation(Model model, Station station) {
        StationDetails details = station.details();
        String name = station.name();
        List<String> parts = new ArrayList<>();
        if (!StationForm.suits(station) && QueueOrder.of(station) != QueueOrder.PS) {
            parts.add(QueueOrder.of(station).text());
        }
        if (details.capacity() != null) {
            parts.add("Capacity " + details.capacity() + (details.whenFull() == WhenFull.BLOCK ? ", blocks" : ""));
        }
        if (details.priority() != null) {
            parts.add(Settings.priority(name).textIn(model) + " priority");
        }
        if (details.balance() != null) {
            parts.add(Settings.balance(name).textIn(model));
        }
        Regions.holding(model, name).forEach(region -> parts.add("In " + region.name()));
        parts.addAll(ofVisits(model, Visit.at(model, name)));
        return parts;
    }

    private static List<String> ofVisits(Model model, List<Visit> visits) {
        List<String> parts = new ArrayList<>();
        for (Visit visit : visits) {
            List<String> set = ofVisit(model, visit);
            if (!set.isEmpty()) {
                parts.add(visit.chain() + ": " + String.join(", ", set));
            }
        }
        return parts;
    }

    /** A router's dispatch is on its first screen. */
    static boolean hidesDispatch(Model model, Visit visit) {
        return model.station(visit.station())
                .filter(station -> station.details().junction() != Junction.ROUTER)
                .isPresent();
    }

    private static List<String> ofVisit(Model model, Visit visit) {
        ChainDetails details = visit.details(model);
        List<String> parts = new ArrayList<>();
        TimeShape shape = visit.shape().in(model);
        if (shape.kind() != ShapeKind.EXPONENTIAL) {
            parts.add(ShapeText.format(shape));
        }
        if (details.patience().containsKey(visit.station())) {
            parts.add("patience " + details.patience().get(visit.station()));
        }
        if (details.dispatch().containsKey(visit.station()) && hidesDispatch(model, visit)) {
            parts.add(visit.dispatch().textIn(model).toLowerCase(Locale.ROOT));
        }
        visit.changes(model).forEach(other -> parts.add("becomes " + other));
        return parts;
    }
}
