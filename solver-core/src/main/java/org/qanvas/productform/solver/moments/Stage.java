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
 * The recursion of one sub-model while one chain fills, modulo one prime. Each constant of the basis is kept at the
 * present populations N and at N − 1ᵣ for every full chain r, all multiplied by ∏Nᵣ! so that they are whole.
 */
final class Stage {
    private final Basis basis;
    private final PrimeField field;
    private final long[][] demands;
    private final long[] think;
    private final long[] populations;
    private final int chain;
    private final int width;
    private final SparseModularSystem system;
    private final List<Basis.Equation> equations = new ArrayList<>();
    /** For each row of the system: the chain of a population constraint. */
    private final List<Integer> constrained = new ArrayList<>();
    /** (mₖ + δₖ)·Dₖ of the filling chain, for each constant below the top. */
    private final long[][] joining;

    private final long[] unknowns;
    private Stage[] sources = new Stage[0];
    private long[] values;
    private long[] previous;

    /** Factors the matrix, which doesn't depend on the population of the chain that fills. */
    Stage(Basis basis, WholeDemands whole, PrimeField field, int chain, Run run) {
        this.basis = basis;
        this.field = field;
        this.chain = chain;
        width = chain + 1;
        demands = Arrays.stream(whole.demands())
                .map(row -> Arrays.stream(row).mapToLong(field::of).toArray())
                .toArray(long[][]::new);
        think = demands[whole.kinds()];
        populations = Arrays.stream(whole.populations()).mapToLong(field::of).toArray();
        joining = IntStream.range(0, basis.top)
                .mapToObj(i -> weightedDemands(i, chain))
                .toArray(long[][]::new);
        unknowns = new long[(basis.size() - basis.top) * width];
        values = new long[basis.size() * width];
        previous = new long[values.length];
        system = new SparseModularSystem(field, unknowns.length);
        for (Basis.Equation equation : basis.equations) {
            for (int r = 0; r < (equation.kind() < 0 ? chain : 1) && !system.isDetermined(); r++) {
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
        double belowTop = (double) basis.top * width * (basis.present.length + 1);
        return system.factoringWork() + jobs * (belowTop + system.solvingWork() + 2.0 * unknowns.length);
    }

    private long[] weightedDemands(int constant, int r) {
        return Arrays.stream(basis.present)
                .mapToLong(kind -> field.times(
                        field.of(basis.multiplicities[kind] + (long) basis.added.get(constant)[kind]),
                        demands[kind][r]))
                .toArray();
    }

    private void addRow(Basis.Equation equation, int r) {
        equations.add(equation);
        constrained.add(r);
        if (equation.kind() < 0) {
            system.add(
                    Arrays.stream(basis.above[equation.constant()])
                            .map(upper -> (upper - basis.top) * width + 1 + r)
                            .toArray(),
                    weightedDemands(equation.constant(), r));
        } else {
            int first = (equation.constant() - basis.top) * width;
            system.add(
                    IntStream.range(first, first + width).toArray(),
                    IntStream.range(0, width)
                            .mapToLong(s -> s == 0 ? field.of(1) : field.minus(0, demands[equation.kind()][s - 1]))
                            .toArray());
        }
    }

    /** Starts from the end of the previous chain's stage, or from the empty network. */
    void start(@Nullable Stage earlier, Map<Basis, Stage> stages) {
        sources = equations.stream()
                .map(equation -> stages.get(equation.source()))
                .toArray(Stage[]::new);
        for (int i = 0; i < basis.size(); i++) {
            for (int s = 0; s < width; s++) {
                values[i * width + s] = earlier == null ? field.of(1) : earlier.value(i, s);
            }
        }
    }

    /** A constant at N for s = 0, else at N − 1 of chain s − 1, which may be the one that has just filled. */
    long value(int constant, int s) {
        return s < width ? values[constant * width + s] : field.times(populations[chain], previous[constant * width]);
    }

    LongStream values() {
        return Arrays.stream(values);
    }

    /** Adds the chain's n-th job, after the sub-models have added theirs. */
    void join(int n) {
        long[] old = values;
        values = previous;
        previous = old;
        for (int i = 0; i < basis.top; i++) {
            for (int s = 0; s < width; s++) {
                long sum = field.times(think[chain], old[i * width + s]);
                for (int j = 0; j < joining[i].length; j++) {
                    sum = field.plus(sum, field.times(joining[i][j], old[basis.above[i][j] * width + s]));
                }
                values[i * width + s] = sum;
            }
        }
        long jobs = field.of(n);
        system.solve(row -> rightSide(row, jobs), unknowns);
        System.arraycopy(unknowns, 0, values, basis.top * width, unknowns.length);
    }

    private long rightSide(int row, long jobs) {
        Basis.Equation equation = equations.get(row);
        int first = equation.constant() * width;
        if (equation.kind() >= 0) {
            return field.plus(
                    sources[row].values[equation.without() * width],
                    field.times(field.times(jobs, demands[equation.kind()][chain]), previous[first]));
        }
        int r = constrained.get(row);
        return field.minus(field.times(populations[r], values[first]), field.times(think[r], values[first + 1 + r]));
    }
}
