package org.qanvas.app.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.edit.BaselineRestoration;
import org.qanvas.edit.Bypass;
import org.qanvas.edit.Components;
import org.qanvas.edit.Duplicates;
import org.qanvas.edit.Junctions;
import org.qanvas.edit.Links;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.edit.Pasting;
import org.qanvas.edit.Regions;
import org.qanvas.edit.Renames;
import org.qanvas.edit.StationFragments;
import org.qanvas.edit.Target;
import org.qanvas.edit.TypedTimes;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;

/** The edits that several parts of the window offer, each as one step of the document's history. */
public record Editor(Document document) {
    /** A chain has no place on the canvas, so any position will do. */
    private static final Position NOWHERE = new Position(0, 0);

    /** Adds a station, spliced into a link if one is given. */
    public void addStation(PaletteItem item, Position place, Selection link) {
        String name = item.freeName(document.model());
        Model before = document.model();
        Room room = spliced(item.addTo(before, place), name, link);
        document.edit("Add " + name, model -> room.model(), Selection.ofStations(List.of(name)));
        document.explainAlso(RegionEdits.sentence(before, room.model(), name));
        document.explainAlso(room.sentence());
    }

    /** Puts a station into the selected link, or adds it to the selected chain's visits, and finds it room. */
    public static Room spliced(Model model, String station, Selection link) {
        Optional<Chain> owner = link.chain()
                .filter(chain -> model.station(station).map(Station::role).isEmpty())
                .flatMap(model::chain);
        if (owner.isPresent() && link.link().isPresent()) {
            Routing.Link way = link.link().get();
            Model routed = Junctions.edit(
                    model,
                    owner.get(),
                    chain -> chain.routing().isEmpty()
                            ? visitingAfter(chain, way.from(), station)
                            : Links.splice(chain, way, station));
            return Room.inLink(RegionEdits.withSpliced(routed, station, way), station, way);
        }
        return new Room(
                Room.settled(
                        owner.map(chain -> Junctions.edit(model, chain, own -> Links.visiting(own, station)))
                                .orElse(model),
                        List.of(station)),
                0);
    }

    /** A chain that is given by visits passes its stations in the order of its service times. */
    private static Chain visitingAfter(Chain chain, String earlier, String station) {
        Chain visiting = Links.visiting(chain, station);
        List<String> order = new ArrayList<>(visiting.service().keySet());
        order.remove(station);
        order.add(order.indexOf(earlier) + 1, station);
        Map<String, Quantity> service = new LinkedHashMap<>();
        order.forEach(
                name -> service.put(name, requireNonNull(visiting.service().get(name))));
        return visiting.withService(service);
    }

    /** Adds a chain that starts at the first of some stations, and visits them all. */
    public void addChain(PaletteItem item, List<String> stations) {
        if (stations.isEmpty()) {
            throw new ModelException(
                    Cause.INCOMPLETE,
                    Element.MODEL,
                    "A chain starts at a station. Add a station, then drop the chain on it.");
        }
        String name = item.freeName(document.model());
        document.edit(
                "Add " + name,
                model -> changed(
                        item.addTo(model, NOWHERE),
                        name,
                        chain -> stations.stream().reduce(chain, Links::visiting, (a, b) -> b)),
                Selection.ofChain(name));
    }

    public void changeChain(String action, String name, UnaryOperator<Chain> change) {
        document.edit(action, model -> changed(model, name, change));
    }

    public void changeStation(String action, String name, UnaryOperator<Station> change) {
        document.edit(
                action,
                model -> model.station(name).map(change).map(model::with).orElse(model));
    }

    /** Adds a link to a chain, or for an empty name to a new closed chain. A link between a component group and a repair facility, in either direction, has that facility repair the group instead. */
    public void link(String chain, Routing.Link link) {
        String name = orNewChain(chain);
        boolean repairs = asRepair(document.model(), link).isPresent();
        document.edit(
                repairs ? "Change the facility" : "Link",
                model -> linked(model, name, link),
                repairs ? document.selection() : Selection.ofChain(name));
    }

    /** Links each selected station to the one that was picked after it, for the active chain if it visits any of them. The last stays selected, to go on from. */
    public void linkInOrder() {
        List<String> stations = document.selection().stations();
        String chain = orNewChain(chainAmong(stations));
        Model result = document.model();
        for (int i = 1; i < stations.size(); i++) {
            result = linked(result, chain, new Routing.Link(stations.get(i - 1), stations.get(i)));
        }
        Model linked = result;
        document.edit(
                "Link",
                model -> linked,
                Selection.ofStations(stations.subList(Math.max(0, stations.size() - 1), stations.size())));
    }

    /** The active chain, unless it has a route elsewhere and another visits the first of some stations. */
    public String chainAmong(List<String> stations) {
        String active = document.activeChain();
        boolean isElsewhere = document.model()
                .chain(active)
                .filter(chain -> !chain.service().isEmpty()
                        && Collections.disjoint(chain.service().keySet(), stations))
                .isPresent();
        return document.model().chains().stream()
                .filter(chain ->
                        isElsewhere && !stations.isEmpty() && chain.service().containsKey(stations.get(0)))
                .map(Chain::name)
                .findFirst()
                .orElse(active);
    }

    private String orNewChain(String chain) {
        return chain.isEmpty() ? PaletteItem.CLOSED_CHAIN.freeName(document.model()) : chain;
    }

    private static Model linked(Model model, String chain, Routing.Link link) {
        return asRepair(model, link)
                .map(way -> Components.repairedBy(model, way.from(), way.to()))
                .orElseGet(() -> changed(
                        model.chain(chain).isPresent() ? model : PaletteItem.CLOSED_CHAIN.addTo(model, NOWHERE),
                        chain,
                        own -> Links.add(own, link)));
    }

    /** A link as from a group to a facility, if it joins two such. */
    private static Optional<Routing.Link> asRepair(Model model, Routing.Link link) {
        return Stream.of(link, new Routing.Link(link.to(), link.from()))
                .filter(way -> Components.units(model, way.from()).isPresent()
                        && Components.facilities(model).contains(way.to()))
                .findFirst();
    }

    public void rename(Element element, String name) {
        boolean selectable = element.type() == Element.Type.STATION || element.type() == Element.Type.CHAIN;
        document.edit(
                "Rename " + element.name(),
                model -> element.type() == Element.Type.STATION
                        ? Components.rename(model, element.name(), name.strip())
                        : Renames.rename(model, element, name.strip()),
                selectable ? Selection.of(new Element(element.type(), name.strip())) : document.selection());
    }

    /** Sets a number as it was typed. */
    public void set(Target target, String typed) {
        document.edit("Change " + target, model -> typed(model, target, typed));
    }

    /** The model with a number as it was typed, with or without a unit. A blank number of active units makes all units active. */
    public static Model typed(Model model, Target target, String typed) {
        if (typed.isBlank() && target.kind() == Target.Kind.ACTIVE) {
            return Components.withActiveFollowing(model, target.names().get(0));
        }
        requireText(typed);
        Model withUnit = TypedTimes.withUnitOf(typed, model);
        return target.set(withUnit, TypedTimes.read(typed, target, withUnit));
    }

    /** Takes a station off one chain. */
    public void leave(String chain, String station) {
        document.edit("Leave " + station, model -> changed(model, chain, own -> Bypass.leaving(model, own, station)));
    }

    /** Goes back to a baseline in the drawing as it is now, and says which sliders and measures couldn't come along. */
    public void restore(WhatIf.Scenario baseline) {
        BaselineRestoration restoration =
                BaselineRestoration.of(document.model(), AutoLayout.complete(baseline.model()));
        document.edit("Go back to " + baseline.name(), model -> Placement.drawnLike(model, restoration.model()));
        document.explain(restoration.sentence().orElse(""));
    }

    /** Makes a group that the condition left out one that the system needs. */
    public void require(String group) {
        document.edit("Add " + group + " to the condition", model -> Components.requiring(model, group));
    }

    public void pin(Target target) {
        changeSliders(
                "Pin a slider",
                sliders -> Stream.concat(
                                sliders,
                                Stream.of(target.unshadowed(document.model()).toString()))
                        .distinct());
    }

    public void unpin(Target target) {
        changeSliders(
                "Unpin a slider",
                sliders -> sliders.filter(
                        text -> !NameWithArguments.parse(text).equals(NameWithArguments.parse(target.toString()))));
    }

    private void changeSliders(String action, UnaryOperator<Stream<String>> change) {
        document.edit(
                action,
                model -> model.withWhatIf(model.whatIf()
                        .withSliders(
                                change.apply(model.whatIf().sliders().stream()).toList())));
    }

    public static Quantity quantity(String typed) {
        requireText(typed);
        return new Quantity(TypedNumbers.normalize(typed));
    }

    private static void requireText(String typed) {
        if (typed.isBlank()) {
            throw new ModelException(
                    Cause.INCOMPLETE, Element.MODEL, "Type a number, or a formula over the parameters.");
        }
    }

    public void selectAll() {
        document.select(Selection.ofStations(Renames.names(document.model(), Element.Type.STATION)));
    }

    /** Lines up or spaces out the selected stations. */
    public void arrange(Arrangement how) {
        List<String> stations = document.selection().stations();
        if (how.appliesTo(document.selection())) {
            document.edit(how.label(), model -> how.apply(model, stations));
        }
    }

    /** Deletes the selected link, chain, stations, note or frame; or a region, whose stations stay. */
    public void delete() {
        Selection selection = document.selection();
        document.edit("Delete", model -> without(model, selection), Selection.NONE);
    }

    private static Model without(Model model, Selection selection) {
        if (selection.annotation().isPresent()) {
            return Annotations.without(model, selection.annotation().get());
        }
        if (selection.region().isPresent()) {
            return Regions.without(model, selection.region().get());
        }
        String chain = selection.chain().orElse("");
        if (selection.link().isPresent()) {
            return changed(
                    model, chain, owner -> Links.remove(owner, selection.link().get()));
        }
        return chain.isEmpty()
                ? StationFragments.without(model, selection.stations())
                : StationFragments.withoutChain(model, chain);
    }

    /** The selected stations, or the selected region with its own, as a model of their own. */
    public Model copy() {
        return StationFragments.copy(document.model(), document.selection().stationsIn(document.model()));
    }

    /** Adds a copy of the selected chain with its route, of the selected stations or region with their links, or of a note or frame. */
    public void duplicate() {
        Selection selection = document.selection();
        if (selection.annotation().isPresent()) {
            new Annotations(document).duplicate(selection.annotation().get());
        } else if (selection.chain().isPresent()
                || !selection.stationsIn(document.model()).isEmpty()) {
            duplicate(selection
                    .chain()
                    .map(chain -> Duplicates.chain(document.model(), chain))
                    .orElseGet(() -> Duplicates.stations(document.model(), selection.stationsIn(document.model()))));
        }
    }

    private void duplicate(Duplicates.Result copies) {
        Room room = Room.forCopies(copies.model(), copies.stations());
        document.edit(
                "Duplicate",
                model -> room.model(),
                copies.stations().isEmpty()
                        ? Selection.ofChain(copies.chains().get(0))
                        : Selection.ofStations(copies.stations()));
        document.explain(copies.sentence());
        document.explainAlso(room.sentence());
    }

    /** Adds a copy of some stations. Those in its way make room. */
    public void paste(Model copy) {
        Pasting pasted = Pasting.of(document.model(), AutoLayout.complete(copy));
        Model after = pasted.model();

        List<String> added = after.stations().stream()
                .skip(document.model().stations().size())
                .map(Station::name)
                .toList();
        Room room = Room.forCopies(after, added);
        document.edit("Paste", model -> room.model(), Selection.ofStations(added));
        document.explainAlso(pasted.sentence());
        document.explainAlso(room.sentence());
    }

    private static Model changed(Model model, String chain, UnaryOperator<Chain> change) {
        return model.chain(chain).map(own -> Junctions.edit(model, own, change)).orElse(model);
    }
}
