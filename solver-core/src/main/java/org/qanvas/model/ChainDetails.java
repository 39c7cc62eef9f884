package org.qanvas.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts of a chain that few have. Immutable: each {@code with} method returns a changed copy. */
public final class ChainDetails {
    /** No placeholders. */
    public static final ChainDetails NONE = new ChainDetails(Set.of());

    private final Set<String> placeholders;

    private ChainDetails(Set<String> placeholders) {
        this.placeholders = Set.copyOf(placeholders);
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
        return new ChainDetails(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChainDetails details && placeholders.equals(details.placeholders);
    }

    @Override
    public int hashCode() {
        return placeholders.hashCode();
    }

    @Override
    public String toString() {
        return "ChainDetails[placeholders=" + placeholders + "]";
    }
}
