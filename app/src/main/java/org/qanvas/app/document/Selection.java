package org.qanvas.app.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qanvas.edit.Links;
import org.qanvas.edit.Renames;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;

/** What the user has picked: some stations in the order of picking, or a chain, or one of a chain's links. */
public record Selection(List<String> stations, Optional<String> chain, Optional<Routing.Link> link) {
    public static final Selection NONE = ofStations(List.of());

    public static Selection ofStations(Collection<String> names) {
        return new Selection(names.stream().distinct().toList(), Optional.empty(), Optional.empty());
    }

    public static Selection ofChain(String name) {
        return new Selection(List.of(), Optional.of(name), Optional.empty());
    }

    public static Selection ofLink(String chain, Routing.Link link) {
        return new Selection(List.of(), Optional.of(chain), Optional.of(link));
    }

    public static Selection of(Element element) {
        return element.type() == Element.Type.STATION
                ? ofStations(List.of(element.name()))
                : element.type() == Element.Type.CHAIN ? ofChain(element.name()) : NONE;
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    public Selection toggled(String station) {
        List<String> names = new ArrayList<>(stations);
        if (!names.remove(station)) {
            names.add(station);
        }
        return ofStations(names);
    }

    /** What is left of the selection in a changed model. */
    Selection within(Model model) {
        if (chain.isEmpty()) {
            Set<String> names = new HashSet<>(Renames.names(model, Element.Type.STATION));
            return ofStations(stations.stream().filter(names::contains).toList());
        }
        return model.chain(chain.get())
                        .filter(own -> link.map(l -> Links.has(own, l)
                                        || (l.to().equals(Routing.OUTSIDE)
                                                && own.isOpen()
                                                && own.service().containsKey(l.from())))
                                .orElse(true))
                        .isPresent()
                ? this
                : NONE;
    }
}
