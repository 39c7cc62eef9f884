package org.qanvas.productform.solver.dac;

import java.util.Arrays;
import org.qanvas.method.Run;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.StateTable;

/**
 * One run of the recursion of {@link Dac} from the empty network. On its way it gathers the normalizing constant: the
 * n-th customer of a chain divides it by n·λ.
 */
final class DacRecursion {
    private final ClosedNetwork network;
    private final CustomerAddition addition;
    private final Run run;
    private final int[] customersJoined;
    private ExtendedDouble constant = ExtendedDouble.ONE;

    DacRecursion(ClosedNetwork network, boolean detailed, Run run) {
        this.network = network;
        this.addition = new CustomerAddition(network, detailed, run);
        this.run = run;
        this.customersJoined = new int[network.chains()];
    }

    /** The joint distribution with these populations, which join chain by chain. */
    StateTable upTo(int[] populations) {
        StateTable table = addition.empty();
        for (int r = 0; r < populations.length; r++) {
            for (int n = 0; n < populations[r]; n++) {
                table = join(table, r);
            }
        }
        return table;
    }

    /**
     * Lets each chain from {@code from} up to but not including {@code to} be the last to get its final customer, which
     * gives that chain's means. Halving the range takes R log R steps.
     *
     * @param table the distribution that lacks one customer of each of those chains
     * @param mainBranch whether this branch is the one that ends in the whole network. Only it counts towards the
     *     constant, and only its returned table is used.
     */
    StateTable letEachChainJoinLast(StateTable table, int from, int to, boolean mainBranch, Means means) {
        if (to - from == 1) {
            CustomerAddition.Arrival arrival = addition.arrival(table, from);
            means.throughput[from] = network.population(from) * arrival.throughput();
            for (int k : network.visitedBy(from)) {
                means.queue[k][from] = means.throughput[from] * network.demand(k, from) * arrival.stretch()[k];
            }
            return mainBranch ? join(table, from) : table;
        }
        int middle = (from + to) / 2;
        letEachChainJoinLast(joinEach(table, middle, to, false), from, middle, false, means);
        return letEachChainJoinLast(joinEach(table, from, middle, mainBranch), middle, to, mainBranch, means);
    }

    double logConstant() {
        return constant.log();
    }

    private StateTable joinEach(StateTable start, int from, int to, boolean mainBranch) {
        StateTable table = start;
        for (int r = from; r < to; r++) {
            table = mainBranch ? join(table, r) : addition.add(table, r, addition.arrival(table, r));
        }
        return table;
    }

    private StateTable join(StateTable table, int chain) {
        CustomerAddition.Arrival arrival = addition.arrival(table, chain);
        StateTable next = addition.add(table, chain, arrival);
        customersJoined[chain]++;
        run.trace()
                .ifPresent(trace -> new DacSteps(trace, network, run)
                        .customer(Arrays.stream(customersJoined).sum(), chain, table, arrival, next));
        constant = constant.over(ExtendedDouble.of(arrival.throughput() * customersJoined[chain]));
        run.progress(Arrays.stream(customersJoined).sum() / (double) network.jobs());
        return next;
    }
}
