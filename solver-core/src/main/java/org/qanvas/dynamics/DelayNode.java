package org.qanvas.dynamics;

/** A station at which every job has a server of its own. */
final class DelayNode extends Node {
    private final ServiceClock clock;

    DelayNode(Place place) {
        super(place);
        clock = place.clocks().newServiceClock();
    }

    @Override
    void add(Job job) {
        atServers.add(job);
        clock.start(job);
        clock.runAt(1);
    }

    @Override
    void hold(Job job) {
        clock.runAt(1);
    }

    @Override
    void remove(Job job) {
        atServers.remove(job);
        clock.runAt(1);
    }

    @Override
    void restore(Job crowd) {
        super.restore(crowd);
        if (!crowd.isBlocked) {
            clock.start(crowd);
        }
    }

    @Override
    void retime() {
        clock.runAt(1);
    }
}
