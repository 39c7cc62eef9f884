package org.qanvas.productform.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.RateCurve;
import org.qanvas.solution.SolverRefusal;

/**
 * What solvers work on: every chain has jobs, every station has a demand, and a fixed-rate station has rate 1.
 * A station with copies is one load-dependent station, whose curve tells what it is {@link RateCurve#madeOf made of}.
 *
 * @param demands by station, then chain
 */
public record ClosedNetwork(
        List<String> stationNames,
        List<String> chainNames,
        double[][] demands,
        int[] populations,
        List<RateCurve> rates) {
    public int stations() {
        return demands.length;
    }

    public int chains() {
        return populations.length;
    }

    public int population(int chain) {
        return populations[chain];
    }

    public int jobs() {
        return Arrays.stream(populations).sum();
    }

    public double demand(int station, int chain) {
        return demands[station][chain];
    }

    public RateCurve rate(int station) {
        return rates.get(station);
    }

    public boolean isDelay(int station) {
        return rate(station).isDelay();
    }

    public boolean isLoadDependent(int station) {
        return rate(station).isLoadDependent();
    }

    public boolean hasLoadDependent() {
        return rates.stream().anyMatch(RateCurve::isLoadDependent);
    }

    /** The stations that aren't delays. */
    public int[] queues() {
        return IntStream.range(0, stations()).filter(k -> !isDelay(k)).toArray();
    }

    /** For each chain, the demands at all delays added up. */
    public double[] thinkTimes() {
        return thinkTimes(k -> true);
    }

    /** For each chain, the demands added up at those delays whose station index is included. */
    public double[] thinkTimes(IntPredicate included) {
        double[] sum = new double[chains()];
        for (int k = 0; k < stations(); k++) {
            for (int r = 0; isDelay(k) && included.test(k) && r < sum.length; r++) {
                sum[r] += demands[k][r];
            }
        }
        return sum;
    }

    /** The stations at which a chain has a demand. */
    public int[] visitedBy(int chain) {
        return IntStream.range(0, stations()).filter(k -> demands[k][chain] > 0).toArray();
    }

    /** The chains that have a demand at a station. */
    public int[] visitorsOf(int station) {
        return IntStream.range(0, chains()).filter(r -> demands[station][r] > 0).toArray();
    }

    /** The most jobs that a station can hold. */
    public int capacity(int station) {
        return Arrays.stream(visitorsOf(station)).map(this::population).sum();
    }

    /** Throws a {@link SolverRefusal} if there are several chains. */
    public void requireOneChain() {
        if (chains() > 1) {
            throw new SolverRefusal(Cause.UNSUPPORTED, "it takes one chain, and this model has " + chains());
        }
    }

    /** Throws a {@link SolverRefusal} that names the first load-dependent queue, if there is one. */
    public void requireFixedRates() {
        for (int k = 0; k < stations(); k++) {
            if (isLoadDependent(k)) {
                throw new SolverRefusal(
                        Cause.UNSUPPORTED,
                        Element.station(stationNames.get(k)),
                        "it takes single servers and delays only, and '" + stationNames.get(k) + "' "
                                + loadDependence(rate(k)));
            }
        }
    }

    private static String loadDependence(RateCurve rate) {
        RateCurve one = rate.ofOneCopy();
        if (one.isFixed()) {
            return "has copies";
        }
        return one.isServers() ? "has several servers" : "is load-dependent";
    }

    /** The same network, in which copies are load-dependent stations like any other. */
    public ClosedNetwork withoutCopies() {
        return new ClosedNetwork(
                stationNames,
                chainNames,
                demands,
                populations,
                rates.stream().map(RateCurve::withoutCopies).toList());
    }
}
