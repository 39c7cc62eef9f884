package org.qanvas.productform.solver.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Run;
import org.qanvas.numeric.PrimeField;
import org.qanvas.numeric.SparseModularSystem;

/**
 * The recursion of one sub-model while one chain fills, modulo one prime. Chains are counted by their position in the
 * order of filling.
 *
 * <p>Each constant of the basis has a row of values: value 0 is at the present populations N, and value 1 + r at N − 1ᵣ
 * for each full chain r. All are multiplied by ∏Nᵣ!, which makes them whole numbers.
 */
final class BasisRecursion {
    private final Basis basis;
    private final PrimeField field;
    private final long[][] demands;
    private final long[] think;
    private final long[] populations;

    /** The chain that fills. */
    private final int chain;

    /** The number of values that each constant has. */
    private final int width;

    private final SparseModularSystem system;

    /** The equation of each row of the system. */
    private final List<Basis.Equation> equations = new ArrayList<>();

    /** For each row that is a population constraint, the chain whose population it constrains. */
    private final List<Integer> constrainedChains = new ArrayList<>();

    /** For each constant below the top, the {@link #weightedDemands} of the chain that fills. */
    private final long[][] joiningDemands;

    private final long[] unknowns;

    /** For each row, the recursion that holds its constant G⁻. */
    private BasisRecursion[] sources = new BasisRecursion[0];

    /** The constants' rows, one after another. */
    private long[] values;

    /** The same before the latest job joined. */
    private long[] previous;

    /** Factors the matrix, which doesn't depend on the population of the chain that fills. */
    BasisRecursion(Basis basis, IntegerDemands integers, PrimeField field, int chain, Run run) {
        this.basis = basis;
        this.field = field;
        this.chain = chain;
        width = chain + 1;
        demands = Arrays.stream(integers.demands())
                .map(row -> Arrays.stream(row).mapToLong(field::of).toArray())
                .toArray(long[][]::new);
        think = demands[integers.kinds()];
        populations = Arrays.stream(integers.populations()).mapToLong(field::of).toArray();
        joiningDemands = IntStream.range(0, basis.firstOfTop)
                .mapToObj(i -> weightedDemands(i, chain))
                .toArray(long[][]::new);
        unknowns = new long[basis.topSize() * width];
        values = new long[basis.size() * width];
        previous = new long[values.length];
        system = new SparseModularSystem(field, unknowns.length);
        for (Basis.Equation equation : basis.equations) {
            int rows = equation.isPopulationConstraint() ? chain : 1;
            for (int r = 0; r < rows && !system.isDetermined(); r++) {
                run.check();
                addRow(equation, r);
            }
        }
    }

    boolean isDetermined() {
        return system.isDetermined();
    }

    /** The multiplications of factoring its system, and of adding all of its chain's jobs. */
    double work(int jobs) {
        double lowerLevels = (double) basis.firstOfTop * width * (basis.presentKinds.length + 1);
        return system.factoringWork() + jobs * (lowerLevels + system.solvingWork() + 2.0 * unknowns.length);
    }

    /** For each present kind, a chain's demand times the number of such queues in a constant, added copies included. */
    private long[] weightedDemands(int constant, int r) {
        return Arrays.stream(basis.presentKinds)
                .mapToLong(kind -> field.times(
                        field.of(basis.multiplicities[kind]
                                + (long) basis.addedCopies.get(constant)[kind]),
                        demands[kind][r]))
                .toArray();
    }

    private void addRow(Basis.Equation equation, int r) {
        equations.add(equation);
        constrainedChains.add(r);
        if (equation.isPopulationConstraint()) {
            system.add(
                    Arrays.stream(basis.withOneMoreCopy[equation.constant()])
                            .map(upper -> (upper - basis.firstOfTop) * width + 1 + r)
                            .toArray(),
                    weightedDemands(equation.constant(), r));
        } else {
            int first = (equation.constant() - basis.firstOfTop) * width;
            system.add(
                    IntStream.range(first, first + width).toArray(),
                    IntStream.range(0, width)
                            .mapToLong(s -> s == 0 ? field.of(1) : field.minus(0, demands[equation.kind()][s - 1]))
                            .toArray());
        }
    }

    /**
     * Takes over the values from the end of the previous chain's recursion, or else starts from the empty network.
     *
     * @param recursions the recursions for this chain so far, which include this one and those of its branches
     */
    void start(@Nullable BasisRecursion earlier, Map<Basis, BasisRecursion> recursions) {
        sources = equations.stream()
                .map(equation -> recursions.get(equation.source()))
                .toArray(BasisRecursion[]::new);
        for (int i = 0; i < basis.size(); i++) {
            for (int s = 0; s < width; s++) {
                values[i * width + s] = earlier == null ? field.of(1) : earlier.value(i, s);
            }
        }
    }

    /**
     * A constant's value at N if s is 0, and else at one job fewer of chain s − 1. That may be the chain that has just
     * filled.
     */
    long value(int constant, int s) {
        return s < width ? values[constant * width + s] : field.times(populations[chain], previous[constant * width]);
    }

    LongStream values() {
        return Arrays.stream(values);
    }

    /**
     * Adds the chain's n-th job, after the sub-models have added theirs. The population constraint of this chain gives
     * the lower levels from the old values, and the linear system then gives the top level.
     */
    void join(int n) {
        long[] old = values;
        values = previous;
        previous = old;
        for (int i = 0; i < basis.firstOfTop; i++) {
            for (int s = 0; s < width; s++) {
                long sum = field.times(think[chain], old[i * width + s]);
                for (int j = 0; j < joiningDemands[i].length; j++) {
                    sum = field.plus(
                            sum, field.times(joiningDemands[i][j], old[basis.withOneMoreCopy[i][j] * width + s]));
                }
                values[i * width + s] = sum;
            }
        }
        long jobs = field.of(n);
        system.solve(row -> rightSide(row, jobs), unknowns);
        System.arraycopy(unknowns, 0, values, basis.firstOfTop * width, unknowns.length);
    }

    private long rightSide(int row, long jobs) {
        Basis.Equation equation = equations.get(row);
        int first = equation.constant() * width;
        if (!equation.isPopulationConstraint()) {
            return field.plus(
                    sources[row].values[equation.without() * width],
                    field.times(field.times(jobs, demands[equation.kind()][chain]), previous[first]));
        }
        int r = constrainedChains.get(row);
        return field.minus(field.times(populations[r], values[first]), field.times(think[r], values[first + 1 + r]));
    }
}
