package org.qanvas.dynamics;

/** A station at which every job has a server of its own. */
final class DelayNode extends Node {
    DelayNode(Place place) {
        super(place);
    }

    @Override
    void add(Job job) {
        atServers.add(job);
        clocks.startService(job);
        clocks.retime(this);
    }

    @Override
    void remove(Job job) {
        atServers.remove(job);
        clocks.retime(this);
    }
}
