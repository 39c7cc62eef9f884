package org.qanvas.model;

/** What a station stands for in an availability model. The network itself is complete without it. */
public sealed interface Role {
    /**
     * The working units of one kind of component. The chain's population is the number of units; its service time is
     * the mean time to failure here, and the mean time to repair at the repair facility.
     *
     * @param chain the name of the closed chain whose jobs are the units
     * @param active how many units run at once; the rest are spares
     * @param needed how many must work for the group to be up
     * @param spareFactor a spare's failure rate relative to an active unit's: 0 cold, 1 hot, warm in between
     */
    record ComponentGroup(String chain, Quantity active, Quantity needed, Quantity spareFactor) implements Role {}

    /** Where failed units go. Its servers are the repairers. */
    record RepairFacility() implements Role {}
}
