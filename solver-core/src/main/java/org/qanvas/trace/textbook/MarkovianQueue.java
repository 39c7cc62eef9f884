package org.qanvas.trace.textbook;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.Role;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.network.RateCurve;
import org.qanvas.network.StationRules;
import org.qanvas.network.Workload;
import org.qanvas.util.Numbers;

/**
 * A model that is one of the textbook's birth–death queues: a single chain with exponential times at one station. Its jobs come as a
 * Poisson stream, or, as in the machine repairman, from a second station where each waits for its own time.
 *
 * @param source where the jobs of a closed chain come from, or {@link Move#OUTSIDE}
 */
public record MarkovianQueue(Network network, int station, int source) {
    /** A chain with more states that count is not listed. */
    private static final int MOST_STATES = 1_000_000;

    /** The list of an endless chain stops where a weight is below this share of the largest among those with waiting jobs. */
    private static final double LOG_NEGLIGIBLE = Math.log(1e-20);

    /** The queue that a network is, if it is one. */
    public static Optional<MarkovianQueue> of(Network network) {
        int[] visited = Notation.visited(network);
        if (network.chains().size() != 1
                || network.hasCopies()
                || !Arrays.stream(visited).allMatch(k -> isPlainStop(network, k))) {
            return Optional.empty();
        }
        if (network.chains().get(0).open()) {
            boolean fits = visited.length == 1
                    && network.chains().get(0).arrivalRate() > 0
                    && network.obstacles().stream()
                            .allMatch(obstacle -> obstacle.kind() == Obstacle.Kind.FINITE_CAPACITY
                                    || obstacle.kind() == Obstacle.Kind.PATIENCE);
            return fits ? Optional.of(new MarkovianQueue(network, visited[0], Move.OUTSIDE)) : Optional.empty();
        }
        if (visited.length != 2 || network.population() == 0 || !network.hasProductForm()) {
            return Optional.empty();
        }
        return Stream.of(
                        new MarkovianQueue(network, visited[1], visited[0]),
                        new MarkovianQueue(network, visited[0], visited[1]))
                .filter(MarkovianQueue::hasIndependentSource)
                .findFirst();
    }

    /** Whether each job pays a station one visit, of an exponential time, and doesn't come straight back. */
    private static boolean isPlainStop(Network network, int station) {
        Workload chain = network.chains().get(0);
        return chain.visits()[station] == 1
                && chain.service()[station] > 0
                && chain.next().getOrDefault(station, Map.of()).getOrDefault(station, 0.0) == 0
                && network.rules().chains().get(0).shape(station).isExponential();
    }

    private boolean hasIndependentSource() {
        return network.rates().get(source).isDelay() || isOfMachines();
    }

    boolean isOfMachines() {
        return !isOpen() && network.model().stations().get(source).role() instanceof Role.ComponentGroup;
    }

    boolean isOpen() {
        return source == Move.OUTSIDE;
    }

    String name() {
        return network.stationName(station);
    }

    RateCurve speeds() {
        return network.rates().get(station);
    }

    /** Whether it has a number of servers, beyond which jobs wait. */
    boolean hasServers() {
        return speeds().isServers() && !speeds().isDelay();
    }

    int servers() {
        return speeds().level();
    }

    /** Whether arrivals can find it full. */
    boolean losesJobs() {
        return isOpen() && network.rules().stations().get(station).isFinite();
    }

    /** The most jobs that it can hold, or {@link StationRules#UNLIMITED}. */
    int room() {
        return isOpen() ? network.rules().stations().get(station).capacity() : network.population();
    }

    /** Whether every job that isn't at the queue is on its way there, at a rate of its own. */
    boolean hasNoSpares() {
        return IntStream.rangeClosed(1, room())
                .allMatch(n -> network.rates().get(source).at(n) == n);
    }

    /** That of the stream, or of one job at the source. */
    double arrivalRate() {
        return isOpen() ? network.chains().get(0).arrivalRate() : 1 / meanTime(source);
    }

    double meanTime(int at) {
        return network.chains().get(0).service()[at];
    }

    double serviceRate() {
        return 1 / meanTime(station);
    }

    /** The mean patience of a waiting job, which is infinite if none gives up. */
    double patience() {
        return network.rules().chains().get(0).patience().getOrDefault(station, Double.POSITIVE_INFINITY);
    }

    boolean isImpatient() {
        return Double.isFinite(patience());
    }

    /** Its chain; absent if that has too many states to list, or weights past the range of a double. */
    Optional<BirthDeath> chain() {
        boolean endless = room() == StationRules.UNLIMITED;
        boolean levelsOff = endless && !isImpatient() && !speeds().isDelay();
        int last = levelsOff ? servers() + BirthDeathSteps.MOST_ROWS : endless ? lastThatCounts() : room();
        if (last >= MOST_STATES) {
            return Optional.empty();
        }
        double[] births =
                IntStream.rangeClosed(0, last).mapToDouble(this::birth).toArray();
        double[] deaths =
                IntStream.rangeClosed(0, last).mapToDouble(this::death).toArray();
        return Optional.of(levelsOff ? BirthDeath.levellingOff(births, deaths) : BirthDeath.of(births, deaths, endless))
                .filter(BirthDeath::isInRange);
    }

    /** For a chain whose death rates grow without bound. */
    private int lastThatCounts() {
        int last = speeds().isDelay() ? 1 : servers() + 1;
        int earliest = last + BirthDeathSteps.MOST_ROWS;
        for (double belowPeak = 0; last < MOST_STATES && (last < earliest || belowPeak > LOG_NEGLIGIBLE); last++) {
            belowPeak = Math.min(0, belowPeak + Math.log(birth(last) / death(last + 1)));
        }
        return last;
    }

    private double birth(int jobs) {
        if (jobs == room()) {
            return 0;
        }
        return arrivalRate() * (isOpen() ? 1 : network.rates().get(source).at(room() - jobs));
    }

    private double death(int jobs) {
        return jobs == 0 ? 0 : speeds().at(jobs) * serviceRate() + Math.max(0, jobs - servers()) / patience();
    }

    /** A sentence that gives its name, and its Kendall notation where that can tell it. */
    String description() {
        if (!speeds().isServers() || (!isOpen() && !hasNoSpares())) {
            return name()
                    + (isOpen()
                            ? " is a birth–death queue whose speed depends on its jobs."
                            : " is the queue of a machine repairman model whose rates depend on the number of jobs.");
        }
        String servers = speeds().isDelay() ? "∞" : Integer.toString(servers());
        String kendall = "M/M/" + servers + (room() == StationRules.UNLIMITED ? "" : (isOpen() ? "/" : "//") + room())
                + (isImpatient() ? "+M" : "");
        return "In Kendall's notation " + name() + " is " + kendall + commonName() + ": "
                + (isOpen()
                        ? "Poisson arrivals"
                        : Numbers.count(room(), "job") + " that each come after an exponential time")
                + ", exponential service, "
                + (speeds().isDelay() ? "a server for every job" : Numbers.count(servers(), "server"))
                + (losesJobs() ? ", room for " + Numbers.count(room(), "job") : "")
                + (isImpatient() ? ", exponential patience." : ".");
    }

    /** Whether it has no room to wait in. */
    boolean isLossSystem() {
        return losesJobs() && speeds().isServers() && room() <= servers();
    }

    private String commonName() {
        if (!isOpen()) {
            return ", the machine repairman model";
        }
        if (isLossSystem()) {
            return ", the Erlang B model";
        }
        if (losesJobs() || !hasServers()) {
            return "";
        }
        if (isImpatient()) {
            return ", the Erlang A model";
        }
        return servers() > 1 ? ", the Erlang C model" : "";
    }
}
