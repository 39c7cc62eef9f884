package org.qanvas.app.routing;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest path through a grid by A*: it takes states in the order of cost so far + estimate of the rest. The
 * cost is length + corners + tolls, and the estimate is the right-angled distance to the target. A search takes
 * O(s log s) for the s states that it reaches, which for a short link are few.
 */
final class PathSearch {
    private static final double CORNER_COST = 35;

    /** A corner beside a box leaves no room for the arrow's head. */
    private static final double CORNER_NEAR_BOX_COST = 80;

    /** A return path pays this many times its length again for running between boxes. */
    private static final double INSIDE_FACTOR = 1.5;

    /** An estimate above the true distance spares most of the search among equally long paths. */
    private static final double ESTIMATE_FACTOR = 1.1;

    /** After each so many steps the factor grows by one. A huge tangle thus gets paths with more crossings, in seconds and not minutes. */
    private static final double STEPS_PER_HASTE = 3e6;

    /** Among equal paths, the one that turns this far from a box wins, so that siblings turn at the same place. */
    private static final double TURN_DISTANCE = 30;

    private static final double COST_PER_PIXEL_FROM_TURN = 0.03;
    private static final double FARTHEST_FROM_TURN = 50;

    /** Its half is no node either. */
    private static final int NO_STATE = -2;

    private final TrackGrid grid;
    private final float[] costs;
    private final int[] parents;

    /** For each state, the number of the search that last reached it, negated once it is settled. */
    private final int[] visits;

    private int searches;
    private long steps;

    /** The nodes of a path from its start to its goal. {@code lastAxis} is the one along which it arrives. */
    record Found(Access start, List<Point2D> points, Access goal, int lastAxis) {}

    PathSearch(TrackGrid grid) {
        this.grid = grid;
        costs = new float[grid.stateCount()];
        parents = new int[grid.stateCount()];
        visits = new int[grid.stateCount()];
    }

    /** The states that all searches so far have settled. */
    long steps() {
        return steps;
    }

    /** The cheapest path from any start to any goal; none if there is none, or if {@link #steps} reaches a limit first. */
    Optional<Found> find(
            Connection connection, List<Access> starts, List<Access> goals, Rectangle2D target, long stepLimit) {
        searches++;
        return goals.isEmpty() ? Optional.empty() : new Attempt(connection, goals, target).run(starts, stepLimit);
    }

    private final class Attempt {
        private final boolean isWide;
        private final boolean staysOutside;
        private final double turn;
        private final double estimateFactor = ESTIMATE_FACTOR + Math.floor(steps / STEPS_PER_HASTE);
        private final Rectangle2D target;
        private final Map<Integer, List<Access>> goals;
        private final BitSet goalNodes = new BitSet();
        private final Map<Integer, Access> starts = new HashMap<>();
        private final StateQueue queue = new StateQueue();
        private double bestCost = Double.POSITIVE_INFINITY;
        private int bestState = NO_STATE;
        private int bestAxis;
        private @Nullable Access bestGoal;

        Attempt(Connection connection, List<Access> goals, Rectangle2D target) {
            this.target = target;
            this.goals = goals.stream().collect(Collectors.groupingBy(Access::node));
            this.goals.keySet().forEach(goalNodes::set);
            isWide = connection.isWide();
            staysOutside = connection.isReturn();
            turn = turn(connection, target);
        }

        Optional<Found> run(List<Access> wanted, long stepLimit) {
            for (Access start : wanted) {
                int state = 2 * start.node() + start.axis();
                if (reach(state, NO_STATE, start.cost())) {
                    starts.put(state, start);
                    if (start.trunk().isEmpty()) {
                        tryGoals(start.node(), start.axis(), state, start.cost());
                    }
                }
            }
            while (!queue.isEmpty() && queue.lowestPriority() < bestCost) {
                int state = queue.remove();
                if (visits[state] == searches) {
                    if (steps++ >= stepLimit) {
                        return Optional.empty();
                    }
                    visits[state] = -searches;
                    expand(state);
                }
            }
            return Optional.ofNullable(bestGoal).map(this::found);
        }

        private void expand(int state) {
            int column = state / 2 % grid.xs.count();
            int row = state / 2 / grid.xs.count();
            for (int direction = -1; direction <= 1; direction += 2) {
                if (grid.isFree(column + direction, row)) {
                    double length = Math.abs(grid.xs.at(column + direction) - grid.xs.at(column));
                    double inside = staysOutside && grid.isInside(column, row) ? INSIDE_FACTOR * length : 0;
                    step(state, grid.node(column + direction, row), TrackGrid.HORIZONTAL, length + inside);
                }
                if (grid.isFree(column, row + direction)) {
                    double length = Math.abs(grid.ys.at(row + direction) - grid.ys.at(row));
                    double fromTurn = Math.min(FARTHEST_FROM_TURN, Math.abs(grid.xs.at(column) - turn));
                    step(
                            state,
                            grid.node(column, row + direction),
                            TrackGrid.VERTICAL,
                            length + COST_PER_PIXEL_FROM_TURN * fromTurn);
                }
            }
        }

        private void step(int from, int node, int axis, double length) {
            if (parents[from] / 2 == node) {
                return;
            }
            double cost = costs[from] + length + (from % 2 == axis ? 0 : corner(from / 2));
            tryGoals(node, axis, from, cost);
            int state = 2 * node + axis;
            reach(state, from, cost + grid.toll(state, isWide));
        }

        private double corner(int node) {
            return CORNER_COST + (grid.isNearBox(node) ? CORNER_NEAR_BOX_COST : 0);
        }

        /** A goal is tried before its node's toll is paid, since joining a trunk is no crossing. */
        private void tryGoals(int node, int axis, int from, double cost) {
            if (!goalNodes.get(node)) {
                return;
            }
            for (Access goal : requireNonNull(goals.get(node))) {
                double total = cost + goal.cost() + (goal.axis() == axis ? 0 : corner(node));
                if (total < bestCost) {
                    bestCost = total;
                    bestState = from;
                    bestAxis = axis;
                    bestGoal = goal;
                }
            }
        }

        private boolean reach(int state, int parent, double cost) {
            if (visits[state] == -searches || (visits[state] == searches && costs[state] <= cost)) {
                return false;
            }
            visits[state] = searches;
            costs[state] = (float) cost;
            parents[state] = parent;
            queue.add(state, (float) (cost + estimate(state / 2)));
            return true;
        }

        private double estimate(int node) {
            double x = grid.x(node);
            double y = grid.y(node);
            double dx = Math.max(0, Math.max(target.getMinX() - x, x - target.getMaxX()));
            double dy = Math.max(0, Math.max(target.getMinY() - y, y - target.getMaxY()));
            return estimateFactor * (dx + dy);
        }

        private Found found(Access goal) {
            List<Point2D> points = new ArrayList<>(List.of(grid.point(goal.node())));
            int first = bestState;
            for (int state = bestState; state != NO_STATE; state = parents[state]) {
                points.add(grid.point(state / 2));
                first = state;
            }
            Collections.reverse(points);
            return new Found(requireNonNull(starts.get(first)), points, goal, bestAxis);
        }
    }

    /** A link turns early if that leaves room for its label, or lets it run straight through a waypoint. Any other turns late. */
    private static double turn(Connection connection, Rectangle2D target) {
        boolean rightwards = connection.to().getCenterX() >= connection.from().getCenterX();
        boolean early = connection.through().isEmpty() ? connection.hasLabel() : !target.equals(connection.to());
        Rectangle2D box = early ? connection.from() : connection.to();
        return rightwards == early ? box.getMaxX() + TURN_DISTANCE : box.getMinX() - TURN_DISTANCE;
    }
}
