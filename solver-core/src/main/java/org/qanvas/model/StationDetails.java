package org.qanvas.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parts of a station that few have. Immutable: each {@code with} method returns a changed copy. */
public final class StationDetails {
    /** The details of a plain station: there is one of it, with room for all, and nothing follows the units. */
    public static final StationDetails NONE = new StationDetails();

    private boolean activeFollowsUnits;
    private @Nullable Quantity copies;
    private @Nullable Dispatch balance;
    private @Nullable Quantity capacity;
    private WhenFull whenFull = WhenFull.DROP;
    private @Nullable WaitingOrder waitingOrder;
    private @Nullable PriorityRule priority;
    private @Nullable Junction junction;
    private @Nullable Quantity needed;

    private StationDetails() {}

    /** {@return whether a group's number of active units was never set, so that an editor keeps it equal to its units} */
    public boolean activeFollowsUnits() {
        return activeFollowsUnits;
    }

    /**
     * {@return these details with the active units following or fixed}
     *
     * @param value whether an editor keeps a group's number of active units equal to its units
     */
    public StationDetails withActiveFollowsUnits(boolean value) {
        return copy(changed -> changed.activeFollowsUnits = value);
    }

    /** {@return the number of identical stations that this one stands for, or null for one} Each copy has its own queue. The queue length, the throughput and {@code n(Station)} count all copies, while the utilization, the distribution and the capacity are those of one. */
    public @Nullable Quantity copies() {
        return copies;
    }

    /**
     * {@return these details with another number of copies}
     *
     * @param value a whole number from 1 on, or a formula that gives one; null or a plain 1 for a single station
     */
    public StationDetails withCopies(@Nullable Quantity value) {
        return copy(changed -> changed.copies = value == null || value.number().orElse(0) == 1 ? null : value);
    }

    /** {@return the rule that spreads visits over the copies, or null if they go at random} */
    public @Nullable Dispatch balance() {
        return balance;
    }

    /**
     * {@return these details with another rule for the copies}
     *
     * @param value the rule; null for chance
     */
    public StationDetails withBalance(@Nullable Dispatch value) {
        return copy(changed -> changed.balance = value);
    }

    /** {@return the most jobs present, those in service included, or null for no limit} */
    public @Nullable Quantity capacity() {
        return capacity;
    }

    /**
     * {@return these details with another capacity}
     *
     * @param value a whole number from 1 on; null for no limit
     */
    public StationDetails withCapacity(@Nullable Quantity value) {
        return copy(changed -> changed.capacity = value);
    }

    /** {@return what becomes of a job that finds the station full; {@link WhenFull#DROP} by default} */
    public WhenFull whenFull() {
        return whenFull;
    }

    /**
     * {@return these details with another fate for a job that finds no room}
     *
     * @param value {@link WhenFull#DROP} or {@link WhenFull#BLOCK}
     */
    public StationDetails withWhenFull(WhenFull value) {
        return copy(changed -> changed.whenFull = value);
    }

    /** {@return the order of service that takes the place of the station's discipline, or null if that holds} */
    public @Nullable WaitingOrder waitingOrder() {
        return waitingOrder;
    }

    /**
     * {@return these details with another order of service}
     *
     * @param value the order, for a station whose discipline is first come, first served; null for the discipline itself
     */
    public StationDetails withWaitingOrder(@Nullable WaitingOrder value) {
        return copy(changed -> changed.waitingOrder = value);
    }

    /** {@return how the chains' priorities count here, or null if they don't} */
    public @Nullable PriorityRule priority() {
        return priority;
    }

    /**
     * {@return these details with another rule of priority}
     *
     * @param value the rule; null to treat all chains alike
     */
    public StationDetails withPriority(@Nullable PriorityRule value) {
        return copy(changed -> changed.priority = value);
    }

    /** {@return whether it is a router, a fork or a join, or null if it serves jobs} Such a station is a delay at which every time is 0. */
    public @Nullable Junction junction() {
        return junction;
    }

    /**
     * {@return these details as those of a junction}
     *
     * @param value the kind of junction; null for a station that serves jobs
     */
    public StationDetails withJunction(@Nullable Junction value) {
        return copy(changed -> changed.junction = value);
    }

    /** {@return how many of a job's tasks a join waits for, or null for all} The others finish their work, and vanish at the join. */
    public @Nullable Quantity needed() {
        return needed;
    }

    /**
     * {@return these details with another number of tasks to wait for}
     *
     * @param value a whole number from 1 on; null for all
     */
    public StationDetails withNeeded(@Nullable Quantity value) {
        return copy(changed -> changed.needed = value);
    }

    private StationDetails copy(Consumer<StationDetails> change) {
        StationDetails copy = new StationDetails();
        copy.activeFollowsUnits = activeFollowsUnits;
        copy.copies = copies;
        copy.balance = balance;
        copy.capacity = capacity;
        copy.whenFull = whenFull;
        copy.waitingOrder = waitingOrder;
        copy.priority = priority;
        copy.junction = junction;
        copy.needed = needed;
        change.accept(copy);
        return copy;
    }

    private List<@Nullable Object> parts() {
        return Arrays.<@Nullable Object>asList(
                activeFollowsUnits, copies, balance, capacity, whenFull, waitingOrder, priority, junction, needed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StationDetails that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "StationDetails" + parts();
    }
}
