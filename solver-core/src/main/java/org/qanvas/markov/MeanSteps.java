package org.qanvas.markov;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.dynamics.Stop;
import org.qanvas.method.Run;
import org.qanvas.network.Network;
import org.qanvas.network.RouteStop;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.trace.textbook.Notation;
import org.qanvas.trace.textbook.ResultSteps;

/** Tells the means of each station, and of each chain there, as sums over the probabilities of the states. */
final class MeanSteps {
    private static final String SHEET = "Results";
    private static final String ADMITTED = "\\lambda_{\\text{eff}}";
    private static final String LOST = "\\lambda_{\\text{lost}}";

    /** The terms of a sum come from these first states, and dots stand for the others. */
    private static final int MOST_STATES = 60;

    private final Trace trace;
    private final SolvedChain chain;
    private final Network network;
    /** By state, what it adds to the totals. */
    private final Map<Integer, Totals> shares = new LinkedHashMap<>();

    /** The steps for a chain whose states were told in some order. */
    MeanSteps(Trace trace, SolvedChain chain, List<Integer> order, Run run) {
        this.trace = trace;
        this.chain = chain;
        network = chain.space.layout.network;
        order.stream()
                .limit(MOST_STATES)
                .forEach(state ->
                        shares.put(state, new Totals(chain.space, chain.probabilities, IntStream.of(state), run)));
    }

    void tell() {
        for (int k = 0; k < network.stationCount(); k++) {
            int station = k;
            List<Stop> visits = chain.space.layout.stops.at(k).stream()
                    .filter(stop -> chain.totals.of(Tally.PRESENT, stop.index) > 0)
                    .toList();
            if (!visits.isEmpty()) {
                tellPlace(station, network.stationName(k), visits, totals -> totals.of(Tally.BEYOND, station));
            }
            if (visits.size() > 1) {
                visits.forEach(stop -> tellPlace(
                        station,
                        Notation.numbered(network).name(new RouteStop(stop.chain, station)),
                        List.of(stop),
                        totals -> totals.of(Tally.WAITING, stop.index)));
            }
        }
    }

    private void tellPlace(int station, String name, List<Stop> visits, ToDoubleFunction<Totals> waiting) {
        ResultSteps results = ResultSteps.inRow(trace, Notation.numbered(network), SHEET, name, name);
        double jobs = tellMean(
                "The mean number of jobs at " + name + ".",
                "L",
                "jobs",
                totals -> totals.over(Tally.PRESENT, visits),
                results.jobs());
        trace.define(ADMITTED, "The rate at which jobs get into a station. Unless some give up, it is the throughput");
        double admitted = tellMean(
                "The rate at which jobs get into " + name + ".",
                ADMITTED,
                "entries",
                totals -> totals.over(Tally.ADMITTED, visits),
                results.rate("entering"));
        if (admitted == 0) {
            return;
        }
        results.tellResponseTime(ADMITTED, admitted, jobs);
        if (network.rates().get(station).isQueueWithServers() && waiting.applyAsDouble(chain.totals) > 0) {
            double waitingJobs = tellMean(
                    "The mean number of jobs that wait at " + name + ".",
                    "L_q",
                    "waiting",
                    waiting,
                    results.waitingJobs());
            results.tellWaitingTime(ADMITTED, admitted, waitingJobs);
        }
        tellLosses(name, visits, results);
    }

    private void tellLosses(String name, List<Stop> visits, ResultSteps results) {
        if (chain.totals.over(Tally.DROPPED, visits) > 0) {
            trace.define(LOST, "The rate at which jobs find a station full, and are lost");
            tellMean(
                    "The rate at which jobs are lost at " + name + ".",
                    LOST,
                    "losses",
                    totals -> totals.over(Tally.DROPPED, visits),
                    results.rate("lost"));
        }
    }

    /** Tells the mean of what each state has of something, and returns it. */
    private double tellMean(String text, String symbol, String what, ToDoubleFunction<Totals> total, SheetCell cell) {
        Trace.Draft step = trace.step(text, symbol + " = \\sum_i \\text{" + what + "}(i) \\cdot P_i")
                .then(symbol);
        List<Map.Entry<Integer, Totals>> terms = shares.entrySet().stream()
                .filter(share -> total.applyAsDouble(share.getValue()) > 0)
                .toList();
        if (!terms.isEmpty()) {
            step.then(" = ");
            terms.forEach(share -> {
                double probability = chain.probabilities[share.getKey()];
                step.plus("# \\cdot #", total.applyAsDouble(share.getValue()) / probability, probability);
            });
            if (shares.size() < chain.space.size()) {
                step.andSoOn();
            }
        }
        step.gives(cell, total.applyAsDouble(chain.totals));
        return total.applyAsDouble(chain.totals);
    }
}
