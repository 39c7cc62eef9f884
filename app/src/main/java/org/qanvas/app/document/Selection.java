package org.qanvas.app.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qanvas.app.drawing.Gate;
import org.qanvas.edit.Links;
import org.qanvas.edit.Regions;
import org.qanvas.edit.Renames;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;

/**
 * What the user has picked: some stations in the order of picking; or a chain, with perhaps one of its links or gates; or a
 * note or frame; or a region.
 *
 * @param annotation its position among the model's annotations
 */
public record Selection(
        List<String> stations,
        Optional<String> chain,
        Optional<Routing.Link> link,
        Optional<GateKind> gate,
        Optional<Integer> annotation,
        Optional<String> region) {
    public static final Selection NONE = ofStations(List.of());

    public enum GateKind {
        SOURCE,
        SINK
    }

    public static Selection ofStations(Collection<String> names) {
        return new Selection(
                names.stream().distinct().toList(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    public static Selection ofChain(String name) {
        return new Selection(
                List.of(), Optional.of(name), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static Selection ofLink(String chain, Routing.Link link) {
        return new Selection(
                List.of(), Optional.of(chain), Optional.of(link), Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static Selection ofGate(Gate gate) {
        return new Selection(
                List.of(),
                Optional.of(gate.chain()),
                Optional.empty(),
                Optional.of(gate.source() ? GateKind.SOURCE : GateKind.SINK),
                Optional.empty(),
                Optional.empty());
    }

    public static Selection ofAnnotation(int index) {
        return new Selection(
                List.of(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(index), Optional.empty());
    }

    public static Selection ofRegion(String name) {
        return new Selection(
                List.of(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.of(name));
    }

    /** Only stations and chains can be selected; any other element gives no selection. */
    public static Selection of(Element element) {
        return switch (element.type()) {
            case STATION -> ofStations(List.of(element.name()));
            case CHAIN -> ofChain(element.name());
            case MODEL, PARAMETER, MEASURE -> NONE;
        };
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    /** The selected stations, or those of the selected region. */
    public List<String> stationsIn(Model model) {
        return region.flatMap(name -> Regions.named(model, name))
                .map(own -> own.stations().stream()
                        .filter(station -> model.station(station).isPresent())
                        .toList())
                .orElse(stations);
    }

    /** The selected stations with one more, or without it if it is among them. */
    public Selection toggled(String station) {
        List<String> names = new ArrayList<>(stations);
        if (!names.remove(station)) {
            names.add(station);
        }
        return ofStations(names);
    }

    /** What is left of the selection in a changed model. */
    Selection within(Model model) {
        if (annotation.isPresent()) {
            return annotation.get() < model.details().annotations().size() ? this : NONE;
        }
        if (region.isPresent()) {
            return Regions.named(model, region.get()).isPresent() ? this : NONE;
        }
        if (chain.isEmpty()) {
            Set<String> names = new HashSet<>(Renames.names(model, Element.Type.STATION));
            return ofStations(stations.stream().filter(names::contains).toList());
        }
        return model.chain(chain.get()).filter(this::hasSelectedLink).isPresent() ? this : NONE;
    }

    private boolean hasSelectedLink(Chain owner) {
        return link.map(selected -> Links.has(owner, selected) || isExit(owner, selected))
                .orElse(true);
    }

    /** An open chain's way out of a station that it visits need not be written in its routing. */
    private static boolean isExit(Chain chain, Routing.Link link) {
        return link.to().equals(Routing.OUTSIDE)
                && chain.isOpen()
                && chain.service().containsKey(link.from());
    }
}
