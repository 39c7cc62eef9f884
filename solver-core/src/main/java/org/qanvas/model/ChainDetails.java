package org.qanvas.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts of a chain that few have. Immutable: each {@code with} method returns a changed copy. */
public final class ChainDetails {
    public static final ChainDetails NONE = new ChainDetails(Set.of());

    private final Set<String> placeholders;

    private ChainDetails(Set<String> placeholders) {
        this.placeholders = Set.copyOf(placeholders);
    }

    /** The stations whose service time an editor made up, and nobody has typed yet. */
    public Set<String> placeholders() {
        return placeholders;
    }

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
