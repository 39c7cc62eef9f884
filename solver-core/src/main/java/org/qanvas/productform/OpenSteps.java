package org.qanvas.productform;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.solution.Solution;
import org.qanvas.solution.StationResult;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.util.Numbers;

/** Tells what follows for open chains, which need no solver: their throughput is their arrival rate. */
final class OpenSteps {
    private static final String SHEET = "Under open arrivals";

    private OpenSteps() {}

    static void add(Trace trace, Network network, Solution solution) {
        for (int station = 0; station < network.stationCount(); station++) {
            int k = station;
            double load = network.openLoad(k);
            if (load == 0) {
                continue;
            }
            String name = network.stationName(k);
            RateCurve rate = network.rates().get(k);
            Trace.Draft loaded = trace.step(
                            "The work that arrivals bring to " + name + " in a unit of time.",
                            "\\rho = \\sum_r \\lambda_r \\cdot V_r \\cdot S_r")
                    .then("\\rho = ");
            List<Workload> open = network.chains().stream()
                    .filter(chain -> chain.open() && chain.demand(k) > 0)
                    .toList();
            open.forEach(chain ->
                    loaded.plus("# \\cdot # \\cdot #", chain.arrivalRate(), chain.visits()[k], chain.service()[k]));
            loaded.gives(new SheetCell(SHEET, name, "load ρ"), load);
            StationResult result = solution.station(name);
            double jobs = open.stream()
                    .mapToDouble(chain ->
                            requireNonNull(result.chains().get(chain.name())).queueLength())
                    .sum();
            Trace.Draft queue = rate.isDelay()
                    ? trace.step("Nobody waits at " + name + ".", "Q = \\rho").then("Q")
                    : rate.isFixed()
                            ? trace.step(
                                            "The open jobs at " + name
                                                    + ", a single server. Closed jobs there lengthen their stay.",
                                            "Q = \\frac{\\rho}{\\alpha - \\rho} \\cdot (1 + Q_{\\text{closed}})")
                                    .then(
                                            "Q = \\frac{#}{# - #} \\cdot (1 + #)",
                                            load,
                                            rate.at(1),
                                            load,
                                            Numbers.tidy(result.queueLength()) - Numbers.tidy(jobs))
                            : trace.step(
                                            "The open jobs at " + name + ", whose speed depends on their number.",
                                            "Q = \\sum_n n \\cdot P(n), \\quad P(n) \\propto \\frac{\\rho^n}{\\alpha(1) \\cdots \\alpha(n)}")
                                    .then("Q");
            queue.reads(new SheetCell(SHEET, name, "load ρ")).gives(new SheetCell(SHEET, name, "open jobs Q"), jobs);
        }
    }
}
