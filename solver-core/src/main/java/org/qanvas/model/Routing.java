package org.qanvas.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qanvas.util.Maps;

/**
 * Where a chain's jobs go next.
 *
 * @param rows for each station, the probability of each next station
 * @param entry open chains: the probability that an arrival starts at each station
 * @param shared the links whose probability was never typed, and which an editor therefore keeps as even shares of
 *     what the typed ones leave
 */
public record Routing(Map<String, Map<String, Quantity>> rows, Map<String, Quantity> entry, List<Link> shared) {
    public static final Routing NONE = new Routing(Map.of(), Map.of(), List.of());

    /** A link between two stations; one {@code from} {@link #OUTSIDE} is an entry. */
    public record Link(String from, String to) {}

    /** Stands for the world around an open network, where a station's name is expected. */
    public static final String OUTSIDE = "";

    public Routing {
        Map<String, Map<String, Quantity>> copy = new LinkedHashMap<>();
        rows.forEach((from, row) -> copy.put(from, Maps.copy(row)));
        rows = Maps.copy(copy);
        entry = Maps.copy(entry);
        shared = List.copyOf(shared);
    }

    public boolean isEmpty() {
        return rows.isEmpty() && entry.isEmpty();
    }

    /** The links that leave a station, or the entries for {@link #OUTSIDE}. */
    public Map<String, Quantity> row(String from) {
        return from.equals(OUTSIDE) ? entry : rows.getOrDefault(from, Map.of());
    }

    public Routing withRow(String from, Map<String, Quantity> row) {
        if (from.equals(OUTSIDE)) {
            return new Routing(rows, row, shared);
        }
        return new Routing(row.isEmpty() ? Maps.without(rows, from) : Maps.with(rows, from, row), entry, shared);
    }
}
