package org.qanvas.app.routing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/**
 * The crossings of all tracks, which are the nodes of a search, and what it costs to pass each. A state is a node together
 * with the axis along which it is passed: twice the node's number, plus one if vertically. Costs are in pixels of detour.
 */
final class TrackGrid {
    static final int HORIZONTAL = 0;
    static final int VERTICAL = 1;

    /** The search takes about 35 bytes a node. */
    private static final long MOST_NODES = 1_500_000;

    /** No path comes this near to a box, so that a round corner can't cut into one. */
    static final double BLOCKED_MARGIN = 3;

    private static final double TIGHT_MARGIN = 9;
    private static final float TIGHT_TOLL = 40;

    /** An arrow's head and a round corner fit between a box and the first node beyond this margin. */
    private static final double NEAR_MARGIN = 19;

    private static final float NEAR_TOLL = 10;

    private static final float CROSSING_TOLL = 90;

    /** Two paths on one track can't be told apart, so nearly any detour is better. */
    private static final float OVERLAP_TOLL = 700;

    private static final float NEIGHBOUR_TOLL = 2.5f;
    private static final float WIDE_NEIGHBOUR_TOLL = 25;
    private static final float TEXT_TOLL = 400;

    /** The inside of a drawing takes in the gaps of up to twice this width between its columns. */
    private static final double INSIDE_REACH = 90;

    final Tracks xs;
    final Tracks ys;
    private final int columns;
    private final boolean[] blocked;
    private final boolean[] near;
    private final float[] tolls;
    private final boolean[] used;
    private final boolean[] besideUsed;
    private final int[] highestBox;
    private final int[] lowestBox;

    /** Is told each node on a line, with the axis along which the line goes on, and the distance from its start. */
    interface NodeVisitor {
        void visit(int node, int axis, double along);
    }

    private TrackGrid(Tracks xs, Tracks ys, List<Rectangle2D> boxes) {
        this.xs = xs;
        this.ys = ys;
        columns = xs.count();
        int nodes = columns * ys.count();
        blocked = new boolean[nodes];
        near = new boolean[nodes];
        tolls = new float[2 * nodes];
        used = new boolean[2 * nodes];
        besideUsed = new boolean[2 * nodes];
        highestBox = new int[columns];
        lowestBox = new int[columns];
        Arrays.fill(highestBox, Integer.MAX_VALUE);
        boxes.forEach(this::add);
    }

    /** A grid in an area, round some boxes and through some points; none if even a sparse one would be too large. */
    static Optional<TrackGrid> of(List<Rectangle2D> all, List<Point2D> required, Rectangle2D area) {
        List<Rectangle2D> boxes =
                all.stream().filter(Boxes.grown(area, NEAR_MARGIN)::intersects).toList();
        for (boolean dense : List.of(true, false)) {
            Tracks xs = Tracks.of(boxes, required, area, true, dense);
            Tracks ys = Tracks.of(boxes, required, area, false, dense);
            if ((long) xs.count() * ys.count() <= MOST_NODES) {
                return Optional.of(new TrackGrid(xs, ys, boxes));
            }
        }
        return Optional.empty();
    }

    private void add(Rectangle2D box) {
        forNodesIn(Boxes.grown(box, BLOCKED_MARGIN), node -> blocked[node] = true);
        forNodesIn(Boxes.grown(box, TIGHT_MARGIN), node -> charge(node, TIGHT_TOLL));
        forNodesIn(Boxes.grown(box, NEAR_MARGIN), node -> {
            near[node] = true;
            charge(node, NEAR_TOLL);
        });
        widenInside(box);
    }

    /** A path along a frame's edge would read as that edge. */
    void addFrame(Rectangle2D frame) {
        for (double y : new double[] {frame.getMinY(), frame.getMaxY()}) {
            forNodesIn(
                    Boxes.grown(new Rectangle2D.Double(frame.getX(), y, frame.getWidth(), 0), Tracks.PITCH),
                    node -> tolls[2 * node + HORIZONTAL] += NEAR_TOLL);
        }
        for (double x : new double[] {frame.getMinX(), frame.getMaxX()}) {
            forNodesIn(
                    Boxes.grown(new Rectangle2D.Double(x, frame.getY(), 0, frame.getHeight()), Tracks.PITCH),
                    node -> tolls[2 * node + VERTICAL] += NEAR_TOLL);
        }
        widenInside(frame);
    }

    private void widenInside(Rectangle2D box) {
        int top = ys.from(box.getMinY());
        int bottom = ys.upTo(box.getMaxY());
        for (int column = xs.from(box.getMinX() - INSIDE_REACH), last = xs.upTo(box.getMaxX() + INSIDE_REACH);
                column <= last;
                column++) {
            highestBox[column] = Math.min(highestBox[column], top);
            lowestBox[column] = Math.max(lowestBox[column], bottom);
        }
    }

    /** Keeps later paths off a text, unless they have no other way. */
    void protect(Rectangle2D text) {
        forNodesIn(Boxes.grown(text, BLOCKED_MARGIN), node -> charge(node, TEXT_TOLL));
    }

    private void charge(int node, float toll) {
        tolls[2 * node] += toll;
        tolls[2 * node + 1] += toll;
    }

    private void forNodesIn(Rectangle2D box, IntConsumer action) {
        int first = xs.from(box.getMinX());
        int last = xs.upTo(box.getMaxX());
        for (int row = ys.from(box.getMinY()), lastRow = ys.upTo(box.getMaxY()); row <= lastRow; row++) {
            for (int column = first; column <= last; column++) {
                action.accept(node(column, row));
            }
        }
    }

    /** Makes it dear for later paths to cross a line, to run on it, or to run close beside it. */
    void occupy(Polyline line, boolean wide) {
        walk(line, (node, axis, along) -> {
            int state = 2 * node + axis;
            if (!used[state]) {
                used[state] = true;
                tolls[state] += OVERLAP_TOLL;
                tolls[state ^ 1] += CROSSING_TOLL;
                int aside = 2 * (axis == HORIZONTAL ? columns : 1);
                markNeighbour(state - aside, wide);
                markNeighbour(state + aside, wide);
            }
        });
    }

    private void markNeighbour(int state, boolean wide) {
        if (state >= 0 && state < tolls.length) {
            besideUsed[state] = true;
            tolls[state] += wide ? WIDE_NEIGHBOUR_TOLL : NEIGHBOUR_TOLL;
        }
    }

    /** Visits a line's nodes segment by segment, so a corner twice. */
    void walk(Polyline line, NodeVisitor visitor) {
        double before = 0;
        for (int i = 1; i < line.points().size(); i++) {
            Point2D from = line.points().get(i - 1);
            Point2D to = line.points().get(i);
            int axis = from.getY() == to.getY() ? HORIZONTAL : VERTICAL;
            Rectangle2D segment = new Rectangle2D.Double();
            segment.setFrameFromDiagonal(from, to);
            double start = before;
            forNodesIn(
                    segment,
                    node -> visitor.visit(
                            node, axis, start + Math.abs(x(node) - from.getX()) + Math.abs(y(node) - from.getY())));
            before += from.distance(to);
        }
    }

    int stateCount() {
        return tolls.length;
    }

    int node(int column, int row) {
        return row * columns + column;
    }

    int nodeAt(Point2D point) {
        return node(xs.nearest(point.getX()), ys.nearest(point.getY()));
    }

    double x(int node) {
        return xs.at(node % columns);
    }

    double y(int node) {
        return ys.at(node / columns);
    }

    Point2D point(int node) {
        return new Point2D.Double(x(node), y(node));
    }

    boolean isFree(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < ys.count() && !blocked[node(column, row)];
    }

    boolean isBlocked(int node) {
        return blocked[node];
    }

    boolean isNearBox(int node) {
        return near[node];
    }

    /** Whether there are boxes both above and below a node. */
    boolean isInside(int column, int row) {
        return row > highestBox[column] && row < lowestBox[column];
    }

    double toll(int state, boolean wide) {
        return tolls[state] + (wide && besideUsed[state] ? WIDE_NEIGHBOUR_TOLL : 0);
    }
}
