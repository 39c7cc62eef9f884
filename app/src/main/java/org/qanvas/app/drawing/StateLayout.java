package org.qanvas.app.drawing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.analysis.StateGraph;

/**
 * Where the states, arrows and rates of a diagram lie. After each column of states come a fan in which arrows climb to their
 * lanes, the rates, and a fan in which they climb to the next column. A long, thin diagram winds on in rows: each is the one
 * before turned by half a circle, so the lanes follow the bend without crossing.
 */
final class StateLayout {
    private static final double RATE_HEIGHT = 19;
    private static final double NARROWEST_FAN = 20;
    private static final double WIDEST_FAN = 190;

    /** A fan is this much wider than the narrowest for each pixel that its steepest arrow climbs. */
    private static final double FAN_PER_CLIMB = 0.8;

    /** The window shows so much of a diagram on a small screen. */
    private static final double LONGEST_ROW = 1180;

    /** A bend with many lanes is harder to follow than a row that must be scrolled a little. */
    private static final double LONGEST_ROW_OF_PHASES = 2200;

    /** A diagram with more states in a column is a lattice, whose shape would be lost in rows. */
    private static final int TALLEST_TO_WIND = 3;

    private static final double ROOM_BETWEEN_ROWS = 44;
    private static final double ROOM_BETWEEN_BENDS = 12;
    private static final double BEND_RADIUS = 12;

    /** An arrow may leave the middle of its lane by this much, and so run straight through its rate. */
    private static final double MOST_TILT = 7;

    /** An arrow meets a state or a lane at no greater slope, so that it keeps clear of those beside it. */
    private static final double STEEPEST_END = 0.5;

    private static final double ROOM_BESIDE_RATE = 3;
    private static final double ROOM_FOR_ELLIPSIS = 30;
    private static final int SEGMENTS = 10;

    private final StateColumns columns;
    private final StateLanes lanes;
    private final double boxWidth;
    private final double rateRoom;
    private final double[] fans;
    private final List<Frame> frames = new ArrayList<>();

    /** An arrow's line from its tail to its tip, and the box of its rate. */
    record Arrow(List<Point2D> line, Rectangle2D rate) {}

    /** The middle of a column, and the way in which its row runs: 1 to the right, or −1 to the left and upside down. */
    private record Frame(double x, double y, int way) {
        Point2D at(double along, double height) {
            return new Point2D.Double(x + way * along, y + way * height);
        }
    }

    /** For states whose text needs a size, and rates no wider than given. */
    StateLayout(StateGraph graph, double textWidth, double textHeight, double widestRate) {
        columns = new StateColumns(graph);
        lanes = new StateLanes(graph, columns, textHeight);
        rateRoom = widestRate + 2 * ROOM_BESIDE_RATE;
        boolean hasUprightPair = graph.transitions().stream().anyMatch(one -> isUprightPair(graph, one));
        boxWidth = hasUprightPair ? Math.max(textWidth, 2 * rateRoom) : textWidth;
        fans = IntStream.range(0, columns.size()).mapToDouble(this::fanAfter).toArray();
        placeColumns();
    }

    StateColumns columns() {
        return columns;
    }

    Rectangle2D box(int state) {
        Point2D middle = frames.get(columns.column(state)).at(0, lanes.ofNode(state));
        return Pen.around(middle.getX(), middle.getY(), boxWidth, lanes.boxHeight());
    }

    /** The point beyond the last level at which an endless diagram goes on. */
    Point2D beyond() {
        int last = columns.size() - 1;
        return frames.get(last)
                .at((lanes.after(last).isEmpty() ? boxWidth / 2 : ratesEnd(last)) + ROOM_FOR_ELLIPSIS, 0);
    }

    /** The top of a column, above all states and lanes of its row. */
    Point2D above(int column) {
        Frame frame = frames.get(column);
        double reach = IntStream.range(0, columns.size())
                .filter(other -> frames.get(other).y() == frame.y())
                .mapToDouble(lanes::reach)
                .max()
                .orElseThrow();
        return new Point2D.Double(frame.x(), frame.y() - reach);
    }

    Arrow arrow(StateGraph graph, int transition, double rateWidth) {
        List<StateLanes.Lane> own = lanes.of(transition);
        StateLanes.Lane first = own.get(0);
        Frame frame = frames.get(columns.column(first.link().left()));
        if (columns.isUpright(first.link())) {
            return upright(graph, graph.transitions().get(transition), frame, rateWidth);
        }
        List<Point2D> line = new ArrayList<>();
        for (StateLanes.Lane lane : own) {
            List<Point2D> part = columns.isWithinColumn(lane.link()) ? turningRound(lane) : across(lane);
            if (!lane.forward()) {
                Collections.reverse(part);
            }
            line.addAll(part);
        }
        Point2D rate = frame.at(ratesEnd(columns.column(first.link().left())) - rateRoom / 2, lanes.of(first));
        return new Arrow(line, Pen.around(rate.getX(), rate.getY(), rateWidth, RATE_HEIGHT));
    }

    private boolean isUprightPair(StateGraph graph, StateGraph.Transition one) {
        return columns.isUpright(columns.link(one.from(), one.to()))
                && graph.transitions().stream().anyMatch(other -> other.from() == one.to() && other.to() == one.from());
    }

    private double fanAfter(int column) {
        double climb = 0;
        for (StateLanes.Lane lane : lanes.after(column)) {
            for (int node : List.of(lane.link().left(), lane.link().right())) {
                climb = Math.max(climb, Math.abs(lanes.of(lane) - lanes.port(lane, node)));
            }
        }
        return Math.min(WIDEST_FAN, NARROWEST_FAN + FAN_PER_CLIMB * climb);
    }

    /** How far from the middle of a column the rates after it end. */
    private double ratesEnd(int column) {
        return boxWidth / 2 + fans[column] + rateRoom;
    }

    private double step(int column) {
        return ratesEnd(column) + fans[column] + boxWidth / 2;
    }

    /** Rows are equally long, and leave room for a bend at each end. */
    private int columnsInRow() {
        int count = columns.size();
        double step =
                IntStream.range(0, count - 1).mapToDouble(this::step).average().orElse(0);
        double longest = columns.tallest() > 1 ? LONGEST_ROW_OF_PHASES : LONGEST_ROW;
        if (columns.tallest() > TALLEST_TO_WIND || boxWidth + step * (count - 1) <= longest) {
            return count;
        }
        double most = Math.max(2, Math.floor((longest + boxWidth) / step) - 1);
        return (int) Math.ceil(count / Math.ceil(count / most));
    }

    private void placeColumns() {
        int count = columns.size();
        int inRow = columnsInRow();
        double rowHeight = ROOM_BETWEEN_ROWS
                + 2 * IntStream.range(0, count).mapToDouble(lanes::reach).max().orElseThrow();
        frames.add(new Frame(0, 0, 1));
        for (int column = 1; column < count; column++) {
            Frame last = frames.get(column - 1);
            frames.add(
                    column % inRow == 0
                            ? new Frame(last.x(), last.y() + rowHeight, -last.way())
                            : new Frame(last.x() + last.way() * step(column - 1), last.y(), last.way()));
        }
    }

    /** Two arrows between the same states run side by side, far enough apart for their rates. */
    private Arrow upright(StateGraph graph, StateGraph.Transition transition, Frame frame, double rateWidth) {
        double from = lanes.ofNode(transition.from());
        double to = lanes.ofNode(transition.to());
        double down = Math.signum(to - from);
        double aside = isUprightPair(graph, transition) ? -down * rateRoom / 2 : 0;
        double edge = down * lanes.boxHeight() / 2;
        Point2D rate = frame.at(aside, (from + to) / 2 - down * ROOM_BESIDE_RATE);
        return new Arrow(
                List.of(frame.at(aside, from + edge), frame.at(aside, to - edge)),
                Pen.around(rate.getX(), rate.getY(), rateWidth, RATE_HEIGHT));
    }

    /** The line between two states of one column, which goes out to its rate and back. */
    private List<Point2D> turningRound(StateLanes.Lane lane) {
        int left = lane.link().left();
        int right = lane.link().right();
        int column = columns.column(left);
        Frame frame = frames.get(column);
        double height = lanes.of(lane);
        double tilt = Math.signum(lanes.ofNode(right) - lanes.ofNode(left)) * MOST_TILT / 2;
        double start = ratesEnd(column) - rateRoom;
        List<Point2D> line = climb(frame.at(boxWidth / 2, lanes.port(lane, left)), frame.at(start, height - tilt));
        line.add(frame.at(start + rateRoom / 2, height));
        line.addAll(climb(frame.at(start, height + tilt), frame.at(boxWidth / 2, lanes.port(lane, right))));
        return line;
    }

    private List<Point2D> across(StateLanes.Lane lane) {
        int column = columns.column(lane.link().left());
        Frame here = frames.get(column);
        Frame next = frames.get(column + 1);
        double from = lanes.port(lane, lane.link().left());
        double to = lanes.port(lane, lane.link().right());
        double height = lanes.of(lane);
        boolean bends = here.way() != next.way();
        double tilt = bends ? 0 : within(MOST_TILT, (to - from) / 2 * rateRoom / (rateRoom + 2 * fans[column]));
        Point2D leaving = here.at(ratesEnd(column), height + tilt);
        Point2D arriving = next.at(-boxWidth / 2 - fans[column], height + tilt);
        List<Point2D> line = climb(here.at(boxWidth / 2, from), here.at(ratesEnd(column) - rateRoom, height - tilt));
        if (bends) {
            List<StateLanes.Lane> gap = lanes.after(column);
            int inside = here.way() > 0 ? gap.size() - 1 - gap.indexOf(lane) : gap.indexOf(lane);
            double far = here.at(ratesEnd(column) + BEND_RADIUS + inside * ROOM_BETWEEN_BENDS, 0)
                    .getX();
            line.addAll(bend(far, leaving.getY(), arriving.getY(), here.way()));
        }
        line.addAll(climb(arriving, next.at(-boxWidth / 2, to)));
        return line;
    }

    /** Two quarter circles, by which a line that runs one way at the top comes back at the bottom. */
    private static List<Point2D> bend(double far, double top, double bottom, int way) {
        List<Point2D> line = new ArrayList<>();
        for (int quarter = 0; quarter < 2; quarter++) {
            for (int i = 0; i <= SEGMENTS; i++) {
                double angle = Math.PI / 2 * (quarter + (double) i / SEGMENTS);
                double middle = quarter == 0 ? top + BEND_RADIUS : bottom - BEND_RADIUS;
                line.add(new Point2D.Double(
                        far + way * BEND_RADIUS * (Math.sin(angle) - 1), middle - BEND_RADIUS * Math.cos(angle)));
            }
        }
        return line;
    }

    /** A straight line if that is gentle, and else a cubic curve with gentle ends. */
    private static List<Point2D> climb(Point2D from, Point2D to) {
        double run = to.getX() - from.getX();
        double rise = to.getY() - from.getY();
        double gentle = within(STEEPEST_END * Math.abs(run), rise);
        int segments = gentle == rise ? 1 : 2 * SEGMENTS;
        List<Point2D> line = new ArrayList<>();
        for (int i = 0; i <= segments; i++) {
            double t = (double) i / segments;
            line.add(new Point2D.Double(
                    from.getX() + t * run, from.getY() + t * gentle + t * t * (3 - 2 * t) * (rise - gentle)));
        }
        return line;
    }

    private static double within(double limit, double value) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
