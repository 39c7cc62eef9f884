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

    private final Trace trace;
    private final Network network;
    private final int station;
    private final String name;
    private final List<Workload> visitors;
    private final SheetCell loadCell;

    private OpenSteps(Trace trace, Network network, int station) {
        this.trace = trace;
        this.network = network;
        this.station = station;
        name = network.stationName(station);
        visitors = network.chains().stream()
                .filter(chain -> chain.open() && chain.demand(station) > 0)
                .toList();
        loadCell = new SheetCell(SHEET, name, "load ρ");
    }

    /** Adds two steps for each station that open chains load. */
    static void add(Trace trace, Network network, Solution solution) {
        for (int k = 0; k < network.stationCount(); k++) {
            if (network.openLoad(k) > 0) {
                OpenSteps steps = new OpenSteps(trace, network, k);
                steps.tellLoad();
                steps.tellJobs(solution.station(steps.name));
            }
        }
    }

    private void tellLoad() {
        Trace.Draft step = trace.step(
                        "The work that arrivals bring to " + name + " in a unit of time.",
                        "\\rho = \\sum_r \\lambda_r \\cdot V_r \\cdot S_r")
                .then("\\rho = ");
        visitors.forEach(chain -> step.plus(
                "# \\cdot # \\cdot #",
                chain.family().arrivalRate(),
                chain.visits()[station],
                chain.service()[station]));
        step.gives(loadCell, network.openLoad(station));
    }

    private void tellJobs(StationResult result) {
        double openJobs = visitors.stream()
                .mapToDouble(chain ->
                        requireNonNull(result.chains().get(chain.name())).queueLength())
                .sum();
        double closedJobs = Numbers.tidy(result.queueLength()) - Numbers.tidy(openJobs);
        jobsFormula(closedJobs).reads(loadCell).gives(new SheetCell(SHEET, name, "open jobs Q"), openJobs);
    }

    private Trace.Draft jobsFormula(double closedJobs) {
        RateCurve rate = network.rates().get(station);
        double load = network.openLoad(station);
        if (rate.isDelay()) {
            return trace.step("Nobody waits at " + name + ".", "Q = \\rho").then("Q");
        }
        if (network.copies(station) > 1) {
            return jobsOfCopies(closedJobs);
        }
        if (rate.isFixed()) {
            return trace.step(
                            "The open jobs at " + name + ", a single server. Closed jobs there lengthen their stay.",
                            "Q = \\frac{\\rho}{\\alpha - \\rho} \\cdot (1 + Q_{\\text{closed}})")
                    .then("Q = \\frac{#}{# - #} \\cdot (1 + #)", load, rate.at(1), load, closedJobs);
        }
        return trace.step(
                        "The open jobs at " + name + ", whose speed depends on their number.",
                        "Q = \\sum_n n \\cdot P(n), \\quad P(n) \\propto \\frac{\\rho^n}{\\alpha(1) \\cdots \\alpha(n)}")
                .then("Q");
    }

    private Trace.Draft jobsOfCopies(double closedJobs) {
        RateCurve rate = network.rates().get(station);
        int copies = network.copies(station);
        double load = network.openLoad(station);
        String text = "The open jobs at all c = " + copies + " copies of " + name
                + ". Each copy gets an even share of the load.";
        if (rate.isFixed()) {
            return trace.step(text, "Q = \\frac{\\rho}{c \\cdot \\alpha - \\rho} \\cdot (c + Q_{\\text{closed}})")
                    .then(
                            "Q = \\frac{#}{# \\cdot # - #} \\cdot (# + #)",
                            load,
                            copies,
                            rate.at(1),
                            load,
                            copies,
                            closedJobs);
        }
        return trace.step(
                        text,
                        "Q = c \\cdot \\sum_n n \\cdot P(n), \\quad P(n) \\propto \\frac{(\\rho / c)^n}{\\alpha(1) \\cdots \\alpha(n)}")
                .then("Q");
    }
}
