package org.qanvas.ctmc;

import org.qanvas.method.Run;

/**
 * An order of elimination that goes level by level from one end of a chain to the other. With n states and levels of w it costs
 * n·w². Only near states ever get a rate between them, so no rate leaves a double's range, however deep a valley the chain has.
 */
final class BandOrder {
    private static final int FEWEST_PIVOTS = 8;

    private final LevelSets levels;
    private int widest;

    BandOrder(Inflows chain, Run run) {
        levels = new LevelSets(chain, -1, run);
        levels.sort(0, levels.ordinary);
        for (int from = 0, to; from < levels.ordinary; from = to) {
            to = levels.endOfComponent(from, levels.ordinary);
            levels.sortFromFarEnd(from, to);
            for (int level = from, end; level < to; level = end) {
                end = levels.endOfLevel(level, to);
                widest = Math.max(widest, end - level);
            }
        }
    }

    /** The size of the largest level, with the hubs that every level may touch. */
    int width() {
        return widest + levels.order.length - levels.ordinary;
    }

    EliminationOrder order() {
        boolean[] begins = new boolean[levels.order.length];
        int pivots = Math.max(FEWEST_PIVOTS, width() / 4);
        for (int position = 0; position < begins.length; position += pivots) {
            begins[position] = true;
        }
        return new EliminationOrder(levels.order, begins);
    }
}
