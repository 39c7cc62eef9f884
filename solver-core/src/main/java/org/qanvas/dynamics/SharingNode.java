package org.qanvas.dynamics;

/** A processor-sharing queue. With priorities, each rank shares the servers that the ranks above it leave. */
final class SharingNode extends Node {
    /** By rank, the jobs that aren't blocked. */
    private final int[] sharing;

    SharingNode(Place place) {
        super(place);
        sharing = new int[place.stops().ranks(station)];
    }

    @Override
    public int groups() {
        return sharing.length;
    }

    /** A blocked job keeps a whole server. Rates tell of no servers, so there it keeps its share. */
    @Override
    public double speed(int group) {
        int above = 0;
        for (int rank = 0; rank < group; rank++) {
            above += sharing[rank];
        }
        int own = sharing[group];
        if (own == 0) {
            return 0;
        }
        if (rates.isServers()) {
            return Math.min(own, Math.max(0, servers - blocked - above)) / (double) own;
        }
        return above > 0 ? 0 : rates.at(count) * (count - blocked) / count / own;
    }

    @Override
    boolean isActive() {
        return super.isActive() && (blocked < servers || !rates.isServers());
    }

    @Override
    void add(Job job) {
        atServers.add(job);
        sharing[job.stop.group]++;
        clocks.startService(job);
        clocks.retime(this);
    }

    @Override
    void hold(Job job) {
        sharing[job.stop.group]--;
        clocks.retime(this);
    }

    @Override
    void remove(Job job) {
        atServers.remove(job);
        if (!job.isBlocked) {
            sharing[job.stop.group]--;
        }
        clocks.retime(this);
    }
}
