package org.qanvas.dynamics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** All nodes of a network, and the jobs at each station with its copies together. */
public final class Nodes {
    private final Node[][] byStation;
    private final List<Node> all = new ArrayList<>();

    private final Observer observer;

    /** The nodes at which room has come free that a blocked job waits for. */
    final Deque<Node> freed = new ArrayDeque<>();

    Nodes(Stops stops, Clocks clocks, Chance chance, Observer observer) {
        this.observer = observer;
        byStation = new Node[stops.network().stationCount()][];

        for (int k = 0; k < byStation.length; k++) {
            byStation[k] = new Node[stops.network().copies(k)];
            for (int copy = 0; copy < byStation[k].length; copy++) {
                byStation[k][copy] = Node.at(new Node.Place(stops, all.size(), k, copy, clocks), chance);
                all.add(byStation[k][copy]);
            }
        }
    }

    public List<Node> all() {
        return Collections.unmodifiableList(all);
    }

    public List<Node> of(int station) {
        return List.of(byStation[station]);
    }

    public int count(int station) {
        int jobs = 0;
        for (Node copy : byStation[station]) {
            jobs += copy.count;
        }
        return jobs;
    }

    boolean anyIsBlocked() {
        for (Node node : all) {
            if (node.blocked > 0) {
                return true;
            }
        }
        return false;
    }

    Node[] copies(int station) {
        return byStation[station];
    }

    void enter(Job job, Stop stop, Node node) {
        job.stop = stop;
        job.node = node;
        job.isWaiting = false;
        observer.entering(job, node);
        node.count++;

        node.add(job);
    }

    /** Takes a job from its node, if it is at one. */
    void leave(Job job) {
        Node node = job.node;
        if (node != null) {
            observer.leaving(job, node);
            node.count--;

            node.blocked -= job.isBlocked ? 1 : 0;
            node.remove(job);
            job.node = null;
            if (!node.blockedUpstream.isEmpty()) {
                freed.add(node);
            }
        }
        job.isBlocked = false;
    }

    /** Keeps a job where it is until its target has room. */
    void block(Job job, Node full) {
        full.blockedUpstream.addLast(job);
        Node node = job.node;
        if (!job.isBlocked) {
            job.isBlocked = true;
            if (node != null) {
                node.blocked++;
                node.hold(job);
            }
            observer.blocked(job);
        }
    }
}
