package org.qanvas.productform.solver.dac;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.StateLayout;

/**
 * Estimates the time and memory of {@link Dac} from the number of states. A term is one state reached through one
 * station.
 */
final class DacCost {
    /** With this many states, nothing more is estimated. */
    private static final double HOPELESS_STATES = 1e15;

    private static final double NANOS_PER_COUNT = 6;
    private static final double NANOS_PER_TERM = 30;
    private static final double NANOS_PER_TERM_AND_WORD = 4;

    /** In the detailed space, a station's total is a sum of counts, one for each chain. */
    private static final double NANOS_PER_TERM_AND_CHAIN = NANOS_PER_COUNT / 2;

    private static final double NANOS_PER_CUSTOMER = 1000;

    /** The memory of one step, in tables of the final size: the old one, and the new one while it grows. */
    private static final double TABLES_HELD = 3.5;

    private DacCost() {}

    /** The recursion, and two passes over its last table: for the queue lengths and for the throughputs. */
    static Cost detailedMeans(ClosedNetwork network) {
        Cost reading = reading(network, true);
        return recursion(network, true, 0).plus(reading).plus(reading);
    }

    /** The recursion, with the R log R further steps that let each chain be the last. */
    static Cost aggregateMeans(ClosedNetwork network) {
        return recursion(network, false, network.chains() * Math.log(network.chains()));
    }

    static Cost reading(ClosedNetwork network, boolean detailed) {
        int columns = CustomerAddition.allColumns(network, detailed).size();
        return Cost.ofNanos(Dac.states(network, network.populations(), detailed) * columns * NANOS_PER_COUNT, 0);
    }

    /** Adding every customer, and then so many more steps on tables of the final size. */
    static Cost recursion(ClosedNetwork network, boolean detailed, double furtherSteps) {
        double finalStates = Dac.states(network, network.populations(), detailed);
        if (!(finalStates < HOPELESS_STATES)) {
            return Cost.IMPOSSIBLE;
        }
        int mostVisited = IntStream.range(0, network.chains())
                .map(r -> network.visitedBy(r).length)
                .max()
                .orElse(0);
        double terms = termsOfAllCustomers(network, detailed) + furtherSteps * mostVisited * finalStates;
        int words = new StateLayout(network, CustomerAddition.allColumns(network, detailed)).words();
        double nanosPerTerm = NANOS_PER_TERM
                + NANOS_PER_TERM_AND_WORD * words
                + (detailed ? NANOS_PER_TERM_AND_CHAIN * network.chains() : 0);
        double tables = TABLES_HELD + (detailed || furtherSteps == 0 ? 0 : 2 * Math.log(network.chains()));
        return Cost.ofNanos(
                terms * nanosPerTerm + NANOS_PER_CUSTOMER * network.jobs(),
                finalStates * tables * (words * Long.BYTES + ExtendedDoubleArray.BYTES_PER_ENTRY));
    }

    private static double termsOfAllCustomers(ClosedNetwork network, boolean detailed) {
        int[] joined = new int[network.chains()];
        double terms = 0;
        for (int r = 0; r < joined.length; r++) {
            joined[r] = network.population(r);
            int visited = network.visitedBy(r).length;
            // While a chain fills, the states grow like a power of the customers. So all of its tables together are
            // about as large as the last one times the customers over that power.
            int power = detailed ? visited : Math.min(visited, network.stations());
            double customers = detailed ? joined[r] : Arrays.stream(joined).sum();
            terms += visited * Dac.states(network, joined, detailed) * Math.min(joined[r], 1 + customers / power);
        }
        return terms;
    }
}
