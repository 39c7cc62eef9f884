package org.qanvas.network;

/**
 * A place on a job's route: a station, and the chain that the job has there. Both are indices.
 *
 * @param station a station, or {@link Move#OUTSIDE} for the end of the route
 */
public record RouteStop(int chain, int station) {
    /** Where all jobs of open chains come from. */
    static final RouteStop SOURCE = new RouteStop(-1, Move.OUTSIDE);

    public boolean isOutside() {
        return station == Move.OUTSIDE;
    }
}
