package org.qanvas.dynamics;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Cause;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Element;
import org.qanvas.network.Network;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** Chooses a job's next station and the copy of it, and remembers whose turn it is. */
final class Dispatcher {
    /** A job that passes more stops than this in no time is taken to go round for ever. */
    static final int MOST_INSTANT_STEPS = 10_000_000;

    private final Network network;
    private final Nodes nodes;
    private final Chance chance;
    private final Observer observer;
    /** By stop, the link that is next under round robin. */
    final int[] linkTurns;
    /** By station, the copy that is. */
    final int[] copyTurns;
    /** By station, its node; null if it has copies. */
    private final @Nullable Node[] onlyNodes;

    Dispatcher(Stops stops, Nodes nodes, Chance chance, Observer observer) {
        this.nodes = nodes;
        this.chance = chance;
        this.observer = observer;
        network = stops.network();
        linkTurns = new int[stops.all().size()];
        copyTurns = new int[network.stationCount()];
        onlyNodes = new Node[copyTurns.length];
        Arrays.setAll(onlyNodes, k -> network.copies(k) == 1 ? nodes.copies(k)[0] : null);
    }

    /** Finds the target of a job that is finished at its stop. */
    void route(Job job) {
        noteCycle(job, job.stop);
        routeFrom(job, follow(job, job.stop));
    }

    /** Finds the target of a job that takes a link: the first stop from there on that isn't passed at once. */
    void routeFrom(Job job, Stop link) {
        Stop stop = link;
        for (int steps = 0; stop.isPassage; steps++) {
            if (steps > MOST_INSTANT_STEPS) {
                throw endlessInstant(network, stop.chain);
            }
            if (stop.kind == Stop.Kind.ROUTER) {
                observer.passed(job, stop);
            }
            noteCycle(job, stop);
            stop = follow(job, stop);
        }
        job.target = stop;
        job.targetNode = null;
        job.hasWaitedOutside = false;
    }

    static SolverRefusal endlessInstant(Network network, int chain) {
        String name = network.chains().get(chain).name();
        return new SolverRefusal(
                Cause.TOO_LARGE,
                Element.chain(name),
                "the jobs of '" + name + "' take more than " + Numbers.count(MOST_INSTANT_STEPS)
                        + " steps in no time, on a loop that needs a station with a time or a likelier way out");
    }

    static void noteCycle(Job job, Stop stop) {
        if (stop.endsCycle) {
            job.cyclesEnding++;
            job.cycleChain = stop.chain;
        }
    }

    private Stop follow(Job job, Stop stop) {
        Stop[] links = stop.links;
        if (links.length == 1) {
            return links[0];
        }
        return links[stop.rule == null ? chance.link(stop, stop.cumulative) : dispatch(job, stop)];
    }

    private int dispatch(Job job, Stop stop) {
        if (stop.rule == Dispatch.ROUND_ROBIN) {
            return takeTurn(linkTurns, stop.index, stop.links.length);
        }
        int own = job.node == null ? Stop.NO_STATION : job.node.station;
        return shortest(
                stop,
                stop.links.length,
                i -> nodes.count(stop.links[i].station) - (stop.links[i].station == own ? 1 : 0));
    }

    /** The copy of its target that a job goes to. */
    Node copyFor(Job job) {
        Node only = onlyNodes[job.target.station];
        return only == null ? chooseCopy(job) : only;
    }

    private Node chooseCopy(Job job) {
        Stop target = job.target;
        Node[] copies = nodes.copies(target.station);
        Dispatch balance = network.rules().stations().get(target.station).balance();
        if (balance == null) {
            return copies[chance.oneOf(target, copies.length)];
        }
        return copies[
                balance == Dispatch.ROUND_ROBIN
                        ? takeTurn(copyTurns, target.station, copies.length)
                        : shortest(target, copies.length, i -> copies[i].count - (copies[i] == job.node ? 1 : 0))];
    }

    private static int takeTurn(int[] turns, int at, int choices) {
        int turn = turns[at];
        turns[at] = turn + 1 == choices ? 0 : turn + 1;
        return turn;
    }

    /** The choice with the fewest jobs; among equals, any. */
    private int shortest(Stop at, int choices, IntUnaryOperator jobs) {
        int fewest = Integer.MAX_VALUE;
        int equals = 0;
        for (int i = 0; i < choices; i++) {
            int count = jobs.applyAsInt(i);
            equals = count < fewest ? 1 : count == fewest ? equals + 1 : equals;
            fewest = Math.min(fewest, count);
        }
        int toSkip = equals == 1 ? 0 : chance.oneOf(at, equals);
        int choice = 0;
        while (jobs.applyAsInt(choice) != fewest || toSkip-- > 0) {
            choice++;
        }
        return choice;
    }
}
