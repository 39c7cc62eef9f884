package org.qanvas.productform.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.network.Coordinate;

/** Packs the counts of a state into longs, so that adding a job is an addition and keeps states in order. */
public final class StateLayout {
    private final List<Coordinate> columns;
    private final int[] word;
    private final int[] shift;
    private final int[] mask;
    private final int words;

    public StateLayout(ClosedNetwork network, List<Coordinate> columns) {
        this.columns = List.copyOf(columns);
        word = new int[columns.size()];
        shift = new int[columns.size()];
        mask = new int[columns.size()];
        int current = 0;
        int free = Long.SIZE - 1;
        for (int c = 0; c < word.length; c++) {
            Coordinate column = columns.get(c);
            int most = column.isTotal() ? network.capacity(column.station()) : network.population(column.chain());
            int bits = Integer.SIZE - Integer.numberOfLeadingZeros(most);
            if (bits > free) {
                current++;
                free = Long.SIZE - 1;
            }
            free -= bits;
            word[c] = current;
            shift[c] = free;
            mask[c] = (1 << bits) - 1;
        }
        words = current + 1;
    }

    public List<Coordinate> columns() {
        return columns;
    }

    public int words() {
        return words;
    }

    /** The packed form of {@code jobs} jobs in one column, added to {@code key} from {@code offset} on. */
    public void add(long[] key, int offset, int column, int jobs) {
        key[offset + word[column]] += (long) jobs << shift[column];
    }

    public int count(long[] keys, int state, int column) {
        return (int) (keys[state * words + word[column]] >>> shift[column]) & mask[column];
    }

    /** The columns that add up to a coordinate. */
    public int[] partsOf(Coordinate wanted) {
        return IntStream.range(0, columns.size())
                .filter(c ->
                        wanted.covers(columns.get(c).station(), columns.get(c).chain()))
                .toArray();
    }
}
