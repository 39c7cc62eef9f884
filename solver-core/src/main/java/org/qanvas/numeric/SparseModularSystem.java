package org.qanvas.numeric;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A sparse linear system over a prime field, factored once by Gaussian elimination and then solved for many right-hand
 * sides. It may have more equations than unknowns; the spare ones must be consistent, and are not checked. Fill-in is
 * least if late unknowns don't depend on early ones. All numbers are in the field's own form.
 */
public final class SparseModularSystem {
    private final PrimeField field;
    private final @Nullable Pivot[] pivotByColumn;
    private final List<Pivot> pivotsAsAdded = new ArrayList<>();

    /** The equation that is being added, with all its coefficients; zero between calls. */
    private final long[] row;

    /** The columns of {@link #row} that may not be zero. */
    private final BitSet touched = new BitSet();
    /** All unknowns from this one on have their equation. */
    private int settledFrom;

    private int equations;

    private long factoringWork;
    private long solvingWork;

    /** A sparse vector. */
    private record Entries(int[] columns, long[] values) {}

    /**
     * The equation that determines one unknown.
     *
     * @param equation its number, in the order of adding
     * @param column the unknown, which is its first one left after elimination
     * @param eliminated the multiples of earlier pivots' equations that were subtracted from it
     * @param scale the factor that then made its first coefficient 1
     * @param rest its coefficients after that 1
     */
    private record Pivot(int equation, int column, Entries eliminated, long scale, Entries rest) {}

    public SparseModularSystem(PrimeField field, int unknowns) {
        this.field = field;
        pivotByColumn = new Pivot[unknowns];
        row = new long[unknowns];
        settledFrom = unknowns;
    }

    /** Whether the equations so far fix every unknown. */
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

    /** Adds the next equation's left side. One that follows from the earlier ones keeps its number, and is dropped. */
    public void add(int[] columns, long[] values) {
        int equation = equations++;
        for (int i = 0; i < columns.length; i++) {
            row[columns[i]] = values[i];
            touched.set(columns[i]);
        }
        for (int column = touched.nextSetBit(0);
                column >= 0 && column < settledFrom;
                column = touched.nextSetBit(column + 1)) {
            if (row[column] == 0) {
                continue;
            }
            Pivot pivot = pivotByColumn[column];
            if (pivot == null) {
                addPivot(equation, column);
                break;
            }
            eliminate(pivot);
        }
        touched.stream().forEach(column -> row[column] = 0);
        touched.clear();
    }

    /**
     * Subtracts a multiple of a pivot's equation. The factor stays in the pivot's column, for {@link #solve} to repeat.
     */
    private void eliminate(Pivot pivot) {
        long factor = row[pivot.column()];
        int[] columns = pivot.rest().columns();
        long[] values = pivot.rest().values();
        for (int i = 0; i < columns.length; i++) {
            row[columns[i]] = field.minus(row[columns[i]], field.times(factor, values[i]));
            touched.set(columns[i]);
        }
        factoringWork += columns.length;
    }

    private void addPivot(int equation, int column) {
        long scale = field.inverse(row[column]);
        Pivot pivot = new Pivot(
                equation,
                column,
                scaledEntries(0, column, field.of(1)),
                scale,
                scaledEntries(column + 1, row.length, scale));
        pivotByColumn[column] = pivot;
        long entries = 1L + pivot.eliminated().columns().length + pivot.rest().columns().length;
        solvingWork += entries;
        factoringWork += entries + PrimeField.INVERSE_WORK;
        pivotsAsAdded.add(pivot);
        while (settledFrom > 0 && pivotByColumn[settledFrom - 1] != null) {
            settledFrom--;
        }
    }

    private Entries scaledEntries(int from, int to, long factor) {
        int[] columns = touched.stream()
                .filter(column -> column >= from && column < to && row[column] != 0)
                .toArray();
        return new Entries(
                columns,
                Arrays.stream(columns)
                        .mapToLong(column -> field.times(row[column], factor))
                        .toArray());
    }

    /** Solves a determined system, given the right side of each equation by its number. */
    public void solve(IntToLongFunction rightSide, long[] solution) {
        // The right sides go through the same elimination as the left sides did. Back substitution follows.
        for (Pivot pivot : pivotsAsAdded) {
            solution[pivot.column()] = field.times(
                    minusDotProduct(rightSide.applyAsLong(pivot.equation()), pivot.eliminated(), solution),
                    pivot.scale());
        }
        for (int column = pivotByColumn.length - 1; column >= 0; column--) {
            solution[column] = minusDotProduct(
                    solution[column], requireNonNull(pivotByColumn[column]).rest(), solution);
        }
    }

    private long minusDotProduct(long value, Entries entries, long[] solution) {
        long result = value;
        for (int i = 0; i < entries.columns().length; i++) {
            result = field.minus(result, field.times(entries.values()[i], solution[entries.columns()[i]]));
        }
        return result;
    }
}
