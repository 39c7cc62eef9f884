package org.qanvas.dynamics;

/** A fork or a join, which holds the tasks that wait for each other or for room. A router never holds any. */
final class JunctionNode extends Node {
    JunctionNode(Place place) {
        super(place);
    }

    @Override
    public int backlog() {
        return count;
    }

    @Override
    void add(Job job) {
        atServers.add(job);
    }

    @Override
    void hold(Job job) {}

    @Override
    void remove(Job job) {
        atServers.remove(job);
    }
}
