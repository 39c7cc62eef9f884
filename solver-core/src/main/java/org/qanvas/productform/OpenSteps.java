package org.qanvas.productform;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.solution.Solution;
import org.qanvas.solution.StationResult;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.trace.textbook.DelayFormulaSteps;
import org.qanvas.trace.textbook.Notation;
import org.qanvas.trace.textbook.ResultSteps;
import org.qanvas.util.Numbers;

/** Tells what follows for open chains, which need no solver: the traffic equations, then each station as a queue of its own. */
final class OpenSteps {
    private static final String LOADS_SHEET = "Loads from open chains";
    private static final String SHEET = "Open jobs and their times";

    private final Trace trace;
    private final Network network;
    private final int station;
    private final String name;
    private final RateCurve rate;
    private final double load;
    private final List<Workload> visitors;
    private final StationResult result;
    private final ResultSteps loads;
    private final ResultSteps results;

    private OpenSteps(Trace trace, Network network, int station, Solution solution) {
        this.trace = trace;
        this.network = network;
        this.station = station;
        name = network.stationName(station);
        rate = network.rates().get(station);
        load = network.openLoad(station);
        visitors = network.chains().stream()
                .filter(chain -> chain.open() && chain.openFlow(station) > 0)
                .toList();
        result = solution.station(name);
        loads = ResultSteps.inRow(trace, Notation.numbered(network), LOADS_SHEET, name, name);
        results = ResultSteps.inRow(trace, Notation.numbered(network), SHEET, name, name);
    }

    /** Adds the open chains' rates and loads before the steps of the closed ones, which depend on them, and the rest after those. */
    static void add(Trace trace, Network network, Solution solution) {
        List<OpenSteps> stations = IntStream.range(0, network.stationCount())
                .filter(k -> network.openLoad(k) > 0)
                .mapToObj(k -> new OpenSteps(trace, network, k, solution))
                .toList();
        if (stations.isEmpty()) {
            return;
        }
        if (network.population() == 0) {
            trace.goesBy("the traffic equations");
            trace.remark(
                    "The network has product form, so each station can be worked out on its own, as if its arrivals were a Poisson stream and its times exponential.");
            ResultSteps.remarkOnWaiting(trace, network, stations.stream().mapToInt(one -> one.station));
        }
        trace.atTheStart(() -> {
            TrafficSteps.tell(trace, network);
            stations.forEach(OpenSteps::tellLoad);
        });
        stations.forEach(OpenSteps::tellResults);
        if (stations.size() > 1) {
            tellWhole(trace, network, stations);
        }
    }

    private static void tellWhole(Trace trace, Network network, List<OpenSteps> stations) {
        ResultSteps whole = ResultSteps.inRow(trace, Notation.numbered(network), SHEET, "Whole network", "the network");
        double jobs = stations.stream().mapToDouble(OpenSteps::openJobs).sum();
        double arrivals = network.chains().stream()
                .filter(Workload::open)
                .mapToDouble(Workload::arrivalRate)
                .sum();
        Trace.Draft step = trace.step("The open jobs in the whole network.", "L = \\sum_j L_j")
                .then("L = ");
        stations.forEach(one -> step.plus("#", one.openJobs()).reads(one.results.jobs()));
        step.gives(whole.jobs(), jobs);
        whole.tellResponseTime("\\lambda", arrivals, jobs);
    }

    private void tellLoad() {
        trace.define("a", "The offered load: the work that open jobs bring to a station in a unit of time");
        Trace.Draft step = trace.step(
                        "The work that arrivals bring to " + name + " in a unit of time"
                                + (visitors.size() > 1 ? ", over all open chains." : "."),
                        visitors.size() > 1
                                ? "a = \\sum_r \\lambda_j^{(r)} \\cdot S_j^{(r)}"
                                : "a = \\lambda_j \\cdot S_j")
                .then("a = ");
        visitors.forEach(chain -> step.plus("# \\cdot #", chain.openFlow(station), chain.service()[station]));
        step.writes(loads.rate("rate λ"), flow()).gives(loadCell(), load);
    }

    private void tellResults() {
        if (rate.isServers() && !rate.isDelay() && network.copies(station) == 1 && network.capacity(station) == 0) {
            tellAsDelaySystem();
            return;
        }
        double closedJobs = Numbers.tidy(result.queueLength()) - Numbers.tidy(openJobs());
        jobsFormula(closedJobs).gives(results.jobs(), openJobs());
        results.tellResponseTime("\\lambda", flow(), openJobs());
    }

    private void tellAsDelaySystem() {
        int servers = rate.level();
        trace.define("\\rho", "The utilization: the share of time that a server is busy")
                .step(
                        name + " is worked out as an M/M/" + servers
                                + " queue. Its utilization is below 1, so it is stable.",
                        "\\rho = \\frac{a}{c}")
                .then("\\rho = \\frac{#}{#}", load, servers)
                .reads(loadCell())
                .gives(loads.number("utilization ρ"), load / servers);
        DelayFormulaSteps formulas =
                new DelayFormulaSteps(trace, results, loads.waitProbability(), name, servers, load);
        if (servers > 1 && formulas.isInRange()) {
            formulas.probabilityOfEmpty().gives(loads.number("empty P₀"), formulas.emptyProbability());
        }
        formulas.tellResults(flow());
    }

    private Trace.Draft jobsFormula(double closedJobs) {
        int copies = network.copies(station);
        if (rate.isDelay()) {
            return trace.step("Nobody waits at " + name + ".", "L = a").then("L");
        }
        trace.define("\\alpha(n)", "The speed of a station with n jobs: with c servers, the smaller of n and c");
        if (!rate.isFixed()) {
            return jobsAtVaryingSpeed(copies);
        }
        trace.define("Q", "The mean number of closed jobs at a station");
        if (copies > 1) {
            return trace.step(
                            "The open jobs at all " + copies + " copies of " + name
                                    + ". Each copy gets an even share of the load.",
                            "L = \\frac{a}{m \\cdot \\alpha(1) - a} \\cdot (m + Q)")
                    .then(
                            "L = \\frac{#}{# \\cdot # - #} \\cdot (# + #)",
                            load,
                            copies,
                            rate.at(1),
                            load,
                            copies,
                            closedJobs);
        }
        return trace.step(
                        "The open jobs at " + name + ", a single server. Closed jobs there lengthen their stay.",
                        "L = \\frac{a}{\\alpha(1) - a} \\cdot (1 + Q)")
                .then("L = \\frac{#}{# - #} \\cdot (1 + #)", load, rate.at(1), load, closedJobs);
    }

    private Trace.Draft jobsAtVaryingSpeed(int copies) {
        boolean shared = network.capacity(station) > 0;
        trace.define("P(n)", "The probability of n open jobs at a station, or at one of its copies");
        String share = copies > 1 ? "(a / m)" : "a";
        String weights = shared
                ? "P(n | i) \\propto \\frac{(n + i)!}{n!} \\cdot \\frac{" + share
                        + "^n}{\\alpha(1) \\cdots \\alpha(n + i)}"
                : "P(n) \\propto \\frac{" + share + "^n}{\\alpha(1) \\cdots \\alpha(n)}";
        return trace.step(
                        "The open jobs at " + (copies > 1 ? "all " + copies + " copies of " : "") + name
                                + ", whose speed depends on the number of jobs."
                                + (shared
                                        ? " Their distribution is averaged over the number i of closed jobs there."
                                        : ""),
                        "L = " + (copies > 1 ? "m \\cdot " : "") + "\\sum_n n \\cdot P(n), \\quad " + weights)
                .then("L");
    }

    private SheetCell loadCell() {
        return loads.number("load a");
    }

    private double flow() {
        return visitors.stream().mapToDouble(chain -> chain.openFlow(station)).sum();
    }

    private double openJobs() {
        return visitors.stream()
                .mapToDouble(chain ->
                        requireNonNull(result.chains().get(chain.name())).queueLength())
                .sum();
    }
}
