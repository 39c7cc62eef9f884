package org.qanvas.app.drawing;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.WhenFull;

/** Finds the boxes and labels of a model's regions. The smaller of two that share a station lies closer to the cards. */
final class RegionLayout {
    /** The room between cards and their outline, which lies between two tracks. The top has the label too. */
    static final double MARGIN = 15;

    static final double ROOM_ABOVE = 25;
    static final double LABEL_HEIGHT = 20;
    /** An outline lies this much further out than the one inside it. */
    private static final double STEP = 10;

    private static final double STEP_ABOVE = 20;
    private static final double LABEL_INDENT = 14;
    private static final double WIDEST_NAME = 160;
    private static final double WIDEST_CAPACITY = 90;
    private static final int MOST_LABEL_STEPS = 60;

    private final Model model;
    private final Map<String, Rectangle2D> cards;
    /** What no label may cover. */
    private final List<Rectangle2D> taken;

    private RegionLayout(Model model, Map<String, Rectangle2D> cards, List<AnnotationShape> annotations) {
        this.model = model;
        this.cards = cards;
        taken = new ArrayList<>(cards.values());
        annotations.forEach(shape -> taken.add(shape.textBox()));
    }

    /** The regions that hold a station, the inner ones first. */
    static List<RegionShape> of(Model model, Map<String, Rectangle2D> cards, List<AnnotationShape> annotations) {
        return model.details().regions().isEmpty() ? List.of() : new RegionLayout(model, cards, annotations).shapes();
    }

    /** The positions of a model's regions, from the one with the fewest stations on. */
    static List<Integer> smallestFirst(Model model) {
        List<CapacityRegion> regions = model.details().regions();
        return IntStream.range(0, regions.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        index -> regions.get(index).stations().size()))
                .toList();
    }

    private List<RegionShape> shapes() {
        Map<String, Integer> outlinesRound = new HashMap<>();
        List<RegionShape> shapes = new ArrayList<>();
        for (int index : smallestFirst(model)) {
            CapacityRegion region = model.details().regions().get(index);
            List<Rectangle2D> boxes = boxes(region, outlinesRound);
            region.stations().forEach(station -> outlinesRound.merge(station, 1, Integer::sum));
            if (!boxes.isEmpty()) {
                shapes.add(labelled(region, boxes));
            }
        }
        return shapes;
    }

    /** From left to right, each card joins the first box that can take it and still touch no stranger. */
    private List<Rectangle2D> boxes(CapacityRegion region, Map<String, Integer> outlinesRound) {
        Set<String> members = new HashSet<>(region.stations());
        List<Rectangle2D> strangers = cards.entrySet().stream()
                .filter(card -> !members.contains(card.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        List<Rectangle2D> own = cards.entrySet().stream()
                .filter(card -> members.contains(card.getKey()))
                .map(card -> padded(card.getValue(), outlinesRound.getOrDefault(card.getKey(), 0)))
                .sorted(Comparator.comparingDouble(Rectangle2D::getCenterX).thenComparingDouble(Rectangle2D::getY))
                .toList();
        List<Rectangle2D> boxes = new ArrayList<>();
        for (Rectangle2D card : own) {
            IntStream.range(0, boxes.size())
                    .filter(i -> strangers.stream().noneMatch(boxes.get(i).createUnion(card)::intersects))
                    .findFirst()
                    .ifPresentOrElse(i -> boxes.set(i, boxes.get(i).createUnion(card)), () -> boxes.add(card));
        }
        return boxes;
    }

    private static Rectangle2D padded(Rectangle2D card, int level) {
        double side = MARGIN + STEP * level;
        double above = ROOM_ABOVE + STEP_ABOVE * level;
        return new Rectangle2D.Double(
                card.getX() - side, card.getY() - above, card.getWidth() + 2 * side, card.getHeight() + side + above);
    }

    private RegionShape labelled(CapacityRegion region, List<Rectangle2D> boxes) {
        List<Chain> visitors = model.chains().stream()
                .filter(chain -> region.stations().stream().anyMatch(chain.service()::containsKey))
                .toList();
        // A closed job is never lost.
        boolean drops = region.whenFull() == WhenFull.DROP
                && (visitors.isEmpty() || visitors.stream().anyMatch(Chain::isOpen));
        String fate = drops ? (visitors.stream().allMatch(Chain::isOpen) ? "drops" : "waits, drops") : "waits";
        String name = Pen.fitted(region.name(), RegionShape.LABEL, WIDEST_NAME);
        String limit =
                "at most " + Pen.fitted(Notation.count(model, region.capacity()), RegionShape.LABEL, WIDEST_CAPACITY);
        List<RegionShape.Part> parts = new ArrayList<>();
        for (Rectangle2D box : boxes) {
            String title =
                    name + (boxes.size() > 1 ? " (part " + (parts.size() + 1) + " of " + boxes.size() + ")" : "");
            String text = parts.isEmpty() ? String.join(Notation.SEPARATOR, title, limit, fate) : title;
            double width = Math.ceil(Theme.width(text, RegionShape.LABEL))
                    + 2 * RegionShape.LABEL_PADDING
                    + (parts.isEmpty() ? Traits.LOSS_WIDTH : 0);
            parts.add(new RegionShape.Part(box, text, placeLabel(box, width)));
        }
        return new RegionShape(region, drops, List.copyOf(parts));
    }

    /** The first free place along the top edge, or else along the bottom one. */
    private Rectangle2D placeLabel(Rectangle2D box, double width) {
        double slack = box.getWidth() - width;
        double left = box.getX() + Math.min(LABEL_INDENT, slack / 2);
        double steps = Math.min(MOST_LABEL_STEPS, Math.abs(slack) / AutoLayout.GRID);
        List<Rectangle2D> places = Stream.of(box.getMinY(), box.getMaxY())
                .flatMap(y -> IntStream.rangeClosed(0, (int) steps)
                        .<Rectangle2D>mapToObj(step -> new Rectangle2D.Double(
                                left + step * AutoLayout.GRID, y - LABEL_HEIGHT / 2, width, LABEL_HEIGHT)))
                .toList();
        Rectangle2D place = places.stream()
                .filter(spot -> taken.stream().noneMatch(spot::intersects))
                .findFirst()
                .orElse(places.get(0));
        taken.add(place);
        return place;
    }
}
