package org.qanvas.numeric;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sparse linear system over a prime field, factored once and then solved for many right-hand sides. It may have more
 * equations than unknowns, which must be consistent. Fill-in is least if late unknowns don't depend on early ones.
 */
public final class SparseModularSystem {
    private final PrimeField field;
    private final @Nullable Pivot[] pivots;
    private final List<Pivot> inOrder = new ArrayList<>();
    private final long[] work;
    private final BitSet touched = new BitSet();
    /** All unknowns from this one on have their equation. */
    private int settledFrom;

    private int equations;

    private long factoringWork;
    private long solvingWork;

    /** A sparse vector. */
    private record Entries(int[] columns, long[] values) {}

    /** An equation, less multiples of earlier ones and scaled to start with 1, and what follows that 1. */
    private record Pivot(int equation, int column, Entries eliminated, long scale, Entries rest) {}

    public SparseModularSystem(PrimeField field, int unknowns) {
        this.field = field;
        pivots = new Pivot[unknowns];
        work = new long[unknowns];
        settledFrom = unknowns;
    }

    public boolean isDetermined() {
        return settledFrom == 0;
    }

    /** The multiplications so far in {@link #add}. */
    public long factoringWork() {
        return factoringWork;
    }

    /** The multiplications of one {@link #solve}. */
    public long solvingWork() {
        return solvingWork;
    }

    /** Adds the next equation's left side. */
    public void add(int[] columns, long[] values) {
        int equation = equations++;
        for (int i = 0; i < columns.length; i++) {
            work[columns[i]] = values[i];
            touched.set(columns[i]);
        }
        for (int column = touched.nextSetBit(0);
                column >= 0 && column < settledFrom;
                column = touched.nextSetBit(column + 1)) {
            Pivot pivot = pivots[column];
            if (work[column] != 0 && pivot == null) {
                addPivot(equation, column);
                break;
            }
            factoringWork +=
                    pivot == null || work[column] == 0 ? 0 : pivot.rest().columns().length;
            for (int i = 0;
                    pivot != null && work[column] != 0 && i < pivot.rest().columns().length;
                    i++) {
                int other = pivot.rest().columns()[i];
                work[other] = field.minus(
                        work[other], field.times(work[column], pivot.rest().values()[i]));
                touched.set(other);
            }
        }
        touched.stream().forEach(column -> work[column] = 0);
        touched.clear();
    }

    private void addPivot(int equation, int column) {
        long scale = field.inverse(work[column]);
        Pivot pivot = new Pivot(
                equation, column, entries(0, column, field.of(1)), scale, entries(column + 1, work.length, scale));
        pivots[column] = pivot;
        long entries = 1L + pivot.eliminated().columns().length + pivot.rest().columns().length;
        solvingWork += entries;
        factoringWork += entries + PrimeField.INVERSE_WORK;
        inOrder.add(pivot);
        while (settledFrom > 0 && pivots[settledFrom - 1] != null) {
            settledFrom--;
        }
    }

    private Entries entries(int from, int to, long factor) {
        int[] columns = touched.stream()
                .filter(column -> column >= from && column < to && work[column] != 0)
                .toArray();
        return new Entries(
                columns,
                Arrays.stream(columns)
                        .mapToLong(column -> field.times(work[column], factor))
                        .toArray());
    }

    /** Solves a determined system, given the right side of each equation by its number. */
    public void solve(IntToLongFunction rightSide, long[] solution) {
        for (Pivot pivot : inOrder) {
            solution[pivot.column()] = field.times(
                    less(rightSide.applyAsLong(pivot.equation()), pivot.eliminated(), solution), pivot.scale());
        }
        for (int column = pivots.length - 1; column >= 0; column--) {
            solution[column] =
                    less(solution[column], requireNonNull(pivots[column]).rest(), solution);
        }
    }

    private long less(long value, Entries entries, long[] solution) {
        long result = value;
        for (int i = 0; i < entries.columns().length; i++) {
            result = field.minus(result, field.times(entries.values()[i], solution[entries.columns()[i]]));
        }
        return result;
    }
}
