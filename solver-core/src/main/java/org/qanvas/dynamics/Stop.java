package org.qanvas.dynamics;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Dispatch;
import org.qanvas.network.Move;
import org.qanvas.network.Traffic;

/**
 * A point on a chain's way: a station, or a place between stations where the way branches. Every change of chain, rule of
 * dispatch and count of visits is a stop with links, so that jobs follow all of them in one way. Immutable once {@link Stops}
 * has linked it.
 */
public final class Stop {
    /** The station of a stop that belongs to none. */
    public static final int NO_STATION = Move.OUTSIDE;

    /** What happens to a job there. */
    public enum Kind {
        SERVICE,
        FORK,
        JOIN,
        EXIT,
        ROUTER,
        SOURCE,
        /** The links out of a station, for a job that has just had the chance to change its chain. */
        ONWARD,
        /** A rule chooses among the links. */
        DISPATCH,
        /** Chance decides whether a station with less than one visit is passed by. */
        BYPASS,
        /** A round of a chain that is given by visits ends. */
        LAP
    }

    public final Kind kind;
    /** Its position among all stops of the network. */
    public final int index;

    public final int station;
    public final int chain;

    /** Whether a job goes straight on, without asking for room. */
    final boolean isPassage;

    Stop[] links = {};
    /** For each link, the probability of it and all before it. */
    double[] cumulative = {};
    /** For each link its own probability, which keeps its digits however small it is. */
    double[] probabilities = {};

    /** At a fork, the tasks that go along each link. */
    int[] tasks = {};
    /** At a fork, how many of them its join waits for. */
    int needed;

    @Nullable
    Dispatch rule;

    boolean isOpen;
    boolean isImpatient;
    boolean endsCycle;
    boolean isEntrance;
    boolean isThinking;
    /** The regions that the station is in, one bit for each. */
    long regions;

    int rank;

    Stop(Kind kind, int index, int station, int chain) {
        this.kind = kind;
        this.index = index;
        this.station = station;
        this.chain = chain;
        isPassage = kind.compareTo(Kind.ROUTER) >= 0;
    }

    /** Sets the links from weights, of which those that are 0 are left out. */
    void link(Map<Stop, Double> weights) {
        links = weights.keySet().stream()
                .filter(to -> weights.getOrDefault(to, 0.0) > 0)
                .toArray(Stop[]::new);
        cumulative = new double[links.length];
        probabilities = new double[links.length];
        double sum = 0;
        for (int i = 0; i < links.length; i++) {
            sum += weights.getOrDefault(links[i], 0.0);
            cumulative[i] = sum;
        }
        for (int i = 0; i < links.length; i++) {
            cumulative[i] /= sum;
            probabilities[i] = weights.getOrDefault(links[i], 0.0) / sum;
        }
    }

    void linkTo(Stop only) {
        link(Map.of(only, 1.0));
    }

    /** Whether an arrival from outside can come straight to it. */
    public boolean isEntrance() {
        return isEntrance;
    }

    /** Whether it is a chain's visit to a station, and not a place between stations. */
    public boolean isVisit() {
        return kind == Kind.SERVICE || kind == Kind.FORK || kind == Kind.JOIN || kind == Kind.ROUTER;
    }

    public double probability(int link) {
        return probabilities[link];
    }

    /** Whether a closed job's cycle ends as it leaves here. */
    public boolean endsCycle() {
        return endsCycle;
    }

    /** Whether it is a delay that is its chain's reference, so that the time here is no part of the response time. */
    public boolean isThinking() {
        return isThinking;
    }

    /** The rank of the chain's priority among the station's visitors, with 0 for the highest. */
    public int rank() {
        return rank;
    }

    /** The stops that a job can come to next, other than those that it passes at once. */
    public List<Stop> next() {
        return Traffic.closure(List.of(links), stop -> stop.isPassage ? List.of(stop.links) : List.<Stop>of()).stream()
                .filter(stop -> !stop.isPassage)
                .toList();
    }
}
