package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.analysis.Bottleneck;
import org.qanvas.model.Junction;
import org.qanvas.model.Role;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.solution.Solution;

/** Chooses the stations that a chart shows until the user picks others. */
public final class UsualStations {
    private static final int MOST_RATE_CURVES = 6;
    private static final int MOST_DISTRIBUTIONS = 4;
    /** Stations that share a curve are still computed one by one, so there are at most this many in all. */
    private static final int MOST_COMPUTED = 16;
    /** Beside a station that holds this many times its jobs, a station's distribution is only a spike. */
    private static final double CRUSHING_RATIO = 10;

    private UsualStations() {}

    /** The load-dependent stations; if there are none, the other queues; and delays only if there is nothing else. */
    public static List<Integer> ofRates(Network network) {
        List<Integer> all = IntStream.range(0, network.stationCount()).boxed().toList();
        List<Integer> queues = preferred(all, k -> !network.rates().get(k).isDelay());
        List<Integer> varying = preferred(queues, k -> network.rates().get(k).isLoadDependent());
        return firstCurves(varying, (a, b) -> haveSameRates(network, a, b), MOST_RATE_CURVES);
    }

    /** The bottleneck and the longest queues, as far as they can be read on one axis. Delays come in only if there is no queue. */
    public static List<Integer> ofDistributions(Network network, Solution solution) {
        IntToDoubleFunction jobs = k -> solution.station(network.stationName(k)).queueLength();
        List<Integer> visited = preferred(ranked(network, solution), k -> jobs.applyAsDouble(k) > 0);
        List<Integer> telling = preferred(visited, k -> !isPlainDelay(network, k));
        List<String> bottlenecks = Bottleneck.of(network, solution);
        double most = telling.stream().mapToDouble(jobs::applyAsDouble).max().orElse(0);
        double mostQueued = telling.stream()
                .filter(k -> !holdsWorkingUnits(network, k))
                .mapToDouble(jobs::applyAsDouble)
                .max()
                .orElse(most);
        List<Integer> readable = telling.stream()
                .filter(k -> bottlenecks.contains(network.stationName(k))
                        || areComparable(jobs.applyAsDouble(k), mostQueued))
                .sorted(Comparator.comparing(k -> !bottlenecks.contains(network.stationName(k))))
                .toList();
        return firstCurves(
                readable,
                (a, b) -> Series.isSame(jobs.applyAsDouble(a), jobs.applyAsDouble(b)) && haveSameRates(network, a, b),
                MOST_DISTRIBUTIONS);
    }

    /** All stations from the fullest to the emptiest, but with delays last, since nothing waits there. */
    static List<Integer> ranked(Network network, Solution solution) {
        return IntStream.range(0, network.stationCount())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(k -> isPlainDelay(network, k))
                        .thenComparingDouble(
                                k -> -solution.station(network.stationName(k)).queueLength()))
                .toList();
    }

    /** Tasks wait at a join as jobs do at a queue. */
    static boolean isPlainDelay(Network network, int k) {
        return network.rates().get(k).isDelay()
                && !holdsWorkingUnits(network, k)
                && network.rules().stations().get(k).junction() != Junction.JOIN;
    }

    static boolean isAlwaysEmpty(Network network, int k) {
        Junction junction = network.rules().stations().get(k).junction();
        return junction != null && junction != Junction.JOIN;
    }

    /** Such a station may be a delay, but its count is what an availability model is about. */
    private static boolean holdsWorkingUnits(Network network, int k) {
        return network.model().stations().get(k).role() instanceof Role.ComponentGroup
                || (network.systemUp() != null
                        && network.rates().get(k).isDelay()
                        && !network.model().stations().get(k).isJunction());
    }

    private static boolean areComparable(double jobs, double otherJobs) {
        return Math.max(jobs, otherJobs) + 1 <= CRUSHING_RATIO * (Math.min(jobs, otherJobs) + 1);
    }

    private static boolean haveSameRates(Network network, int a, int b) {
        RateCurve one = network.rates().get(a);
        RateCurve other = network.rates().get(b);
        return one.level() == other.level()
                && (one.isDelay() || IntStream.rangeClosed(1, one.level()).allMatch(n -> one.at(n) == other.at(n)));
    }

    /** The stations that pass a test, or all of them if none does. */
    private static List<Integer> preferred(List<Integer> stations, Predicate<Integer> test) {
        List<Integer> passing = stations.stream().filter(test).toList();
        return passing.isEmpty() ? stations : passing;
    }

    /** The stations behind the first few distinct curves, in the model's order. */
    private static List<Integer> firstCurves(
            List<Integer> stations, BiPredicate<Integer, Integer> shareCurve, int mostCurves) {
        List<Integer> firsts = new ArrayList<>();
        List<Integer> twins = new ArrayList<>();
        for (int k : stations) {
            if (firsts.stream().anyMatch(first -> shareCurve.test(first, k))) {
                twins.add(k);
            } else if (firsts.size() < mostCurves) {
                firsts.add(k);
            }
        }
        return Stream.concat(firsts.stream(), twins.stream())
                .limit(MOST_COMPUTED)
                .sorted()
                .toList();
    }
}
