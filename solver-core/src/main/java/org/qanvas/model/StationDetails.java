package org.qanvas.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts of a station that few have. Immutable: each {@code with} method returns a changed copy. */
public final class StationDetails {
    /** The details of a plain station: there is one of it, and nothing follows the units. */
    public static final StationDetails NONE = new StationDetails(false, null);

    private final boolean activeFollowsUnits;
    private final @Nullable Quantity copies;

    private StationDetails(boolean activeFollowsUnits, @Nullable Quantity copies) {
        this.activeFollowsUnits = activeFollowsUnits;
        this.copies = copies;
    }

    /**
     * {@return whether a group's number of active units was never set, so that an editor keeps it equal to its units}
     */
    public boolean activeFollowsUnits() {
        return activeFollowsUnits;
    }

    /**
     * {@return these details with the active units following or fixed}
     *
     * @param value whether an editor keeps a group's number of active units equal to its units
     */
    public StationDetails withActiveFollowsUnits(boolean value) {
        return new StationDetails(value, copies);
    }

    /**
     * {@return the number of identical stations that this one stands for, or null for one} Each copy has its own queue,
     * and each visit goes to a copy at random. The queue length, the throughput and {@code n(Station)} count all
     * copies, while the utilization and the distribution are those of one.
     */
    public @Nullable Quantity copies() {
        return copies;
    }

    /**
     * {@return these details with another number of copies}
     *
     * @param value a whole number from 1 on, or a formula that gives one; null or a plain 1 for a single station
     */
    public StationDetails withCopies(@Nullable Quantity value) {
        boolean isSingle = value == null || value.number().orElse(0) == 1;
        return new StationDetails(activeFollowsUnits, isSingle ? null : value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StationDetails details
                && activeFollowsUnits == details.activeFollowsUnits
                && Objects.equals(copies, details.copies);
    }

    @Override
    public int hashCode() {
        return Objects.hash(activeFollowsUnits, copies);
    }

    @Override
    public String toString() {
        return "StationDetails[activeFollowsUnits=" + activeFollowsUnits + ", copies=" + copies + "]";
    }
}
