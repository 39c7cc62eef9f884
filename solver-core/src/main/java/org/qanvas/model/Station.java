package org.qanvas.model;

import org.jspecify.annotations.Nullable;

/**
 * A place where jobs are served. A queue has at most one of {@code servers} and {@code rates}, and a delay neither.
 *
 * @param name the name, which no other station of the model may have
 * @param kind a queue or a delay
 * @param servers the number of servers, a whole number from 1 on; null for one server, or for a queue with rates
 * @param rates the speed with each number of jobs present; null unless the queue is load-dependent
 * @param discipline the order of service
 * @param position the place on the canvas; null to have the station placed automatically
 * @param role what the station stands for in an availability model; null for a plain station
 * @param details the parts that few stations have
 */
public record Station(
        String name,
        Kind kind,
        @Nullable Quantity servers,
        @Nullable Rates rates,
        Discipline discipline,
        @Nullable Position position,
        @Nullable Role role,
        StationDetails details) {

    /** Whether jobs can get in each other's way. */
    public enum Kind {
        /** Jobs compete for the servers. */
        QUEUE,
        /** Each job has a server of its own, so none waits. */
        DELAY
    }

    /** The order in which a queue serves its jobs. */
    public enum Discipline {
        /** Processor sharing: all jobs present are served at once, in equal shares. */
        PS,
        /** First come, first served. For a product form, all chains need the same service time. */
        FCFS,
        /** Last come, first served: an arrival interrupts the job in service, which later resumes. */
        LCFS
    }

    /**
     * Creates a station with no details.
     *
     * @param name the name, which no other station of the model may have
     * @param kind a queue or a delay
     * @param servers the number of servers, a whole number from 1 on; null for one server, or for a queue with rates
     * @param rates the speed with each number of jobs present; null unless the queue is load-dependent
     * @param discipline the order of service
     * @param position the place on the canvas; null to have the station placed automatically
     * @param role what the station stands for in an availability model; null for a plain station
     */
    public Station(
            String name,
            Kind kind,
            @Nullable Quantity servers,
            @Nullable Rates rates,
            Discipline discipline,
            @Nullable Position position,
            @Nullable Role role) {
        this(name, kind, servers, rates, discipline, position, role, StationDetails.NONE);
    }

    /**
     * {@return a processor-sharing queue with one server}
     *
     * @param name the station's name
     */
    public static Station queue(String name) {
        return new Station(name, Kind.QUEUE, null, null, Discipline.PS, null, null, StationDetails.NONE);
    }

    /**
     * {@return a delay, where each job has a server of its own}
     *
     * @param name the station's name
     */
    public static Station delay(String name) {
        return new Station(name, Kind.DELAY, null, null, Discipline.PS, null, null, StationDetails.NONE);
    }

    /**
     * {@return this station under another name} Chains and formulas that use the old name don't follow.
     *
     * @param value the new name
     */
    public Station withName(String value) {
        return new Station(value, kind, servers, rates, discipline, position, role, details);
    }

    /**
     * {@return a delay with this station's name, position, role and details} Servers and rates are dropped, and the
     * discipline is the default.
     */
    public Station asDelay() {
        return new Station(name, Kind.DELAY, null, null, Discipline.PS, position, role, details);
    }

    /**
     * {@return this station as a queue with servers, in place of any rates}
     *
     * @param value the number of servers, a whole number from 1 on
     */
    public Station withServers(Quantity value) {
        return new Station(name, Kind.QUEUE, value, null, discipline, position, role, details);
    }

    /**
     * {@return this station as a load-dependent queue, with rates in place of any servers}
     *
     * @param value the speed with each number of jobs present
     */
    public Station withRates(Rates value) {
        return new Station(name, Kind.QUEUE, null, value, discipline, position, role, details);
    }

    /**
     * {@return this station with another discipline} It takes the place of any {@link WaitingOrder}.
     *
     * @param value the order of service
     */
    public Station withDiscipline(Discipline value) {
        return new Station(name, kind, servers, rates, value, position, role, details.withWaitingOrder(null));
    }

    /**
     * {@return this station at another place}
     *
     * @param value the place on the canvas; null to have the station placed automatically
     */
    public Station withPosition(@Nullable Position value) {
        return new Station(name, kind, servers, rates, discipline, value, role, details);
    }

    /**
     * {@return this station with another role} Its rates stay as they are, and those of a component group must match
     * the group for the model to be solved.
     *
     * @param value what the station stands for in an availability model; null for a plain station
     */
    public Station withRole(@Nullable Role value) {
        return new Station(name, kind, servers, rates, discipline, position, value, details);
    }

    /**
     * {@return this station with other details}
     *
     * @param value the parts that few stations have
     */
    public Station withDetails(StationDetails value) {
        return new Station(name, kind, servers, rates, discipline, position, role, value);
    }

    /**
     * {@return a router, a fork or a join}
     *
     * @param name the station's name
     * @param junction which of them it is
     */
    public static Station junction(String name, Junction junction) {
        return delay(name).withDetails(StationDetails.NONE.withJunction(junction));
    }

    /** {@return whether it is a router, a fork or a join, and so takes no time} */
    public boolean isJunction() {
        return details.junction() != null;
    }
}
