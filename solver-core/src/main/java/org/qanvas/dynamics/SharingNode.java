package org.qanvas.dynamics;

import java.util.Arrays;
import java.util.stream.Stream;

/** A processor-sharing queue. With priorities, each rank shares the servers that the ranks above it leave. */
final class SharingNode extends Node {
    /** By rank, the jobs that aren't blocked. */
    private final int[] sharing;

    private final ServiceClock[] clocks;

    SharingNode(Place place) {
        super(place);
        sharing = new int[place.stops().ranks(station)];
        clocks = Stream.generate(place.clocks()::newServiceClock)
                .limit(sharing.length)
                .toArray(ServiceClock[]::new);
    }

    /** A blocked job keeps a whole server. Rates tell of no servers, so there it keeps its share. */
    @Override
    void retime() {
        double left = rates.isServers()
                ? Math.max(0, servers - blocked)
                : count == 0 ? 0 : rates.at(count) * (count - blocked) / count;
        for (int rank = 0; rank < sharing.length; rank++) {
            int jobs = sharing[rank];
            double taken = jobs == 0 || (rates.isServers() && jobs < left) ? jobs : left;
            clocks[rank].runAt(jobs == 0 ? 1 : taken / jobs);
            left -= taken;
        }
    }

    @Override
    boolean isActive() {
        return super.isActive() && (blocked < servers || !rates.isServers());
    }

    @Override
    void add(Job job) {
        atServers.add(job);
        sharing[job.stop.rank]++;
        clocks[job.stop.rank].start(job);
        retime();
    }

    @Override
    void hold(Job job) {
        sharing[job.stop.rank]--;
        retime();
    }

    @Override
    void remove(Job job) {
        atServers.remove(job);
        if (!job.isBlocked) {
            sharing[job.stop.rank]--;
        }
        retime();
    }

    @Override
    void restore(Job crowd) {
        super.restore(crowd);
        if (!crowd.isBlocked) {
            sharing[crowd.stop.rank] += crowd.followers + 1;
            clocks[crowd.stop.rank].start(crowd);
        }
    }

    @Override
    void clear() {
        super.clear();
        Arrays.fill(sharing, 0);
    }
}
