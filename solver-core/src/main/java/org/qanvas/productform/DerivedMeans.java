package org.qanvas.productform;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.productform.reduction.OpenStation;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.states.StateQueries;
import org.qanvas.solution.ChainResult;
import org.qanvas.solution.StationResult;
import org.qanvas.solution.VisitResult;

/** Derives the reported means from a solver's throughputs and queue lengths, by Little's law. */
final class DerivedMeans {
    private final Reduction reduction;
    private final Network network;
    private final Means means;
    private final StateQueries states;
    private final Run run;
    /** By chain, the cycles or arrivals of its family per unit of time. */
    private final double[] familyFlow;

    private final double[][] queue;
    private final List<ChainMeans> chainMeans;

    DerivedMeans(Reduction reduction, Means means, StateQueries states, Run run) {
        this.reduction = reduction;
        this.network = reduction.network();
        this.means = means;
        this.states = states;
        this.run = run;
        int chains = network.chains().size();
        familyFlow = new double[chains];
        Arrays.setAll(
                familyFlow,
                r -> reduction.chain(r) >= 0
                        ? means.throughput[reduction.chain(r)]
                        : network.chains().get(r).family().arrivalRate());
        queue = new double[network.stationCount()][chains];
        for (int k = 0; k < queue.length; k++) {
            double stretch = openStretch(k);
            for (int r = 0; r < chains; r++) {
                boolean closed = reduction.chain(r) >= 0 && reduction.station(k) >= 0;
                queue[k][r] = closed
                        ? means.queue[reduction.station(k)][reduction.chain(r)] * reduction.share(k, r)
                        : network.chains().get(r).openLoad(k) * stretch;
            }
        }
        chainMeans = ChainMeans.of(network, familyFlow, queue);
    }

    /** An open job's time at a station over its demand there. */
    private double openStretch(int station) {
        OpenStation open = reduction.openQueue(station);
        int k = reduction.station(station);
        if (open == null || open.effective().isDelay()) {
            return 1;
        }
        if (k < 0) {
            return open.stretch(0);
        }
        if (network.rates().get(station).isFixed()) {
            return (1 + Arrays.stream(means.queue[k]).sum() / network.copies(station)) * open.stretch(0);
        }
        Double approximate = means.stretch.get(k);
        if (approximate != null && network.capacity(station) == 1) {
            // With one closed job the solver saw a single server, whose stretch is not that of the real rates.
            double present = Arrays.stream(means.queue[k]).sum();
            return (1 - present) * open.stretch(0) + present * open.stretch(1);
        }
        if (approximate != null) {
            return approximate;
        }
        double[] closed = states.closedJobs(k, run);
        return IntStream.range(0, closed.length)
                .mapToDouble(n -> closed[n] * open.stretch(n))
                .sum();
    }

    List<ChainMeans> chainMeans() {
        return chainMeans;
    }

    Map<String, ChainResult> chains() {
        Map<String, ChainResult> results = new LinkedHashMap<>();
        for (int r = 0; r < familyFlow.length; r++) {
            Workload chain = network.chains().get(r);
            ChainMeans own = chainMeans.get(r);
            results.put(
                    chain.name(),
                    new ChainResult(
                            own.throughput(),
                            chain.open() ? OptionalDouble.empty() : meanTime(own.jobs(), own.completions()),
                            meanTime(own.jobsAway(), own.completions())));
        }
        return results;
    }

    Map<String, StationResult> stations() {
        Map<String, StationResult> results = new LinkedHashMap<>();
        for (int k = 0; k < queue.length; k++) {
            Map<String, VisitResult> visits = new LinkedHashMap<>();
            double flow = 0;
            double load = 0;
            for (int r = 0; r < familyFlow.length; r++) {
                Workload chain = network.chains().get(r);
                if (chain.listed()[k]) {
                    double own = familyFlow[r] * chain.visits()[k];
                    visits.put(
                            chain.name(),
                            new VisitResult(
                                    queue[k][r],
                                    own,
                                    meanTime(queue[k][r], own),
                                    meanTime(queue[k][r], chainMeans.get(r).throughput())));
                    flow += own;
                    load += familyFlow[r] * chain.demand(k);
                }
            }
            results.put(
                    network.stationName(k),
                    new StationResult(
                            Arrays.stream(queue[k]).sum(), flow, utilization(k, load), visits, Optional.empty()));
        }
        return results;
    }

    /** Of one copy. At a delay it is the mean number of jobs, with servers their busy share, and with rates P(not empty). */
    private double utilization(int station, double load) {
        RateCurve rate = network.rates().get(station);
        int copies = network.copies(station);
        if (rate.isDelay()) {
            return load / copies;
        }
        if (rate.isServers()) {
            return Math.min(1, load / copies / rate.level());
        }
        if (rate.isFixed() && copies > 1) {
            return Math.min(1, load / copies / rate.at(1));
        }
        double closed = busyWithClosed(station);
        OpenStation open = reduction.openQueue(station);
        return open == null ? closed : closed + (1 - closed) * open.oneCopy().busyWithoutClosed();
    }

    private double busyWithClosed(int station) {
        int k = reduction.station(station);
        if (k < 0) {
            return 0;
        }
        int copies = network.copies(station);
        if (copies == 1 || network.capacity(station) == 1) {
            // A lone job keeps just one of the copies busy.
            return means.busy[k] / copies;
        }
        // Pooled rates that happen to be constant reach the solver as a single server, which it can't tell the copies
        // from.
        Double own = reduction.closed().rate(k).copies() == copies ? means.busyOfOneCopy.get(k) : null;
        return own != null ? own : states.busyWithClosed(station, run);
    }

    /** Little's law; absent where no job flows. */
    private static OptionalDouble meanTime(double jobs, double rate) {
        return rate > 0 && Double.isFinite(jobs / rate) ? OptionalDouble.of(jobs / rate) : OptionalDouble.empty();
    }
}
