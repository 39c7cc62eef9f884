package org.qanvas.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a chain's route that were placed by hand. They never affect the results.
 *
 * @param source the centre of an open chain's source; null to have it placed automatically
 * @param sink the centre of an open chain's sink; null to have it placed automatically
 * @param bends for each link that was bent, the points that it passes in turn
 */
public record RouteDrawing(
        @Nullable Position source, @Nullable Position sink, Map<Routing.Link, List<Position>> bends) {
    /** Nothing was placed by hand. */
    public static final RouteDrawing NONE = new RouteDrawing(null, null, Map.of());

    /**
     * Creates a drawing with an unmodifiable copy of the bends, which keeps their order and drops links that have none.
     *
     * @param source the centre of an open chain's source; null to have it placed automatically
     * @param sink the centre of an open chain's sink; null to have it placed automatically
     * @param bends for each link that was bent, the points that it passes in turn
     */
    public RouteDrawing {
        Map<Routing.Link, List<Position>> copy = new LinkedHashMap<>();
        bends.forEach((link, points) -> copy.put(link, List.copyOf(points)));
        copy.values().removeIf(List::isEmpty);
        bends = Collections.unmodifiableMap(copy);
    }
}
