package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.model.Chain;

/**
 * The order in which dashed loops pass the stations. Visit counts have no order, so it is a short path, which all
 * chains share. It is found by 2-opt: a stretch is reversed while that shortens the path, at O(n²) a pass.
 */
final class VisitTour {
    /** The order as written stays, unless the best one found is shorter than this share of it. */
    private static final double WORTHWHILE_SHARE = 0.9;

    /** With more stations, the search would take longer than a frame. */
    private static final int MOST_REORDERED = 150;

    private static final int MOST_PASSES = 12;

    private final Map<String, Rectangle2D> cards;
    private final List<String> order;

    VisitTour(List<Chain> chains, Map<String, Rectangle2D> cards) {
        this.cards = cards;
        List<String> written = chains.stream()
                .flatMap(chain -> chain.service().keySet().stream())
                .filter(cards::containsKey)
                .distinct()
                .toList();
        List<String> shortened = written.size() > MOST_REORDERED ? written : shortened(written);
        order = length(shortened) < WORTHWHILE_SHARE * length(written) ? shortened : written;
    }

    List<String> of(Chain chain) {
        return order.stream().filter(chain.service()::containsKey).toList();
    }

    /** The path starts at whichever of its ends is further left. */
    private List<String> shortened(List<String> written) {
        List<String> tour = new ArrayList<>(written);
        List<Rectangle2D> boxes = tour.stream().map(this::card).collect(Collectors.toCollection(ArrayList::new));
        boolean improved = true;
        for (int pass = 0; improved && pass < MOST_PASSES; pass++) {
            improved = false;
            for (int i = 0; i < tour.size(); i++) {
                for (int j = i + 1; j < tour.size(); j++) {
                    if (gain(boxes, i, j) > 1) {
                        Collections.reverse(tour.subList(i, j + 1));
                        Collections.reverse(boxes.subList(i, j + 1));
                        improved = true;
                    }
                }
            }
        }
        if (tour.size() > 1
                && boxes.get(0).getCenterX() > boxes.get(boxes.size() - 1).getCenterX()) {
            Collections.reverse(tour);
        }
        return tour;
    }

    /** By how much the path gets shorter if the stretch from i to j is reversed. */
    private static double gain(List<Rectangle2D> boxes, int i, int j) {
        double before =
                i == 0 ? 0 : distance(boxes.get(i - 1), boxes.get(i)) - distance(boxes.get(i - 1), boxes.get(j));
        double after = j + 1 == boxes.size()
                ? 0
                : distance(boxes.get(j), boxes.get(j + 1)) - distance(boxes.get(i), boxes.get(j + 1));
        return before + after;
    }

    private double length(List<String> tour) {
        return IntStream.range(1, tour.size())
                .mapToDouble(i -> distance(tour.get(i - 1), tour.get(i)))
                .sum();
    }

    private double distance(String from, String to) {
        return distance(card(from), card(to));
    }

    private static double distance(Rectangle2D from, Rectangle2D to) {
        return Point2D.distance(from.getCenterX(), from.getCenterY(), to.getCenterX(), to.getCenterY());
    }

    private Rectangle2D card(String station) {
        return requireNonNull(cards.get(station));
    }
}
