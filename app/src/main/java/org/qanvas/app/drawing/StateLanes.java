package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.analysis.StateGraph;

/**
 * The heights in a state diagram, from the line through the middle of all columns. Each arrow that crosses the gap after a column
 * has a lane of its own there, which holds its rate, and a port of its own at each state. So no arrow meets another's rate.
 */
final class StateLanes {
    static final double LANE_HEIGHT = 23;

    /** Ports are this far apart at least, which is the width of an arrow's head. */
    private static final double PORT_HEIGHT = 9;

    private static final double ROOM_AT_CORNERS = 14;
    private static final double ROW_GAP = 26;
    private static final double ROW_GAP_FOR_ARROWS = 58;
    private static final double WIDEST_ROW_GAP = 110;

    /** The room that each lane is given where possible, so that it can lie near the straight line between its states. */
    private static final double ROOM_FOR_A_LANE = 26;

    private final StateColumns columns;
    private final List<List<Lane>> gaps = new ArrayList<>();
    private final Map<Lane, Double> heights = new HashMap<>();
    private final Map<Side, List<Lane>> sides = new HashMap<>();
    private final double boxHeight;
    private final double rowHeight;

    /**
     * The part of a transition's arrow between two of its nodes. If both are in one column, it turns round in the gap.
     *
     * @param forward whether it runs from the link's left node to its right one
     */
    record Lane(int transition, StateColumns.Link link, boolean forward) {}

    private record Side(int node, boolean right) {}

    StateLanes(StateGraph graph, StateColumns columns, double leastBoxHeight) {
        this.columns = columns;
        IntStream.range(0, columns.size()).forEach(column -> gaps.add(new ArrayList<>()));
        boolean upright = false;
        for (int transition = 0; transition < graph.transitions().size(); transition++) {
            for (Lane lane : of(transition)) {
                if (columns.isUpright(lane.link())) {
                    upright = true;
                } else {
                    gaps.get(columns.column(lane.link().left())).add(lane);
                }
            }
        }
        gaps.forEach(this::order);
        int mostPorts = sides.values().stream().mapToInt(List::size).max().orElse(0);
        boxHeight = Math.max(leastBoxHeight, ROOM_AT_CORNERS + PORT_HEIGHT * mostPorts);
        double wanted = gaps.stream().mapToInt(List::size).max().orElse(0) * ROOM_FOR_A_LANE / columns.tallest();
        rowHeight = boxHeight
                + Math.max(upright ? ROW_GAP_FOR_ARROWS : ROW_GAP, Math.min(WIDEST_ROW_GAP, wanted - boxHeight));
        gaps.forEach(this::spread);
    }

    /** A transition's lanes, in the order in which it runs through them. */
    List<Lane> of(int transition) {
        List<Integer> path = columns.path(transition);
        List<Lane> lanes = new ArrayList<>();
        for (int i = 1; i < path.size(); i++) {
            StateColumns.Link link = columns.link(path.get(i - 1), path.get(i));
            lanes.add(new Lane(transition, link, link.left() == path.get(i - 1)));
        }
        return lanes;
    }

    /** The lanes in the gap after a column, from the top. */
    List<Lane> after(int column) {
        return gaps.get(column);
    }

    double boxHeight() {
        return boxHeight;
    }

    double ofNode(int node) {
        return rowHeight * columns.place(node);
    }

    double of(Lane lane) {
        return requireNonNull(heights.get(lane));
    }

    /** Where a lane meets one of its nodes. */
    double port(Lane lane, int node) {
        List<Lane> side = requireNonNull(sides.get(side(lane, node)));
        double spacing = Math.min(LANE_HEIGHT, (boxHeight - ROOM_AT_CORNERS) / Math.max(1, side.size() - 1));
        return ofNode(node) + spacing * (side.indexOf(lane) - (side.size() - 1) / 2.0);
    }

    /** How far a column's states, and the lanes on both its sides, reach from the middle. */
    double reach(int column) {
        double ofLanes = gaps.subList(Math.max(0, column - 1), column + 1).stream()
                .flatMap(List::stream)
                .mapToDouble(lane -> Math.abs(of(lane)) + LANE_HEIGHT / 2)
                .max()
                .orElse(0);
        return Math.max(ofLanes, (rowHeight * (columns.height(column) - 1) + boxHeight) / 2);
    }

    private Side side(Lane lane, int node) {
        return new Side(node, node == lane.link().left() || columns.isWithinColumn(lane.link()));
    }

    /** In the order of their midpoints, lanes cross only where straight lines would. The two of one link stay side by side. */
    private void order(List<Lane> gap) {
        gap.sort(Comparator.comparingDouble(this::midpoint)
                .thenComparingDouble(lane -> columns.place(lane.link().left()))
                .thenComparingInt(lane -> lane.link().right())
                .thenComparing(lane -> !lane.forward()));
        for (Lane lane : gap) {
            for (int node : List.of(lane.link().left(), lane.link().right())) {
                sides.computeIfAbsent(side(lane, node), key -> new ArrayList<>())
                        .add(lane);
            }
        }
    }

    private double midpoint(Lane lane) {
        return (columns.place(lane.link().left()) + columns.place(lane.link().right())) / 2;
    }

    /** Lanes that would overlap join in a block, which lies where they want to on average. That moves them least. */
    private void spread(List<Lane> gap) {
        Deque<Block> blocks = new ArrayDeque<>();
        for (Lane lane : gap) {
            Block block = new Block(rowHeight * midpoint(lane), 1);
            while (!blocks.isEmpty() && blocks.getLast().bottom() > block.top()) {
                block = blocks.removeLast().joined(block);
            }
            blocks.addLast(block);
        }
        Iterator<Lane> lanes = gap.iterator();
        for (Block block : blocks) {
            for (int i = 0; i < block.lanes(); i++) {
                heights.put(lanes.next(), block.top() + LANE_HEIGHT * i + LANE_HEIGHT / 2);
            }
        }
    }

    private record Block(double middle, int lanes) {
        double top() {
            return middle - lanes * LANE_HEIGHT / 2;
        }

        double bottom() {
            return middle + lanes * LANE_HEIGHT / 2;
        }

        Block joined(Block next) {
            return new Block((middle * lanes + next.middle * next.lanes) / (lanes + next.lanes), lanes + next.lanes);
        }
    }
}
