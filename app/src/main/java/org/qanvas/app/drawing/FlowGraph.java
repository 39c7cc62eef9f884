package org.qanvas.app.drawing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.edit.Renames;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;
import org.qanvas.network.Network;

/**
 * The links along which a drawing should read from left to right: all but those that close a loop, which go round the outside.
 *
 * @param labelWidths for those that have a label, or whose way back has, the width of the widest
 */
record FlowGraph(Set<Routing.Link> links, Map<Routing.Link, Double> labelWidths) {
    /** Routed chains decide. A chain given by visits only brings in the stations that no route reaches. */
    static FlowGraph of(Model model) {
        FlowGraph graph = new FlowGraph(new LinkedHashSet<>(), new HashMap<>());
        JunctionRoutes junctions = new JunctionRoutes(model);
        Set<String> stations = new HashSet<>(Renames.names(model, Element.Type.STATION));
        Set<String> reached = new HashSet<>();
        for (Chain chain : model.chains()) {
            if (!chain.routing().isEmpty()) {
                graph.addForwardLinks(model, chain, stations);
                RouteArrow.links(chain, junctions).forEach(graph::addLabel);
                reached.addAll(chain.service().keySet());
            }
        }
        for (Chain chain : model.chains()) {
            List<String> stops =
                    chain.service().keySet().stream().filter(stations::contains).toList();
            for (int i = 1; i < stops.size() && chain.routing().isEmpty(); i++) {
                if (reached.addAll(stops.subList(i - 1, i + 1))) {
                    graph.links().add(new Routing.Link(stops.get(i - 1), stops.get(i)));
                }
            }
        }
        return graph;
    }

    /** A depth-first search from where the chain's jobs start. A link to a station that is still on the stack closes a loop. */
    private void addForwardLinks(Model model, Chain chain, Set<String> stations) {
        Stream<String> starts =
                chain.isOpen() ? chain.routing().entry().keySet().stream() : Network.reference(model, chain).stream();
        Set<String> seen = new HashSet<>();
        Set<String> onStack = new HashSet<>();
        Deque<Map.Entry<String, Iterator<String>>> stack = new ArrayDeque<>();
        Consumer<String> enter = station -> {
            if (seen.add(station)) {
                onStack.add(station);
                stack.push(Map.entry(
                        station,
                        chain.routing().row(station).keySet().stream()
                                .filter(stations::contains)
                                .iterator()));
            }
        };
        for (String start : Stream.concat(starts, chain.service().keySet().stream())
                .filter(stations::contains)
                .toList()) {
            enter.accept(start);
            while (!stack.isEmpty()) {
                String from = stack.element().getKey();
                Iterator<String> next = stack.element().getValue();
                String to = next.hasNext() ? next.next() : null;
                if (to == null) {
                    onStack.remove(stack.pop().getKey());
                } else {
                    if (!onStack.contains(to)) {
                        links.add(new Routing.Link(from, to));
                    }
                    enter.accept(to);
                }
            }
        }
    }

    private void addLabel(RouteArrow leg) {
        Routing.Link link = leg.link();
        double width = ChannelLabel.of(List.of(leg), List.of(leg.chain())).width();
        if (width > 0 && !link.from().equals(Routing.OUTSIDE) && !link.to().equals(Routing.OUTSIDE)) {
            labelWidths.merge(links.contains(link) ? link : new Routing.Link(link.to(), link.from()), width, Math::max);
        }
    }

    Set<String> neighbours(String station) {
        return links.stream()
                .filter(link -> link.from().equals(station) || link.to().equals(station))
                .map(link -> link.from().equals(station) ? link.to() : link.from())
                .collect(Collectors.toSet());
    }
}
