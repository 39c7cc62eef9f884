package org.qanvas.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qanvas.util.Maps;

/**
 * Where a chain's jobs go next. In a closed chain each row sums to 1; in an open one, what a row lacks to 1 leaves the
 * network.
 *
 * @param rows for each station, the probability of each next station
 * @param entry open chains: the probability that an arrival starts at each station
 * @param shared the links whose probability was never typed, and which an editor therefore keeps as even shares of what
 *     the typed ones leave
 */
public record Routing(Map<String, Map<String, Quantity>> rows, Map<String, Quantity> entry, List<Link> shared) {
    /** No links, as in a chain that is given by visits. */
    public static final Routing NONE = new Routing(Map.of(), Map.of(), List.of());

    /**
     * A link between two stations.
     *
     * @param from the station that jobs leave, or {@link Routing#OUTSIDE} for an entry
     * @param to the station that they go to, or {@link Routing#OUTSIDE} for the way out
     */
    public record Link(String from, String to) {}

    /** Stands for the world around an open network, where a station's name is expected. */
    public static final String OUTSIDE = "";

    /**
     * Creates a routing with unmodifiable copies of the list, the maps and each row, which keep their order.
     *
     * @param rows for each station, the probability of each next station
     * @param entry open chains: the probability that an arrival starts at each station
     * @param shared the links whose probability was never typed
     */
    public Routing {
        Map<String, Map<String, Quantity>> copy = new LinkedHashMap<>();
        rows.forEach((from, row) -> copy.put(from, Maps.copy(row)));
        rows = Maps.copy(copy);
        entry = Maps.copy(entry);
        shared = List.copyOf(shared);
    }

    /** {@return whether there are neither rows nor entries} */
    public boolean isEmpty() {
        return rows.isEmpty() && entry.isEmpty();
    }

    /**
     * {@return the probability of each next station; empty if no link leaves}
     *
     * @param from a station's name, or {@link #OUTSIDE} for the entries
     */
    public Map<String, Quantity> row(String from) {
        return from.equals(OUTSIDE) ? entry : rows.getOrDefault(from, Map.of());
    }

    /**
     * {@return this routing with all links from one station replaced} The list of shared links stays as it is.
     *
     * @param from a station's name, or {@link #OUTSIDE} for the entries
     * @param row the probability of each next station; an empty one removes the row
     */
    public Routing withRow(String from, Map<String, Quantity> row) {
        if (from.equals(OUTSIDE)) {
            return new Routing(rows, row, shared);
        }
        return new Routing(row.isEmpty() ? Maps.without(rows, from) : Maps.with(rows, from, row), entry, shared);
    }
}
