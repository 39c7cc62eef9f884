package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Position;
import org.qanvas.model.Routing;
import org.qanvas.util.Maps;

/** Turns a layered layout into places on the grid: it widens the gaps that hold labels, and folds a long row into several. */
final class Columns {
    /** A gap with labels in it is wider by this much, or by as much as a wider label takes. */
    private static final double ROOM_FOR_LABELS = 40;

    /** Each link that crosses others in a gap needs a track of its own there, or half of one where two can share it. */
    private static final double ROOM_PER_CROSSING_LINK = 10;

    private static final double MOST_ROOM_FOR_LINKS = 200;

    /** Windows and pages are about this many times as wide as high. */
    private static final double ASPECT_RATIO = 2.2;

    /** A narrower drawing is readable as it is. */
    private static final double LEAST_WIDTH_TO_FOLD = 1400;

    /** A fold costs the reader something, so it must let the drawing be shown this many times as large. */
    private static final double LEAST_GAIN_OF_A_FOLD = 1.4;

    private static final double GAP_BETWEEN_FOLDS = 80;

    /** The cards of each column, from left to right. */
    private final List<List<String>> columns = new ArrayList<>();

    private final Map<String, Rectangle2D> cards;
    private final List<CapacityRegion> regions;
    /** The columns whose gap on the left lies inside a region. */
    private final BitSet insideRegion = new BitSet();

    private record Likeness(Set<String> neighbours, List<CapacityRegion> regions, double width, double height) {}

    private Columns(Map<String, Rectangle2D> placed, List<CapacityRegion> regions) {
        this.regions = regions;
        cards = new LinkedHashMap<>(placed);
        double right = Double.NEGATIVE_INFINITY;
        for (String station : placed.keySet().stream()
                .sorted(Comparator.comparingDouble(name -> card(name).getMinX()))
                .toList()) {
            if (card(station).getMinX() >= right) {
                columns.add(new ArrayList<>());
            }
            columns.get(columns.size() - 1).add(station);
            right = Math.max(right, card(station).getMaxX());
        }
        for (CapacityRegion region : regions) {
            int[] held = IntStream.range(0, columns.size())
                    .filter(i -> !Collections.disjoint(columns.get(i), region.stations()))
                    .toArray();
            if (held.length > 0) {
                insideRegion.set(held[0] + 1, held[held.length - 1] + 1);
            }
        }
    }

    /** Swapping and folding could take a station out of its frame, so a drawing with frames gets neither. */
    static Map<String, Position> places(
            Map<String, Rectangle2D> placed, FlowGraph graph, boolean hasFrames, List<CapacityRegion> regions) {
        Columns columns = new Columns(placed, regions);
        if (!hasFrames) {
            columns.sortTwins(graph);
        }
        columns.widenGaps(graph);
        if (!hasFrames) {
            columns.fold();
        }
        Rectangle2D all = columns.hull(0, columns.columns.size());
        double dx = AutoLayout.FIRST_PLACE.x() - Diagram.CARD_WIDTH / 2 - all.getX();
        double dy = AutoLayout.FIRST_PLACE.y() - Diagram.CARD_HEIGHT / 2 - all.getY();
        // The extra pixel rounds a half step the same way everywhere, which keeps equal gaps equal.
        return Maps.transform(
                columns.cards,
                name -> name,
                card -> AutoLayout.snapped(card.getCenterX() + dx + 1, card.getCenterY() + dy + 1));
    }

    private void widenGaps(FlowGraph graph) {
        double shift = 0;
        for (int i = 0; i < columns.size(); i++) {
            double dx = shift;
            columns.get(i).forEach(station -> cards.put(station, Boxes.moved(card(station), dx, 0)));
            shift += i + 1 < columns.size() ? roomBetween(columns.get(i), columns.get(i + 1), graph) : 0;
        }
    }

    private double roomBetween(List<String> left, List<String> right, FlowGraph graph) {
        List<Routing.Link> links = graph.links().stream()
                .filter(link -> left.contains(link.from()) || right.contains(link.to()))
                .toList();
        long crossing = links.stream()
                .filter(link -> links.stream().anyMatch(other -> cross(link, other)))
                .count();
        double label = links.stream()
                .mapToDouble(link -> graph.labelWidths().getOrDefault(link, 0.0))
                .reduce(0, Math::max);
        return (label > 0 ? Math.max(ROOM_FOR_LABELS, AutoLayout.GRID * Math.rint(label / AutoLayout.GRID)) : 0)
                + Math.min(MOST_ROOM_FOR_LINKS, ROOM_PER_CROSSING_LINK * crossing);
    }

    private boolean cross(Routing.Link one, Routing.Link other) {
        return (card(one.from()).getCenterY() - card(other.from()).getCenterY())
                        * (card(one.to()).getCenterY() - card(other.to()).getCenterY())
                < 0;
    }

    /** Stations with the same neighbours can swap places at no cost, so they stand in the model's order: Web1 above Web2. */
    private void sortTwins(FlowGraph graph) {
        for (List<String> column : columns) {
            Map<Likeness, List<String>> twins = cards.keySet().stream()
                    .filter(column::contains)
                    .collect(Collectors.groupingBy(station -> new Likeness(
                            graph.neighbours(station),
                            regions.stream()
                                    .filter(region -> region.stations().contains(station))
                                    .toList(),
                            card(station).getWidth(),
                            card(station).getHeight())));
            for (List<String> stations : twins.values()) {
                List<Rectangle2D> places = stations.stream()
                        .map(this::card)
                        .sorted(Comparator.comparingDouble(Rectangle2D::getY))
                        .toList();
                for (int i = 0; i < places.size(); i++) {
                    cards.put(stations.get(i), places.get(i));
                }
            }
        }
    }

    /** Rows run right and left in turn, so that each starts below the end of the last. */
    private void fold() {
        List<Integer> breaks = breaks(bestNumberOfRows());
        double top = 0;
        double turn = 0;
        for (int row = 0; row + 1 < breaks.size() && breaks.size() > 2; row++) {
            int first = breaks.get(row);
            int last = breaks.get(row + 1);
            Rectangle2D hull = hull(first, last);
            double start = hull(first, first + 1).getCenterX();
            double direction = row % 2 == 0 ? 1 : -1;
            for (String station :
                    columns.subList(first, last).stream().flatMap(List::stream).toList()) {
                Rectangle2D card = card(station);
                cards.put(
                        station,
                        Pen.around(
                                turn + direction * (card.getCenterX() - start),
                                top + card.getCenterY() - hull.getY(),
                                card.getWidth(),
                                card.getHeight()));
            }
            turn = hull(last - 1, last).getCenterX();
            top += hull.getHeight() + GAP_BETWEEN_FOLDS;
        }
    }

    private int bestNumberOfRows() {
        int best = IntStream.rangeClosed(1, columns.size())
                .boxed()
                .min(Comparator.comparingDouble(this::extent))
                .orElse(1);
        return hull(0, columns.size()).getWidth() > LEAST_WIDTH_TO_FOLD
                        && extent(1) > LEAST_GAIN_OF_A_FOLD * extent(best)
                ? best
                : 1;
    }

    /** The first column of each row, and at last the number of columns. A row that would end inside a region goes on to its end. */
    private List<Integer> breaks(int rows) {
        int perRow = (columns.size() + rows - 1) / rows;
        return IntStream.rangeClosed(0, rows)
                .map(row -> {
                    int column = Math.min(columns.size(), row * perRow);
                    while (insideRegion.get(column)) {
                        column++;
                    }
                    return column;
                })
                .distinct()
                .boxed()
                .toList();
    }

    /** The width of the smallest page that holds the drawing in so many rows. */
    private double extent(int rows) {
        double width = 0;
        double height = -GAP_BETWEEN_FOLDS;
        List<Integer> breaks = breaks(rows);
        for (int row = 0; row + 1 < breaks.size(); row++) {
            Rectangle2D hull = hull(breaks.get(row), breaks.get(row + 1));
            width = Math.max(width, hull.getWidth());
            height += hull.getHeight() + GAP_BETWEEN_FOLDS;
        }
        return Math.max(width, ASPECT_RATIO * height);
    }

    private Rectangle2D hull(int first, int last) {
        return columns.subList(first, last).stream()
                .flatMap(List::stream)
                .map(this::card)
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
    }

    private Rectangle2D card(String station) {
        return requireNonNull(cards.get(station));
    }
}
