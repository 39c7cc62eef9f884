package org.qanvas.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qanvas.dynamics.Stop;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.StationRules;
import org.qanvas.util.Limits;

/**
 * Where the unbounded queues of a network are cut off. Each has a base, up to which every state is kept, and a tail. A state is
 * kept if the shares of their tails that the queues take up add up to no more than 1. Probabilities fall about geometrically along
 * each tail, so the states along that edge are about equally unlikely. Immutable.
 */
public final class Cut {
    /** The tail of a queue whose load doesn't follow from the arrival rates. */
    private static final int UNKNOWN_TAIL = 24;

    private static final int SHORTEST_TAIL = 4;
    private static final int LONGEST_TAIL = 100_000_000;

    /** For a sum of shares that should be 1. */
    private static final double ROUNDING = 1e-12;

    /** The jobs at a station over all its copies, or those outside a region. */
    record Queue(int station, int region, int base, int tail) {
        int jobs(StateLayout layout, int[] state) {
            return station == Stop.NO_STATION
                    ? layout.jobsOutside(state, region)
                    : layout.count(state, Coordinate.total(station));
        }

        Queue withTail(double jobs) {
            return new Queue(
                    station, region, base, (int) Math.max(SHORTEST_TAIL, Math.min(LONGEST_TAIL, Math.ceil(jobs))));
        }

        /** Words such as "at 'Disk'". */
        String place(Network network) {
            return station == Stop.NO_STATION
                    ? "outside '" + network.rules().regions().get(region).name() + "'"
                    : "at '" + network.stationName(station) + "'";
        }
    }

    final List<Queue> queues;

    Cut(List<Queue> queues) {
        this.queues = List.copyOf(queues);
    }

    /** A first guess, which keeps the states that are likely in the long run. */
    public static Cut first(Network network) {
        return guessed(network, Settling.USUAL_DEPTH);
    }

    /** The tails over which probabilities would fall by the factor e^depth, if all times were exponential and no job were lost. */
    static Cut guessed(Network network, double depth) {
        List<Queue> queues = new ArrayList<>();
        for (int k = 0; k < network.stationCount(); k++) {
            if (hasOpenJobs(network, k)
                    && !network.rules().stations().get(k).isFinite()
                    && network.rules().regionsAround(k).isEmpty()) {
                queues.add(at(network, k, depth));
            }
        }
        for (int region = 0; region < network.rules().regions().size(); region++) {
            if (network.rules().regions().get(region).waits()
                    && network.chains().stream().anyMatch(chain -> chain.arrivalRate() > 0)) {
                queues.add(new Queue(Stop.NO_STATION, region, network.population(), UNKNOWN_TAIL));
            }
        }
        return new Cut(queues);
    }

    /** Jobs that need no service can still pile up, behind others or when they are blocked. */
    static boolean hasOpenJobs(Network network, int station) {
        return network.rules().stations().get(station).junction() == null
                && network.chains().stream().anyMatch(chain -> chain.openFlow(station) > 0);
    }

    private static Queue at(Network network, int station, double depth) {
        RateCurve rates = network.rates().get(station);
        double work = network.openLoad(station);
        boolean isKnown = !losesJobs(network);
        if (rates.isDelay()) {
            // A Poisson distribution has fallen by e^depth at no more than this distance from its mean.
            double mean = isKnown ? work : Math.min(work, UNKNOWN_TAIL);
            return new Queue(station, 0, network.capacity(station), 0)
                    .withTail(mean + Math.sqrt(2 * mean * depth) + depth / 2);
        }
        long base = Math.min(Limits.JOBS, (long) rates.level() * network.copies(station) + network.capacity(station));
        double load = work / (network.copies(station) * rates.at(rates.level()));
        double tail = load < 1 ? depth / -Math.log(load) : Double.POSITIVE_INFINITY;
        return new Queue(station, 0, (int) base, 0).withTail(isKnown && load < 1 ? tail : Math.min(tail, UNKNOWN_TAIL));
    }

    private static boolean losesJobs(Network network) {
        return network.rules().stations().stream().anyMatch(StationRules::isFinite)
                || !network.rules().regions().isEmpty()
                || network.rules().chains().stream()
                        .anyMatch(chain -> !chain.patience().isEmpty());
    }

    /** Whether the network has no unbounded queue, so that every state is kept. */
    public boolean isNone() {
        return queues.isEmpty();
    }

    Cut widened(double factor) {
        return new Cut(queues.stream()
                .map(queue -> queue.withTail(factor * queue.tail()))
                .toList());
    }

    boolean keeps(StateLayout layout, int[] state) {
        double shares = 0;
        for (int i = 0; i < queues.size(); i++) {
            Queue queue = queues.get(i);
            shares += Math.max(0, queue.jobs(layout, state) - queue.base()) / (double) queue.tail();
        }
        return shares <= 1 + ROUNDING;
    }

    Optional<Queue> at(int station) {
        return queues.stream().filter(queue -> queue.station() == station).findFirst();
    }

    int longestTail() {
        return queues.stream().mapToInt(Queue::tail).max().orElse(0);
    }
}
