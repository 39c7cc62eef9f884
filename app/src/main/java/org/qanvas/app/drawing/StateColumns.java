package org.qanvas.app.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.qanvas.analysis.StateGraph;

/**
 * Puts a graph's states in a column for each level, in an order with few crossings. ELK's layered algorithm can't do this, since
 * it allows no arrow within a column, and every change of phase is one.
 *
 * <p>A node is a state, by its position, or a waypoint, by which an arrow passes through a column between its ends. Columns are
 * sorted by the mean place of each node's neighbours, and then each node is tried in every place of its column. For n nodes and e
 * arrows that costs O(n²e²) at worst.
 */
final class StateColumns {
    private static final int SWEEPS = 4;
    private static final int MOST_SIFTINGS = 4;

    /** An arrow that must go round other states of its column is as bad as this many crossings, for each of them. */
    private static final int DETOUR_COST = 3;

    private final List<Integer> levels;
    private final List<Integer> columnOfNode = new ArrayList<>();
    private final List<List<Integer>> columns = new ArrayList<>();
    private final List<List<Integer>> paths = new ArrayList<>();

    /** By column, the pairs of nodes that arrows join, and of which it holds the left one. */
    private final List<List<Link>> links = new ArrayList<>();

    private final int[] rows;

    /** Two nodes that are joined, in either direction. Within a column, the left one is that with the lower number. */
    record Link(int left, int right) {}

    StateColumns(StateGraph graph) {
        levels = graph.states().stream()
                .map(StateGraph.State::level)
                .distinct()
                .sorted()
                .toList();
        for (int column = 0; column < levels.size(); column++) {
            columns.add(new ArrayList<>());
            links.add(new ArrayList<>());
        }
        graph.states().forEach(state -> addNode(levels.indexOf(state.level())));
        Comparator<Integer> byCounts = Comparator.comparing(
                state -> graph.states().get(state).counts().stream()
                        .mapToInt(n -> -n)
                        .toArray(),
                Arrays::compare);
        columns.forEach(column -> column.sort(byCounts));
        graph.transitions().forEach(this::addPath);
        rows = new int[columnOfNode.size()];
        columns.forEach(this::number);
        untangle();
    }

    int size() {
        return columns.size();
    }

    int level(int column) {
        return levels.get(column);
    }

    int height(int column) {
        return columns.get(column).size();
    }

    int tallest() {
        return columns.stream().mapToInt(List::size).max().orElse(1);
    }

    int column(int node) {
        return columnOfNode.get(node);
    }

    /** A node's place in its column, counted from the column's middle. */
    double place(int node) {
        return rows[node] - (height(column(node)) - 1) / 2.0;
    }

    /** The nodes that a transition passes, from its first state to its last. */
    List<Integer> path(int transition) {
        return paths.get(transition);
    }

    Link link(int one, int other) {
        boolean inOrder = column(one) == column(other) ? one < other : column(one) < column(other);
        return inOrder ? new Link(one, other) : new Link(other, one);
    }

    boolean isWithinColumn(Link link) {
        return column(link.left()) == column(link.right());
    }

    /** Whether one of its nodes lies right above the other. */
    boolean isUpright(Link link) {
        return isWithinColumn(link) && Math.abs(rows[link.left()] - rows[link.right()]) == 1;
    }

    private int addNode(int column) {
        columns.get(column).add(columnOfNode.size());
        columnOfNode.add(column);
        return columnOfNode.size() - 1;
    }

    private void addPath(StateGraph.Transition transition) {
        int last = column(transition.to());
        int step = Integer.signum(last - column(transition.from()));
        List<Integer> path = new ArrayList<>(List.of(transition.from()));
        for (int column = column(transition.from()) + step; column != last; column += step) {
            path.add(addNode(column));
        }
        path.add(transition.to());
        paths.add(path);
        for (int i = 1; i < path.size(); i++) {
            Link link = link(path.get(i - 1), path.get(i));
            if (!links.get(column(link.left())).contains(link)) {
                links.get(column(link.left())).add(link);
            }
        }
    }

    /** The order of the counts is best for a lattice, so a sweep replaces it only if that does better. */
    private void untangle() {
        sift();
        int least = cost();
        List<List<Integer>> best = columns.stream().map(List::copyOf).toList();
        for (int sweep = 0; sweep < SWEEPS && least > 0; sweep++) {
            for (int i = 1; i < size(); i++) {
                int column = sweep % 2 == 0 ? i : size() - 1 - i;
                sortByNeighbours(column, sweep % 2 == 0 ? column - 1 : column + 1);
            }
            sift();
            if (cost() < least) {
                least = cost();
                best = columns.stream().map(List::copyOf).toList();
            }
        }
        for (int column = 0; column < size(); column++) {
            columns.set(column, best.get(column));
            number(best.get(column));
        }
    }

    private void sortByNeighbours(int column, int beside) {
        List<Link> between = links.get(Math.min(column, beside)).stream()
                .filter(link -> !isWithinColumn(link))
                .toList();
        columns.get(column)
                .sort(Comparator.comparingDouble(node -> between.stream()
                        .filter(link -> link.left() == node || link.right() == node)
                        .mapToDouble(link -> place(link.left() + link.right() - node))
                        .average()
                        .orElse(place(node))));
        number(columns.get(column));
    }

    private void sift() {
        int before = Integer.MAX_VALUE;
        for (int pass = 0; pass < MOST_SIFTINGS && cost() < before; pass++) {
            before = cost();
            for (int node = 0; node < rows.length; node++) {
                moveToBestRow(node);
            }
        }
    }

    private void moveToBestRow(int node) {
        int column = column(node);
        int best = rows[node];
        int least = costAround(column);
        for (int row = 0; row < height(column) && least > 0; row++) {
            move(node, row);
            int cost = costAround(column);
            if (cost < least) {
                least = cost;
                best = row;
            }
        }
        move(node, best);
    }

    private void move(int node, int row) {
        List<Integer> column = columns.get(column(node));
        column.add(row, column.remove(rows[node]));
        number(column);
    }

    private void number(List<Integer> column) {
        for (int row = 0; row < column.size(); row++) {
            rows[column.get(row)] = row;
        }
    }

    private int cost() {
        return links.stream().mapToInt(this::cost).sum();
    }

    private int costAround(int column) {
        return cost(links.get(column)) + (column > 0 ? cost(links.get(column - 1)) : 0);
    }

    private int cost(List<Link> all) {
        int cost = 0;
        List<Link> across = new ArrayList<>();
        for (Link link : all) {
            if (isWithinColumn(link)) {
                cost += DETOUR_COST * (Math.abs(rows[link.left()] - rows[link.right()]) - 1);
            } else {
                for (Link other : across) {
                    cost += (rows[link.left()] - rows[other.left()]) * (rows[link.right()] - rows[other.right()]) < 0
                            ? 1
                            : 0;
                }
                across.add(link);
            }
        }
        return cost;
    }
}
