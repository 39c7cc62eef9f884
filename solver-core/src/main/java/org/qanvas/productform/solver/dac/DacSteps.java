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

/** Tells DAC's steps for each customer, in the aggregate states that the paper's appendix uses. */
record DacSteps(Trace trace, ClosedNetwork network, Run run) {
    private static final String CUSTOMERS_SHEET = "By customer";

    DacSteps {
        trace.define(
                        "D_j",
                        "The demand D or Z of the joining customer at the station j: its visits a cycle times its mean service time")
                .define(
                        "\\alpha_j(n)",
                        "The speed of that station with n jobs: n at a delay, and with c servers the smaller of n and c")
                .define(
                        "P^k(n), P_j(n)",
                        "With k customers, the probability of the state n; and that of n jobs at the station j")
                .define("n_j, 1_j", "The jobs at the station j in a state, and one job there")
                .define("\\tau_j", "The share of a server's speed that the joining customer gets there")
                .define("\\lambda", "The rate at which it goes round")
                .define("L_j", "The probability that it is at the station j");
    }

    /** Tells how one customer joins: its shares τ, its throughput λ, its places L, and then each new state. */
    void customer(int number, int chain, StateTable before, CustomerAddition.Arrival arrival, StateTable after) {
        String chainName = network.chainNames().get(chain);
        Customer customer = new Customer(
                number, chain, number + ": " + chainName, "Customer " + number + ", of " + chainName + ",", arrival);
        Map<List<Integer>, Double> old = aggregate(before);
        for (int k : network.visitedBy(chain)) {
            tellShare(customer, k, old);
        }
        tellThroughput(customer);
        for (int k : network.visitedBy(chain)) {
            tellPresence(customer, k);
        }
        aggregate(after).forEach((state, p) -> tellState(number, chain, state, p, old, arrival.throughput()));
    }

    /** A joining customer, with its row in the sheet and the subject of the sentences about it. */
    private record Customer(int number, int chain, String row, String subject, CustomerAddition.Arrival arrival) {
        SheetCell cell(String column) {
            return new SheetCell(CUSTOMERS_SHEET, row, column);
        }

        double share(int station) {
            return 1 / arrival.stretch()[station];
        }
    }

    private void tellShare(Customer customer, int k, Map<List<Integer>, Double> old) {
        Trace.Draft step = trace.step(
                        customer.subject() + " would get this share of the speed of " + name(k)
                                + ", among those already there.",
                        "\\frac{1}{\\tau_j} = \\sum_n \\frac{n + 1}{\\alpha_j(n + 1)} \\cdot P_j(n)")
                .then("\\tau = \\frac{1}{");
        Map<Integer, Double> marginal = new TreeMap<>();
        old.forEach((state, p) -> {
            marginal.merge(state.get(k), p, Double::sum);
            step.reads(stateCell(customer.number() - 1, state));
        });
        marginal.forEach(
                (n, p) -> step.plus("# \\cdot #", (n + 1) / network.rate(k).at(n + 1), p));
        step.then("}").gives(customer.cell("τ " + name(k)), customer.share(k));
    }

    private void tellThroughput(Customer customer) {
        Trace.Draft step = trace.step(
                        customer.subject() + " goes round at this rate.", "\\lambda = \\frac{1}{\\sum_j D_j / \\tau_j}")
                .then("\\lambda = \\frac{1}{");
        for (int k : network.visitedBy(customer.chain())) {
            step.plus("\\frac{#}{#}", network.demand(k, customer.chain()), customer.share(k))
                    .reads(customer.cell("τ " + name(k)));
        }
        step.then("}").gives(customer.cell("λ"), customer.arrival().throughput());
    }

    private void tellPresence(Customer customer, int k) {
        double throughput = customer.arrival().throughput();
        double demand = network.demand(k, customer.chain());
        trace.step(
                        customer.subject() + " is at " + name(k) + " with this probability.",
                        "L_j = \\frac{\\lambda \\cdot D_j}{\\tau_j}")
                .then("L = \\frac{# \\cdot #}{#}", throughput, demand, customer.share(k))
                .reads(customer.cell("λ"))
                .reads(customer.cell("τ " + name(k)))
                .gives(
                        customer.cell("L " + name(k)),
                        throughput * demand * customer.arrival().stretch()[k]);
    }

    private void tellState(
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
                        .reads(stateCell(number - 1, fewer));
            }
        }
        step.gives(stateCell(number, state), probability);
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

    private SheetCell stateCell(int customers, List<Integer> state) {
        return new SheetCell(
                "Jobs at (" + String.join(", ", network.stationNames()) + ")", label(state), "P with " + customers);
    }
}
