package org.qanvas.trace;

import java.util.Arrays;
import java.util.stream.Collectors;

/** A cell in one of the tables that a solver fills. */
public record SheetCell(String sheet, String row, String column) {
    /** A population vector or a state, as a table labels it. */
    public static String vector(int... counts) {
        return counts.length == 1
                ? Integer.toString(counts[0])
                : Arrays.stream(counts).mapToObj(Integer::toString).collect(Collectors.joining(", ", "(", ")"));
    }
}
