package org.qanvas.model;

import org.jspecify.annotations.Nullable;

/** A place where jobs are served. A queue has at most one of {@code servers} and {@code rates}. */
public record Station(
        String name,
        Kind kind,
        @Nullable Quantity servers,
        @Nullable Rates rates,
        Discipline discipline,
        @Nullable Position position,
        @Nullable Role role,
        StationDetails details) {

    /** A queue, where jobs compete, or a delay, where each has a server of its own. */
    public enum Kind {
        QUEUE,
        DELAY
    }

    /** Processor sharing, first come first served, or preemptive last come first served. */
    public enum Discipline {
        PS,
        FCFS,
        LCFS
    }

    /** A station with no details. */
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

    /** A single-server processor-sharing queue. */
    public static Station queue(String name) {
        return new Station(name, Kind.QUEUE, null, null, Discipline.PS, null, null, StationDetails.NONE);
    }

    public static Station delay(String name) {
        return new Station(name, Kind.DELAY, null, null, Discipline.PS, null, null, StationDetails.NONE);
    }

    public Station withName(String value) {
        return new Station(value, kind, servers, rates, discipline, position, role, details);
    }

    /** A delay with this station's name and place. */
    public Station asDelay() {
        return new Station(name, Kind.DELAY, null, null, Discipline.PS, position, role, details);
    }

    /** A queue with this many servers, in place of any rates. */
    public Station withServers(Quantity value) {
        return new Station(name, Kind.QUEUE, value, null, discipline, position, role, details);
    }

    /** A queue with these rates, in place of any servers. */
    public Station withRates(Rates value) {
        return new Station(name, Kind.QUEUE, null, value, discipline, position, role, details);
    }

    public Station withDiscipline(Discipline value) {
        return new Station(name, kind, servers, rates, value, position, role, details);
    }

    public Station withPosition(@Nullable Position value) {
        return new Station(name, kind, servers, rates, discipline, value, role, details);
    }

    public Station withRole(@Nullable Role value) {
        return new Station(name, kind, servers, rates, discipline, position, value, details);
    }

    public Station withDetails(StationDetails value) {
        return new Station(name, kind, servers, rates, discipline, position, role, value);
    }
}
