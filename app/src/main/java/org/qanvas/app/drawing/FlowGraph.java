package org.qanvas.app.drawing;

import java.util.ArrayDeque;
import java.util.Deque;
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
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.network.Network;

/**
 * The links along which a drawing should read from left to right: all but those that close a loop, which go round the outside.
 *
 * @param labelled those that have a probability to show, or whose way back has
 */
record FlowGraph(Set<Routing.Link> links, Set<Routing.Link> labelled) {
    /** Routed chains decide. A chain given by visits only brings in the stations that no route reaches. */
    static FlowGraph of(Model model) {
        FlowGraph graph = new FlowGraph(new LinkedHashSet<>(), new HashSet<>());
        Set<String> stations = new HashSet<>(Renames.names(model, Element.Type.STATION));
        Set<String> reached = new HashSet<>();
        for (Chain chain : model.chains()) {
            if (!chain.routing().isEmpty()) {
                graph.addForwardLinks(model, chain, stations);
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
                    add(chain, from, to, onStack.contains(to));
                    enter.accept(to);
                }
            }
        }
    }

    private void add(Chain chain, String from, String to, boolean closesLoop) {
        Routing.Link forward = closesLoop ? new Routing.Link(to, from) : new Routing.Link(from, to);
        if (!closesLoop) {
            links.add(forward);
        }
        if (!Quantity.of(1).equals(chain.routing().row(from).get(to))) {
            labelled.add(forward);
        }
    }

    Set<String> neighbours(String station) {
        return links.stream()
                .filter(link -> link.from().equals(station) || link.to().equals(station))
                .map(link -> link.from().equals(station) ? link.to() : link.from())
                .collect(Collectors.toSet());
    }
}
