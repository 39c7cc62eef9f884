package org.qanvas.model;

import org.jspecify.annotations.Nullable;

/** The parts of a station that few have. Immutable: each {@code with} method returns a changed copy. */
public final class StationDetails {
    /** The details of a plain station: nothing follows the units. */
    public static final StationDetails NONE = new StationDetails(false);

    private final boolean activeFollowsUnits;

    private StationDetails(boolean activeFollowsUnits) {
        this.activeFollowsUnits = activeFollowsUnits;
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
        return new StationDetails(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StationDetails details && activeFollowsUnits == details.activeFollowsUnits;
    }

    @Override
    public int hashCode() {
        return Boolean.hashCode(activeFollowsUnits);
    }

    @Override
    public String toString() {
        return "StationDetails[activeFollowsUnits=" + activeFollowsUnits + "]";
    }
}
