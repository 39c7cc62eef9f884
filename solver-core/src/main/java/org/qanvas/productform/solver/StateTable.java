package org.qanvas.productform.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.network.Coordinate;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;

/**
 * A joint distribution over the states that can occur, in lexicographic order. The arrays may be longer than needed.
 */
public record StateTable(StateLayout layout, long[] keys, ExtendedDoubleArray probabilities, int size) {
    /** The states between two checks for cancellation; a power of two. */
    private static final int CHECK_INTERVAL = 1 << 12;

    /** Gathers whatever states a source visits, adding up the equal ones. */
    public static StateTable collect(StateLayout layout, Consumer<StateVisitor> source) {
        NavigableMap<int[], double[]> sums = new TreeMap<>(Arrays::compare);
        source.accept((counts, probability) -> {
            double[] sum = sums.get(counts);
            if (sum == null) {
                sums.put(counts.clone(), new double[] {probability});
            } else {
                sum[0] += probability;
            }
        });
        long[] keys = new long[sums.size() * layout.words()];
        ExtendedDoubleArray probabilities = new ExtendedDoubleArray(sums.size());
        int state = 0;
        for (Map.Entry<int[], double[]> entry : sums.entrySet()) {
            for (int c = 0; c < entry.getKey().length; c++) {
                layout.add(keys, state * layout.words(), c, entry.getKey()[c]);
            }
            probabilities.set(state++, ExtendedDouble.of(entry.getValue()[0]));
        }
        return new StateTable(layout, keys, probabilities, state);
    }

    public double probability(int state) {
        return ExtendedDouble.toDouble(probabilities.mantissa(state), probabilities.block(state));
    }

    /** The sum of some columns in one state. */
    public int count(int state, int[] parts) {
        int sum = 0;
        for (int column : parts) {
            sum += layout.count(keys, state, column);
        }
        return sum;
    }

    /** Whether the table tells chains apart wherever the coordinates do. */
    public boolean resolves(List<Coordinate> wanted) {
        return wanted.stream().allMatch(c -> c.isTotal() || !layout.columns().contains(Coordinate.total(c.station())));
    }

    /** Visits each state with its counts at the wanted coordinates. States with equal counts are not merged. */
    public void forEach(List<Coordinate> wanted, Run run, StateVisitor visitor) {
        int[][] parts = wanted.stream().map(layout::partsOf).toArray(int[][]::new);
        int[] counts = new int[parts.length];
        for (int state = 0; state < size; state++) {
            if ((state & (CHECK_INTERVAL - 1)) == 0) {
                run.check();
            }
            for (int i = 0; i < counts.length; i++) {
                counts[i] = count(state, parts[i]);
            }
            visitor.visit(counts, probability(state));
        }
    }
}
