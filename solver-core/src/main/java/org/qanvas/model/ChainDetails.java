package org.qanvas.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qanvas.util.Maps;

/** The parts of a chain that few have. Immutable: each {@code with} method returns a changed copy. */
public final class ChainDetails {
    /** Exponential times, routing by chance, no placeholders, and nothing placed by hand. */
    public static final ChainDetails NONE = new ChainDetails();

    private Set<String> placeholders = Set.of();
    private RouteDrawing drawing = RouteDrawing.NONE;
    private Map<String, TimeShape> shapes = Map.of();
    private TimeShape arrivals = TimeShape.EXPONENTIAL;
    private @Nullable Quantity priority;
    private Map<String, Quantity> patience = Map.of();
    private Map<String, Dispatch> dispatch = Map.of();
    private Map<String, Map<String, Quantity>> becomes = Map.of();

    private ChainDetails() {}

    /** {@return the stations whose service time an editor made up, and nobody has typed yet} They are in no order. */
    public Set<String> placeholders() {
        return placeholders;
    }

    /**
     * {@return these details with other placeholders}
     *
     * @param value the names of the stations whose service time was made up
     */
    public ChainDetails withPlaceholders(Set<String> value) {
        return copy(changed -> changed.placeholders = Set.copyOf(value));
    }

    /** {@return the parts of the route that were placed by hand} */
    public RouteDrawing drawing() {
        return drawing;
    }

    /**
     * {@return these details with another drawing}
     *
     * @param value the parts of the route that were placed by hand
     */
    public ChainDetails withDrawing(RouteDrawing value) {
        return copy(changed -> changed.drawing = value);
    }

    /** {@return by station, the shape of the service time} Where there is none, it is exponential. */
    public Map<String, TimeShape> shapes() {
        return shapes;
    }

    /**
     * {@return these details with other shapes of the service times}
     *
     * @param value by station, the shape; the mean stays in the chain's service
     */
    public ChainDetails withShapes(Map<String, TimeShape> value) {
        return copy(changed -> changed.shapes = Maps.copy(value));
    }

    /** {@return the shape of the time between the arrivals of an open chain; exponential by default} */
    public TimeShape arrivals() {
        return arrivals;
    }

    /**
     * {@return these details with another shape of the time between arrivals}
     *
     * @param value the shape, whose mean is 1 over the arrival rate
     */
    public ChainDetails withArrivals(TimeShape value) {
        return copy(changed -> changed.arrivals = value);
    }

    /** {@return the priority, or null for 0} The larger goes first, at the stations that have a {@link PriorityRule}. */
    public @Nullable Quantity priority() {
        return priority;
    }

    /**
     * {@return these details with another priority}
     *
     * @param value a whole number; null for 0
     */
    public ChainDetails withPriority(@Nullable Quantity value) {
        return copy(changed -> changed.priority = value);
    }

    /** {@return by station, the mean of the exponential time after which a waiting open job leaves the network} */
    public Map<String, Quantity> patience() {
        return patience;
    }

    /**
     * {@return these details with other times of patience}
     *
     * @param value by station, a mean time in the model's unit
     */
    public ChainDetails withPatience(Map<String, Quantity> value) {
        return copy(changed -> changed.patience = Maps.copy(value));
    }

    /** {@return by station, the rule that takes the place of the probabilities on its links} */
    public Map<String, Dispatch> dispatch() {
        return dispatch;
    }

    /**
     * {@return these details with other rules for choosing links}
     *
     * @param value by station, the rule
     */
    public ChainDetails withDispatch(Map<String, Dispatch> value) {
        return copy(changed -> changed.dispatch = Maps.copy(value));
    }

    /** {@return by station and other chain, the probability that a job which leaves the station changes to that chain} It then follows the new chain's routing. */
    public Map<String, Map<String, Quantity>> becomes() {
        return becomes;
    }

    /**
     * {@return these details with other changes of chain}
     *
     * @param value by station and other chain, the probability; a station with no chains is left out
     */
    public ChainDetails withBecomes(Map<String, Map<String, Quantity>> value) {
        return copy(changed -> changed.becomes = withoutEmptyRows(value));
    }

    private static Map<String, Map<String, Quantity>> withoutEmptyRows(Map<String, Map<String, Quantity>> rows) {
        Map<String, Map<String, Quantity>> copy = new LinkedHashMap<>();
        rows.forEach((station, row) -> copy.put(station, Maps.copy(row)));
        copy.values().removeIf(Map::isEmpty);
        return Maps.copy(copy);
    }

    private ChainDetails copy(Consumer<ChainDetails> change) {
        ChainDetails copy = new ChainDetails();
        copy.placeholders = placeholders;
        copy.drawing = drawing;
        copy.shapes = shapes;
        copy.arrivals = arrivals;
        copy.priority = priority;
        copy.patience = patience;
        copy.dispatch = dispatch;
        copy.becomes = becomes;
        change.accept(copy);
        return copy;
    }

    private List<@Nullable Object> parts() {
        return Arrays.<@Nullable Object>asList(
                placeholders, drawing, shapes, arrivals, priority, patience, dispatch, becomes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChainDetails that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "ChainDetails" + parts();
    }
}
