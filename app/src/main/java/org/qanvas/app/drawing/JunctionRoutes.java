package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.model.Chain;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.util.Numbers;

/** Follows routes through a model's routers, forks and joins. The model may be unfinished or wrong. */
final class JunctionRoutes {
    private final Model model;
    private final Map<String, Junction> kinds = new HashMap<>();

    JunctionRoutes(Model model) {
        this.model = model;
        model.stations()
                .forEach(station -> Optional.ofNullable(station.details().junction())
                        .ifPresent(kind -> kinds.put(station.name(), kind)));
    }

    boolean isFork(String station) {
        return kinds.get(station) == Junction.FORK;
    }

    /** The stations that an arrival from outside can reach before any has served it. */
    Set<String> firstStops(Chain chain) {
        if (chain.routing().isEmpty()) {
            return chain.service().keySet().stream().limit(1).collect(Collectors.toSet());
        }
        Set<String> reached = new HashSet<>(chain.routing().entry().keySet());
        for (Deque<String> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
            String station = open.remove();
            if (kinds.containsKey(station)) {
                chain.routing().row(station).keySet().stream()
                        .filter(reached::add)
                        .forEach(open::add);
            }
        }
        return reached;
    }

    /** The tasks of one job that leave a fork or come to a join; empty if that is unknown, or differs by chain or by fork. */
    Optional<String> tasksAt(Station junction) {
        List<Optional<String>> counts = model.chains().stream()
                .filter(chain -> chain.service().containsKey(junction.name()))
                .flatMap(chain -> forksOf(chain, junction.name())
                        .map(fork -> tasks(chain.routing().row(fork))))
                .distinct()
                .toList();
        return counts.size() == 1 ? counts.get(0) : Optional.empty();
    }

    /** A fork itself, or those whose tasks end at a join. */
    private Stream<String> forksOf(Chain chain, String junction) {
        return isFork(junction)
                ? Stream.of(junction)
                : chain.service().keySet().stream()
                        .filter(this::isFork)
                        .filter(fork ->
                                joinOf(chain, fork).filter(junction::equals).isPresent());
    }

    private Optional<String> tasks(Map<String, Quantity> links) {
        List<Quantity> row = links.values().stream()
                .map(count -> Notation.resolved(model, count))
                .toList();
        double sum = row.stream()
                .mapToDouble(count -> count.number().orElse(Double.NaN))
                .sum();
        if (sum > 0 && Double.isFinite(sum)) {
            return Optional.of(Numbers.exact(sum));
        }
        return row.size() == 1 ? row.stream().findFirst().map(Quantity::text) : Optional.empty();
    }

    /** The first join on a task's way that no inner fork has a claim to. */
    private Optional<String> joinOf(Chain chain, String fork) {
        Map<String, Integer> depths = new HashMap<>(Map.of(fork, 1));
        for (Deque<String> open = new ArrayDeque<>(List.of(fork)); !open.isEmpty(); ) {
            String from = open.remove();
            for (String to : chain.routing().row(from).keySet()) {
                int depth =
                        requireNonNull(depths.get(from)) + (isFork(to) ? 1 : kinds.get(to) == Junction.JOIN ? -1 : 0);
                if (depth == 0) {
                    return Optional.of(to);
                }
                if (depths.putIfAbsent(to, depth) == null) {
                    open.add(to);
                }
            }
        }
        return Optional.empty();
    }
}
