package org.qanvas.dynamics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Junction;
import org.qanvas.model.ModelException;
import org.qanvas.network.Rules;

/**
 * Where every job of a network is, and what follows from each of the three things that can happen: a job arrives, finishes its
 * service, or loses patience. Which of them is next is for the {@link Clocks} to say. Not thread-safe.
 */
public final class NetworkState {

    final Stops stops;
    final JobSupply supply;
    private final Observer observer;
    private final Nodes nodes;
    private final Regions regions;
    final Dispatcher dispatcher;
    /** Whether any job can lack room or be split. If none can, a move needs no checks. */
    private final boolean mayHoldUp;

    /** The tasks and the jobs that a fork or a join has sent on their way, and that haven't asked for room yet. */
    private final JobLine underway = new JobLine();

    /** An empty network. */
    public NetworkState(Stops stops, Clocks clocks, Chance chance, Observer observer) {
        this.stops = stops;

        this.observer = observer;
        nodes = new Nodes(stops, clocks, chance, observer);
        regions = new Regions(stops.network().rules().regions(), observer);
        Rules rules = stops.network().rules();
        mayHoldUp = !rules.regions().isEmpty()
                || rules.stations().stream()
                        .anyMatch(station -> station.isFinite() || station.junction() == Junction.FORK);
        dispatcher = new Dispatcher(stops, nodes, chance, observer);
        supply = new JobSupply(clocks);
    }

    public Nodes nodes() {
        return nodes;
    }

    public Regions regions() {
        return regions;
    }

    /** The jobs and tasks that exist. */
    public int alive() {
        return supply.inUse();
    }

    /** Puts the closed jobs at their reference stations, and those that don't fit there at the next with room. */
    public void placeClosedJobs() {
        StartingPlaces places = new StartingPlaces(stops, nodes, regions);
        for (int chain : places.chainsInOrder()) {
            for (int i = stops.network().chains().get(chain).population(); i > 0; i--) {
                Job job = supply.take(stops.source(chain));
                observer.admitted(job);
                places.aim(job, chain);
                send(job, false);
                settle();
            }
        }
    }

    /** A job of an open chain comes from outside. */
    public void arrive(int chain) {
        Job job = supply.take(stops.source(chain));
        job.isArriving = true;
        finish(job);
    }

    /** A job has had all its service. */
    public void finish(Job job) {
        dispatcher.route(job);
        if (mayHoldUp) {
            send(job, true);
            settle();
        } else if (job.target.kind == Stop.Kind.EXIT) {
            exit(job);
        } else {
            Node node = dispatcher.copyFor(job);
            depart(job);
            nodes.enter(job, job.target, node);
        }
    }

    /** A waiting job leaves the network. */
    public void abandon(Job job) {
        observer.abandoned(job);
        lose(job, job.stop.chain, Observer.Fate.ABANDONED);
        settle();
    }

    /** The stations whose jobs wait for each other for ever, as an error; absent if there are none. */
    public Optional<ModelException> deadlock() {
        return mayHoldUp
                        && (nodes.anyIsBlocked()
                                || !stops.network().rules().regions().isEmpty())
                ? new Deadlock(stops.network(), nodes, regions).find()
                : Optional.empty();
    }

    /** Moves every job that can move in no time. Those that have waited for room go first. */
    private void settle() {
        for (int steps = 0; ; steps++) {
            Job released = unblocked();
            released = released == null ? regions.release() : released;
            if (released == null && underway.isEmpty()) {
                return;
            }
            Job job = released == null ? underway.removeFirst() : released;
            if (steps > Dispatcher.MOST_INSTANT_STEPS) {
                throw Dispatcher.endlessInstant(stops.network(), job.stop.chain);
            }
            send(job, released == null);
        }
    }

    private @Nullable Job unblocked() {
        for (Node node = nodes.freed.peek(); node != null; node = nodes.freed.peek()) {
            if (node.count < node.capacity && !node.blockedUpstream.isEmpty()) {
                return node.blockedUpstream.removeFirst();
            }
            nodes.freed.remove();
        }
        return null;
    }

    /** Takes a job to its target, if there is room. A newcomer doesn't pass those who wait for it. */
    private void send(Job job, boolean isNewcomer) {
        Stop target = job.target;
        if (target.kind == Stop.Kind.EXIT) {
            exit(job);
            return;
        }
        int region = target.regions == 0 ? Regions.NONE : regions.inTheWay(job, isNewcomer);
        if (region != Regions.NONE) {
            turnAway(job, region);
            return;
        }
        Node node = job.targetNode == null ? dispatcher.copyFor(job) : job.targetNode;
        if (node != job.node && (node.count >= node.capacity || (isNewcomer && !node.blockedUpstream.isEmpty()))) {
            turnAway(job, node);
            return;
        }
        depart(job);
        if (target.regions != job.regions) {
            regions.occupy(job, target.regions);
        }
        if (target.kind == Stop.Kind.SERVICE) {
            nodes.enter(job, target, node);
        } else if (target.kind == Stop.Kind.FORK) {
            fork(job, target, node);
        } else {
            join(job, target, node);
        }
    }

    private void exit(Job job) {
        depart(job);
        observer.gone(job, job.target.chain, Observer.Fate.SERVED, true);
        discard(job);
    }

    private void depart(Job job) {
        observer.moving(job);
        leave(job);
    }

    private void leave(Job job) {
        if (job.isArriving) {
            job.isArriving = false;
            observer.admitted(job);
        }
        nodes.leave(job);
        endCycles(job);
    }

    private void endCycles(Job job) {
        for (; job.cyclesEnding > 0; job.cyclesEnding--) {
            observer.cycleEnded(job, job.cycleChain);
        }
    }

    private void turnAway(Job job, int region) {
        if (regions.letsWait(job, region)) {
            leave(job);
            job.targetNode = null;
            regions.hold(job, region);
        } else {
            observer.droppedAtRegion(job, region);
            lose(job, job.target.chain, Observer.Fate.DROPPED);
        }
    }

    private void turnAway(Job job, Node full) {
        if (job.target.isOpen && (job.isArriving || !full.blocks)) {
            observer.droppedAtStation(job);
            lose(job, job.target.chain, Observer.Fate.DROPPED);
            return;
        }
        if (job.node == null) {
            // It has waited outside a region, and would lose its turn there if it didn't take its place.
            regions.occupy(job, job.target.regions);
        }
        job.targetNode = full;
        nodes.block(job, full);
    }

    /** The job keeps its places in regions while its tasks are out. */
    private void fork(Job job, Stop fork, Node node) {
        job.stop = fork;
        observer.passed(job, fork);
        Dispatcher.noteCycle(job, fork);
        endCycles(job);
        Family family = new Family(job, Arrays.stream(fork.tasks).sum(), fork.needed);
        for (int link = 0; link < fork.links.length; link++) {
            for (int i = 0; i < fork.tasks[link]; i++) {
                Job task = supply.take(fork);
                task.family = family;
                task.borrowedRegions = job.regions | job.borrowedRegions;
                nodes.enter(task, fork, node);
                dispatcher.routeFrom(task, fork.links[link]);
                underway.addLast(task);
            }
        }
    }

    private void join(Job task, Stop join, Node node) {
        Family family = requireNonNull(task.family);
        if (family.isOver) {
            discard(task);
        } else if (family.gathered.size() + 1 < family.needed) {
            nodes.enter(task, join, node);
            task.isWaiting = true;
            family.gathered.addLast(task);
        } else {
            discard(task);
            dissolve(family);
            nodes.enter(family.parent, join, node);
            observer.passed(family.parent, join);
            dispatcher.route(family.parent);
            underway.addLast(family.parent);
        }
    }

    private void dissolve(Family family) {
        family.isOver = true;
        while (!family.gathered.isEmpty()) {
            Job task = family.gathered.removeFirst();
            nodes.leave(task);
            discard(task);
        }
    }

    /** A job is lost with the task that leaves its join too few. */
    private void lose(Job job, int chain, Observer.Fate fate) {
        nodes.leave(job);
        Family family = job.family;
        if (family == null) {
            observer.gone(job, chain, fate, !job.isArriving);
        } else if (!family.isOver && family.spare-- == 0) {
            dissolve(family);
            lose(family.parent, family.parent.stop.chain, fate);
        }
        discard(job);
    }

    private void discard(Job job) {
        if (job.regions != 0) {
            regions.occupy(job, 0);
        }
        supply.giveBack(job);
    }
}
