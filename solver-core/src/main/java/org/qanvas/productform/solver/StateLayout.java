package org.qanvas.productform.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.network.Coordinate;

/**
 * Packs the counts of a state into a key of one or more longs, called words. Each column is a bit field, with the first
 * column highest. So adding a job is an addition, and keys compare as their states do.
 */
public final class StateLayout {
    /** The sign bit stays clear, so that words compare as plain longs. */
    private static final int BITS_PER_WORD = Long.SIZE - 1;

    private final List<Coordinate> columns;
    private final int[] wordOfColumn;
    private final int[] shiftOfColumn;
    private final int[] maskOfColumn;
    private final int words;

    public StateLayout(ClosedNetwork network, List<Coordinate> columns) {
        this.columns = List.copyOf(columns);
        wordOfColumn = new int[columns.size()];
        shiftOfColumn = new int[columns.size()];
        maskOfColumn = new int[columns.size()];
        int currentWord = 0;
        int freeBits = BITS_PER_WORD;
        for (int c = 0; c < wordOfColumn.length; c++) {
            Coordinate column = columns.get(c);
            int mostJobs = column.isTotal() ? network.capacity(column.station()) : network.population(column.chain());
            int bits = Integer.SIZE - Integer.numberOfLeadingZeros(mostJobs);
            if (bits > freeBits) {
                currentWord++;
                freeBits = BITS_PER_WORD;
            }
            freeBits -= bits;
            wordOfColumn[c] = currentWord;
            shiftOfColumn[c] = freeBits;
            maskOfColumn[c] = (1 << bits) - 1;
        }
        words = currentWord + 1;
    }

    public List<Coordinate> columns() {
        return columns;
    }

    /** The number of longs in one key. */
    public int words() {
        return words;
    }

    /** Adds jobs to one column of the key that starts at {@code offset}. */
    public void add(long[] key, int offset, int column, int jobs) {
        key[offset + wordOfColumn[column]] += (long) jobs << shiftOfColumn[column];
    }

    /** The jobs in one column of a state, where {@code keys} holds the keys of all states in a row. */
    public int count(long[] keys, int state, int column) {
        return (int) (keys[state * words + wordOfColumn[column]] >>> shiftOfColumn[column]) & maskOfColumn[column];
    }

    /** The columns that add up to a coordinate. */
    public int[] partsOf(Coordinate wanted) {
        return IntStream.range(0, columns.size())
                .filter(c ->
                        wanted.covers(columns.get(c).station(), columns.get(c).chain()))
                .toArray();
    }
}
