package org.qanvas.numeric;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/**
 * Gives each item the combination of all the others, with no need to take an item out again. The items are halved, each
 * half is added for the sake of the other, and so on down to single items. That takes n log n additions, with log n
 * partial results alive.
 */
public final class LeaveOneOut {
    private LeaveOneOut() {}

    /** Adds an item to a partial result, which it must not change. */
    @FunctionalInterface
    public interface Addition<T> {
        T with(T partial, int item);
    }

    /** Visits the items in their order, each together with the base and all other items combined. */
    public static <T> void forEach(T base, int[] items, Addition<T> addition, ObjIntConsumer<T> visitor) {
        if (items.length == 1) {
            visitor.accept(base, items[0]);
        } else if (items.length > 1) {
            int[] first = Arrays.copyOfRange(items, 0, items.length / 2);
            int[] second = Arrays.copyOfRange(items, items.length / 2, items.length);
            forEach(withAll(base, second, addition), first, addition, visitor);
            forEach(withAll(base, first, addition), second, addition, visitor);
        }
    }

    /** The base with all items added, in their order. */
    public static <T> T withAll(T base, int[] items, Addition<T> addition) {
        T partial = base;
        for (int item : items) {
            partial = addition.with(partial, item);
        }
        return partial;
    }

    /** About how often {@link #forEach} adds each item: log₂ of their number. */
    public static double rounds(int items) {
        return Math.log(Math.max(1, items)) / Math.log(2);
    }
}
