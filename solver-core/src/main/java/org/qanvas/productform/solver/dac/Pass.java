package org.qanvas.productform.solver.dac;

import java.util.Arrays;
import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.StateTable;

/** One run of the recursion from the empty network, which gathers the normalizing constant on its way. */
final class Pass {
    private final ClosedNetwork network;
    private final Recursion recursion;
    private final Run run;
    private final int[] joined;
    private ExtendedDouble constant = ExtendedDouble.ONE;

    Pass(ClosedNetwork network, boolean detailed, Run run) {
        this.network = network;
        this.recursion = new Recursion(network, detailed, run);
        this.run = run;
        this.joined = new int[network.chains()];
    }

    StateTable upTo(int[] populations) {
        StateTable table = recursion.empty();
        for (int r = 0; r < populations.length; r++) {
            for (int n = 0; n < populations[r]; n++) {
                table = join(table, r);
            }
        }
        return table;
    }

    /**
     * Lets each chain in a range be the last to get its final customer, which gives that chain's means. Halving the
     * range takes R log R steps.
     *
     * @param main whether this branch is the one that ends in the whole network, whose table is then returned
     */
    StateTable eachLast(StateTable table, int from, int to, boolean main, Means means) {
        if (to - from == 1) {
            Recursion.Arrival arrival = recursion.arrival(table, from);
            means.throughput[from] = network.population(from) * arrival.throughput();
            for (int k : network.visitedBy(from)) {
                means.queue[k][from] = means.throughput[from] * network.demand(k, from) * arrival.stretch()[k];
            }
            return main ? join(table, from) : table;
        }
        int middle = (from + to) / 2;
        eachLast(joinEach(table, middle, to, false), from, middle, false, means);
        return eachLast(joinEach(table, from, middle, main), middle, to, main, means);
    }

    double logConstant() {
        return constant.log();
    }

    private StateTable joinEach(StateTable start, int from, int to, boolean main) {
        StateTable table = start;
        for (int r = from; r < to; r++) {
            table = main ? join(table, r) : recursion.add(table, r, recursion.arrival(table, r));
        }
        return table;
    }

    private StateTable join(StateTable table, int chain) {
        Recursion.Arrival arrival = recursion.arrival(table, chain);
        StateTable next = recursion.add(table, chain, arrival);
        joined[chain]++;
        run.trace()
                .ifPresent(trace -> new DacSteps(trace, network, run)
                        .customer(Arrays.stream(joined).sum(), chain, table, arrival, next));
        constant = constant.over(ExtendedDouble.of(arrival.throughput() * joined[chain]));
        run.progress(Arrays.stream(joined).sum() / (double) network.jobs());
        return next;
    }
}
