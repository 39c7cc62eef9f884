package org.qanvas.productform;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qanvas.network.ChainFamily;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.RouteStop;
import org.qanvas.network.Workload;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;
import org.qanvas.trace.textbook.Notation;

/** Tells the traffic equations of open chains that share their jobs, and solves them by substitution, as one would by hand. */
final class TrafficSteps {
    private static final String SHEET = "Traffic";

    /** With more unknowns the substitutions are too many to follow, and the solution is only shown to fit. */
    private static final int MOST_SUBSTITUTED = 12;

    private static final String EQUATION = "\\lambda_j = \\gamma_j + \\sum_i p_{i,j} \\cdot \\lambda_i";

    private final Trace trace;
    private final Network network;
    private final Notation notation;
    /** The equations whose unknowns have no value yet. */
    private final Map<RouteStop, Equation> unsolved = new LinkedHashMap<>();

    /** The right side of an equation: a constant, and a factor for each flow in it. */
    private static final class Equation {
        private double constant;
        private final Map<RouteStop, Double> factors = new LinkedHashMap<>();
    }

    private TrafficSteps(Trace trace, Network network) {
        this.trace = trace;
        this.network = network;
        notation = Notation.numbered(network);
    }

    /** Tells the rate at which each open chain comes to each of its stations. */
    static void tell(Trace trace, Network network) {
        for (int r = 0; r < network.chains().size(); r++) {
            Workload chain = network.chains().get(r);
            if (chain.open() && chain.family().first() == r) {
                new TrafficSteps(trace, network).tell(chain.family());
            }
        }
    }

    private void tell(ChainFamily family) {
        List<RouteStop> stops = family.chains().stream()
                .flatMap(r -> IntStream.range(0, network.stationCount()).mapToObj(k -> new RouteStop(r, k)))
                .filter(stop -> flow(stop) > 0)
                .toList();
        trace.define(
                "\\lambda_j",
                "The rate at which open jobs come to the station j, from outside and from other stations");
        if (network.chains().get(family.first()).next().isEmpty()) {
            stops.forEach(this::tellByVisits);
            return;
        }
        trace.define("\\gamma_j", "The part of that rate which comes from outside")
                .define("p_{i,j}", "The probability that a job goes from the station i to the station j");
        stops.forEach(stop -> unsolved.put(stop, equation(family, stop, stops)));
        stops.forEach(this::tellEquation);
        solve();
    }

    private void tellByVisits(RouteStop stop) {
        Workload chain = network.chains().get(stop.chain());
        trace.define("V_j", "The visits that one job pays the station j")
                .step(
                        "The visits are given, so the rate at " + notation.name(stop) + " needs no equations.",
                        "\\lambda_j = \\lambda \\cdot V_j")
                .then(symbol(stop) + " = # \\cdot #", chain.arrivalRate(), chain.visits()[stop.station()])
                .gives(flowCell(stop), flow(stop));
    }

    private Equation equation(ChainFamily family, RouteStop stop, List<RouteStop> stops) {
        Workload chain = network.chains().get(stop.chain());
        Equation equation = new Equation();
        equation.constant = chain.arrivalRate()
                * chain.next().getOrDefault(Move.OUTSIDE, Map.of()).getOrDefault(stop.station(), 0.0);
        for (RouteStop from : stops) {
            double share = family.linksFrom(from).getOrDefault(stop, 0.0);
            if (share > 0) {
                equation.factors.put(from, share);
            }
        }
        return equation;
    }

    private void tellEquation(RouteStop stop) {
        Equation equation = equationOf(stop);
        written(
                        trace.step(
                                "The traffic equation of " + notation.name(stop)
                                        + ": what comes from outside, and its share of what leaves each station.",
                                EQUATION),
                        stop,
                        equation)
                .writes(
                        new SheetCell(SHEET, notation.name(stop), notation.withRateUnit("from outside γ")),
                        equation.constant)
                .done();
    }

    /** Works out each flow that needs only known ones. Where none does, the last unknown is put aside until the others are known. */
    private void solve() {
        Deque<Map.Entry<RouteStop, Equation>> aside = new ArrayDeque<>();
        while (!unsolved.isEmpty()) {
            Optional<RouteStop> ready =
                    unsolved.keySet().stream().filter(this::needsNoOtherUnknown).findFirst();
            if (ready.isPresent()) {
                tellValue(
                        ready.get(),
                        requireNonNull(unsolved.remove(ready.get())),
                        "The equation of " + notation.name(ready.get()) + " has no other unknown, and gives its rate.");
            } else if (unsolved.size() > MOST_SUBSTITUTED) {
                unsolved.forEach((stop, equation) -> tellValue(
                        stop,
                        equation,
                        "The remaining equations are solved together. The rate at " + notation.name(stop)
                                + " fits its own."));
                unsolved.clear();
            } else {
                RouteStop last = List.copyOf(unsolved.keySet()).get(unsolved.size() - 1);
                aside.push(Map.entry(last, eliminate(last)));
            }
        }
        aside.forEach(entry -> tellValue(
                entry.getKey(),
                entry.getValue(),
                "With the rates found so far, the equation of " + notation.name(entry.getKey()) + " gives its own."));
    }

    private boolean needsNoOtherUnknown(RouteStop stop) {
        return equationOf(stop).factors.keySet().stream()
                .allMatch(other -> other.equals(stop) || !unsolved.containsKey(other));
    }

    /** Puts a flow's equation into all others that hold it, and returns that equation. */
    private Equation eliminate(RouteStop stop) {
        Equation own = requireNonNull(unsolved.remove(stop));
        Double back = own.factors.remove(stop);
        if (back != null) {
            own.constant /= 1 - back;
            own.factors.replaceAll((other, factor) -> factor / (1 - back));
            String text = "The rate at " + notation.name(stop)
                    + " stands on both sides of its equation, so collect it on the left.";
            written(trace.step(text, ""), stop, own).done();
        }
        unsolved.forEach((other, equation) -> {
            Double factor = equation.factors.remove(stop);
            if (factor != null) {
                equation.constant += factor * own.constant;
                own.factors.forEach((third, share) -> equation.factors.merge(third, factor * share, Double::sum));
                String text =
                        "Put the equation of " + notation.name(stop) + " into that of " + notation.name(other) + ".";
                written(trace.step(text, ""), other, equation).done();
            }
        });
        return own;
    }

    private Trace.Draft written(Trace.Draft step, RouteStop stop, Equation equation) {
        step.then(symbol(stop) + " = #", equation.constant);
        equation.factors.forEach((from, factor) -> step.then(" + # \\cdot " + symbol(from), factor));
        return step;
    }

    private void tellValue(RouteStop stop, Equation equation, String text) {
        Double back = equation.factors.get(stop);
        Trace.Draft step = trace.step(text, "").then(symbol(stop));
        if (!equation.factors.isEmpty()) {
            step.then(back == null ? " = " : " = \\frac{");
            if (equation.constant > 0) {
                step.plus("#", equation.constant);
            }
            equation.factors.forEach((from, factor) -> {
                if (!from.equals(stop)) {
                    step.plus("# \\cdot #", factor, flow(from)).reads(flowCell(from));
                }
            });
            if (back != null) {
                step.then("}{1 - #}", back);
            }
        }
        step.gives(flowCell(stop), flow(stop));
    }

    private Equation equationOf(RouteStop stop) {
        return requireNonNull(unsolved.get(stop));
    }

    private double flow(RouteStop stop) {
        return network.chains().get(stop.chain()).openFlow(stop.station());
    }

    private String symbol(RouteStop stop) {
        return notation.ofFlow(stop);
    }

    private SheetCell flowCell(RouteStop stop) {
        return new SheetCell(SHEET, notation.name(stop), notation.withRateUnit("in all λ"));
    }
}
