package org.qanvas.dynamics;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.qanvas.network.RateCurve;
import org.qanvas.network.StationRules;

/** One copy of a station with the jobs at it. Each kind decides which of them are served, and how fast. */
public abstract class Node {
    /** Its position among all nodes. */
    public final int index;

    public final int station;
    public final int copy;

    final int capacity;
    final boolean blocks;
    final RateCurve rates;
    /** The servers. A queue with rates has one, whose speed varies. */
    public final int servers;

    /** The jobs that are served or blocked; at a junction, all. */
    final JobBag atServers = new JobBag();
    /** The jobs elsewhere that wait for room here, first blocked first. */
    final JobLine blockedUpstream = new JobLine();

    int count;
    int blocked;

    /** Where a node stands, and what it is given. */
    record Place(Stops stops, int index, int station, int copy, Clocks clocks) {
        StationRules rules() {
            return stops.network().rules().stations().get(station);
        }
    }

    Node(Place place) {
        index = place.index();
        station = place.station();
        copy = place.copy();

        capacity = place.rules().capacity();
        blocks = place.rules().blocks();
        rates = place.stops().network().rates().get(station);
        servers = rates.isServers() ? rates.level() : 1;
    }

    static Node at(Place place, Chance chance) {
        if (place.rules().junction() != null) {
            return new JunctionNode(place);
        }
        return switch (place.rules().order()) {
            case ALL_AT_ONCE -> new DelayNode(place);
            case SHARING -> new SharingNode(place);
            case FIRST_COME, LAST_COME, LAST_COME_PREEMPTIVE, RANDOM -> new LineNode(place, chance);
        };
    }

    /** The jobs present. */
    public final int count() {
        return count;
    }

    /** Whether a job that came now would find every server busy. */
    public final boolean isBusy() {
        return count >= servers;
    }

    /** The jobs that are getting no service, or less than a server's: those beyond the servers, and those that are blocked. */
    public int backlog() {
        return Math.max(0, count - servers) + blocked;
    }

    /** Those at the servers, then those in line from its head. */
    public Stream<Job> jobs() {
        return atServers.stream();
    }

    /** Whether a job here can finish or give up without anything happening elsewhere. */
    boolean isActive() {
        return atServers.jobCount() > blocked;
    }

    /** Takes in a job, which is counted already. */
    abstract void add(Job job);

    /** A job is finished, and keeps its server. */
    abstract void hold(Job job);

    /** Lets go of a job that is finished or gives up, which is no longer counted. */
    abstract void remove(Job job);

    /** Puts a job or a crowd back as it was, with no rule applied. It is counted already. */
    void restore(Job crowd) {
        atServers.append(crowd);
    }

    /** Tells the clocks how fast the jobs are served. */
    void retime() {}

    /** Visits the jobs that wait for a server, from the head of the line. */
    void forEachWaiting(Consumer<Job> action) {}

    /** Forgets its own jobs. */
    void clear() {
        atServers.clear();
        count = 0;
        blocked = 0;
    }
}
