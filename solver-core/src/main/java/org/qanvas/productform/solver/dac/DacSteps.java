package org.qanvas.productform.solver.dac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.network.Coordinate;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.StateTable;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;

/** Tells DAC's working for each customer, in the aggregate states of the paper's appendix. */
record DacSteps(Trace trace, ClosedNetwork network, Run run) {
    private static final String CUSTOMERS = "By customer";

    void customer(int number, int chain, StateTable before, Recursion.Arrival arrival, StateTable after) {
        String row = number + ": " + network.chainNames().get(chain);
        String who = "Customer " + number + ", of " + network.chainNames().get(chain) + ",";
        Map<List<Integer>, Double> old = aggregate(before);
        int[] stations = network.visitedBy(chain);
        Trace.Draft cycle = trace.step(who + " goes round at this rate.", "\\lambda = \\frac{1}{\\sum_j D_j / \\tau_j}")
                .then("\\lambda = \\frac{1}{");
        for (int k : stations) {
            Trace.Draft step = trace.step(
                            who + " would get this share of the speed of " + name(k) + ", among those already there.",
                            "\\frac{1}{\\tau_j} = \\sum_n \\frac{n + 1}{\\alpha_j(n + 1)} \\cdot P_j(n)")
                    .then("\\tau = \\frac{1}{");
            Map<Integer, Double> marginal = new TreeMap<>();
            old.forEach((state, p) -> {
                marginal.merge(state.get(k), p, Double::sum);
                step.reads(place(number - 1, state));
            });
            marginal.forEach(
                    (n, p) -> step.plus("# \\cdot #", (n + 1) / network.rate(k).at(n + 1), p));
            step.then("}").gives(new SheetCell(CUSTOMERS, row, "τ " + name(k)), 1 / arrival.stretch()[k]);
            cycle.plus("\\frac{#}{#}", network.demand(k, chain), 1 / arrival.stretch()[k])
                    .reads(new SheetCell(CUSTOMERS, row, "τ " + name(k)));
        }
        cycle.then("}").gives(new SheetCell(CUSTOMERS, row, "λ"), arrival.throughput());
        for (int k : stations) {
            trace.step(
                            who + " is at " + name(k) + " with this probability.",
                            "L_j = \\frac{\\lambda \\cdot D_j}{\\tau_j}")
                    .then(
                            "L = \\frac{# \\cdot #}{#}",
                            arrival.throughput(),
                            network.demand(k, chain),
                            1 / arrival.stretch()[k])
                    .reads(new SheetCell(CUSTOMERS, row, "λ"))
                    .reads(new SheetCell(CUSTOMERS, row, "τ " + name(k)))
                    .gives(
                            new SheetCell(CUSTOMERS, row, "L " + name(k)),
                            arrival.throughput() * network.demand(k, chain) * arrival.stretch()[k]);
        }
        aggregate(after).forEach((state, p) -> state(number, chain, state, p, old, arrival.throughput()));
    }

    private void state(
            int number,
            int chain,
            List<Integer> state,
            double probability,
            Map<List<Integer>, Double> old,
            double throughput) {
        Trace.Draft step = trace.step(
                        "The state " + label(state)
                                + " arises where the new customer joins a state with one job fewer.",
                        "P^k(n) = \\sum_j L_j \\tau_j \\cdot \\frac{n_j}{\\alpha_j(n_j)} \\cdot P^{k-1}(n - 1_j)")
                .then("P^{" + number + "}" + (state.size() == 1 ? "" : label(state)) + " = ");
        for (int k : network.visitedBy(chain)) {
            List<Integer> fewer = new ArrayList<>(state);
            fewer.set(k, state.get(k) - 1);
            Double before = old.get(fewer);
            if (before != null) {
                step.plus(
                                "# \\cdot # \\cdot #",
                                throughput * network.demand(k, chain),
                                state.get(k) / network.rate(k).at(state.get(k)),
                                before)
                        .reads(place(number - 1, fewer));
            }
        }
        step.gives(place(number, state), probability);
    }

    private Map<List<Integer>, Double> aggregate(StateTable table) {
        Map<List<Integer>, Double> states = new LinkedHashMap<>();
        table.forEach(
                IntStream.range(0, network.stations())
                        .mapToObj(Coordinate::total)
                        .toList(),
                run,
                (counts, p) -> states.merge(Arrays.stream(counts).boxed().toList(), p, Double::sum));
        return states;
    }

    private String name(int station) {
        return network.stationNames().get(station);
    }

    private static String label(List<Integer> state) {
        return SheetCell.vector(state.stream().mapToInt(n -> n).toArray());
    }

    private SheetCell place(int customers, List<Integer> state) {
        return new SheetCell(
                "Jobs at (" + String.join(", ", network.stationNames()) + ")", label(state), "P with " + customers);
    }
}
