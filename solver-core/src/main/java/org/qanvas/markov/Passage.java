package org.qanvas.markov;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.qanvas.ctmc.Absorption;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.ctmc.SteadyState;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;
import org.qanvas.model.Cause;
import org.qanvas.solution.SolverRefusal;

/**
 * A steady flow through a chain that it leaves again. Below, A is the chain's negated generator.
 *
 * @param start by state, the flow that enters there
 * @param atOnce a flow that counts, and takes no time
 * @param counted by state, the rate of leaving in a way that counts
 * @param uncounted by state, the rate of leaving in any other way
 */
record Passage(RateMatrix rates, double[] start, double atOnce, double[] counted, double[] uncounted) {
    /** The distribution of the time until it leaves in a way that counts, as a share of a whole flow. */
    TimeLaw law(double whole) {
        return Absorption.of(rates, start, atOnce, counted, uncounted, whole);
    }

    /** The mean amount in some states that will leave in a way that counts: x·A⁻¹·counted, where x is start·A⁻¹ in those states. */
    double meanCounted(IntPredicate states, Run run) {
        double[] present = occupancy(start, run);
        double[] ahead = occupancy(
                IntStream.range(0, present.length)
                        .mapToDouble(state -> states.test(state) ? present[state] : 0)
                        .toArray(),
                run);
        return IntStream.range(0, ahead.length)
                .mapToDouble(state -> ahead[state] * counted[state])
                .sum();
    }

    /**
     * A flow with the same times that count, and no others. It is this one run backwards from the exits that count: with
     * x = start·A⁻¹, a rate r from i to j becomes r·xᵢ/xⱼ from j to i, and every path ends where it began.
     */
    Passage onlyCounted(Run run) {
        if (Arrays.stream(uncounted).allMatch(rate -> rate == 0)) {
            return this;
        }
        double[] present = occupancy(start, run);
        double[] entering = new double[present.length];
        double[] leaving = new double[present.length];
        Arrays.setAll(entering, state -> present[state] * counted[state]);
        Arrays.setAll(leaving, state -> present[state] > 0 ? start[state] / present[state] : 0);
        return new Passage(reversed(present), entering, atOnce, leaving, new double[present.length]);
    }

    private RateMatrix reversed(double[] present) {
        int[] sources = new int[rates.transitions()];
        long[] byTarget = new long[rates.transitions()];
        for (int state = 0; state < present.length; state++) {
            for (int at = rates.first(state); at < rates.first(state + 1); at++) {
                sources[at] = state;
                byTarget[at] = (long) rates.target(at) << Integer.SIZE | at;
            }
        }
        Arrays.sort(byTarget);
        RateMatrix.Builder matrix = new RateMatrix.Builder();
        for (int state = 0, next = 0; state < present.length; state++) {
            for (; next < byTarget.length && byTarget[next] >>> Integer.SIZE == state; next++) {
                int at = (int) byTarget[next];
                double rate = present[state] > 0 ? rates.rate(at) * present[sources[at]] / present[state] : 0;
                if (rate > 0) {
                    matrix.add(sources[at], rate);
                }
            }
            matrix.endState();
        }
        return matrix.build();
    }

    /** Finds inflow·A⁻¹ as a steady state, which needs no subtraction: every exit leads to one more state, which sends the inflow. */
    private double[] occupancy(double[] inflow, Run run) {
        int source = rates.states();
        RateMatrix.Builder matrix = new RateMatrix.Builder();
        for (int state = 0; state < source; state++) {
            for (int at = rates.first(state); at < rates.first(state + 1); at++) {
                matrix.add(rates.target(at), rates.rate(at));
            }
            if (counted[state] + uncounted[state] > 0) {
                matrix.add(source, counted[state] + uncounted[state]);
            }
            matrix.endState();
        }
        IntStream.range(0, source)
                .filter(state -> inflow[state] > 0)
                .forEach(state -> matrix.add(state, inflow[state]));
        matrix.endState();
        double[] atSource = new double[source + 1];
        atSource[source] = 1;
        double[] shares =
                SteadyState.of(matrix.build(), atSource, run.withoutProgress()).probabilities();
        if (shares[source] == 0) {
            throw new SolverRefusal(Cause.IMPRECISE, "it finds jobs whose response never ends");
        }
        return Arrays.stream(shares, 0, source)
                .map(share -> share / shares[source])
                .toArray();
    }
}
