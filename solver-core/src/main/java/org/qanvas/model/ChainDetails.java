package org.qanvas.model;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts of a chain that few have. Immutable: each {@code with} method returns a changed copy. */
public final class ChainDetails {
    /** No placeholders, and nothing placed by hand. */
    public static final ChainDetails NONE = new ChainDetails(Set.of(), RouteDrawing.NONE);

    private final Set<String> placeholders;
    private final RouteDrawing drawing;

    private ChainDetails(Set<String> placeholders, RouteDrawing drawing) {
        this.placeholders = Set.copyOf(placeholders);
        this.drawing = drawing;
    }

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
        return new ChainDetails(value, drawing);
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
        return new ChainDetails(placeholders, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChainDetails details
                && placeholders.equals(details.placeholders)
                && drawing.equals(details.drawing);
    }

    @Override
    public int hashCode() {
        return Objects.hash(placeholders, drawing);
    }

    @Override
    public String toString() {
        return "ChainDetails[placeholders=" + placeholders + ", drawing=" + drawing + "]";
    }
}
