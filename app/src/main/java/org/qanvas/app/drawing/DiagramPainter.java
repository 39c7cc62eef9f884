package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Station;

/** Paints a diagram: frames, regions, links, notes, sources, sinks and stations, in that order. */
public record DiagramPainter(Diagram diagram, DiagramResults results) {
    /** The width of the active chain's arrows. */
    public static final double BOLD_LINE_WIDTH = 2.4;

    private static final double NARROWEST_PICTURE = 260;

    /** A card that the chain in front doesn't visit lies under a veil of this opacity. */
    private static final double VEIL_OPACITY = 0.6;

    /** More marks than this would be too narrow to see. */
    static final int MOST_MARKS = 24;

    private static final double WIDEST_MARK = 18;
    private static final double MARK_HEIGHT = 4;

    /** The share of its slot that a chain's mark fills. */
    private static final double MARK_SHARE = 0.85;

    /** Zoomed out, a gate's text keeps this share of its size on the screen, as far as it fits. */
    private static final double LEAST_TEXT_ON_SCREEN = 0.8;

    /** Paints what lies in view, on the colour of the canvas. */
    public void paint(Pen pen, Rectangle2D view, Focus focus) {
        paint(pen, view, focus, pen.theme().canvas());
    }

    private void paint(Pen pen, Rectangle2D view, Focus focus, Color ground) {
        paintAnnotations(pen, view, true);
        paintRegions(pen, "region", shape -> shape.paintOutline(pen));
        new ChannelPainter(pen, diagram, results, focus, view).paint(ground);
        paintRegions(pen, "region-label", shape -> shape.paintLabels(pen, results));
        paintAnnotations(pen, view, false);
        for (Gate gate : diagram.gates()) {
            pen.group(
                    gate.source() ? "source" : "sink",
                    Map.of("chain", gate.chain()),
                    () -> paintGate(pen, gate, focus, ground));
        }
        Optional<Chain> forward = diagram.model().chain(focus.forward());
        for (Station station : diagram.model().stations()) {
            Rectangle2D box = diagram.cards().get(station.name());
            if (box != null && box.intersects(view)) {
                pen.group("station", Map.of("name", station.name()), () -> {
                    new CardPainter(pen, results).paint(station, diagram.traits(station), box);
                    paintMarks(pen, station, CardPainter.front(station, box), focus);
                });
                if (forward.filter(chain -> !chain.service().containsKey(station.name()))
                        .isPresent()) {
                    pen.fill(
                            Pen.rounded(Boxes.grown(box, 1 / pen.zoom()), CardPainter.CORNER_ARC),
                            Theme.faded(ground, VEIL_OPACITY));
                }
            }
        }
    }

    private void paintRegions(Pen pen, String kind, Consumer<RegionShape> painter) {
        diagram.regions().forEach(shape -> pen.group(kind, Map.of("name", shape.name()), () -> painter.accept(shape)));
    }

    private void paintAnnotations(Pen pen, Rectangle2D view, boolean frames) {
        diagram.annotations().stream()
                .filter(shape -> shape.isFrame() == frames && shape.box().intersects(view))
                .forEach(shape -> pen.group(frames ? "frame" : "note", Map.of(), () -> shape.paint(pen)));
    }

    /** Each chain has the same slot on every card, so that marks differ by place as well as by colour. */
    private void paintMarks(Pen pen, Station station, Rectangle2D box, Focus focus) {
        List<Chain> marked = diagram.markedChains().stream().limit(MOST_MARKS).toList();
        double slot = Math.min(
                WIDEST_MARK, (Math.min(Diagram.CARD_WIDTH, box.getWidth()) - 2 * CardSizes.PADDING) / marked.size());
        for (int i = 0; i < marked.size(); i++) {
            Chain chain = marked.get(i);
            if (chain.service().containsKey(station.name())) {
                Color color = colour(pen, chain.name());
                pen.fill(
                        new Rectangle2D.Double(
                                box.getX() + CardSizes.PADDING + i * slot,
                                box.getY() + 1,
                                MARK_SHARE * slot,
                                MARK_HEIGHT / Math.min(1, Math.sqrt(pen.zoom()))),
                        focus.dims(chain.name())
                                ? Focus.dimmed(color, pen.theme().card())
                                : color);
            }
        }
    }

    private void paintGate(Pen pen, Gate gate, Focus focus, Color ground) {
        Color own = colour(pen, gate.chain());
        Color color = focus.dims(gate.chain()) ? Focus.dimmed(own, ground) : own;
        Rectangle2D box = gate.box();
        if (gate.shape().isEmpty()) {
            double fitting = (box.getWidth() - CardSizes.PADDING) / Theme.width(gate.text(), Gate.FONT);
            double scale = Math.max(1, Math.min(fitting, LEAST_TEXT_ON_SCREEN / pen.zoom()));
            pen.tag(gate.text(), Theme.font(Math.floor(scale * Gate.FONT.getSize()), false), box, color);
        } else {
            pen.tag("", Gate.FONT, box, color);
            pen.text(
                    gate.text(),
                    Gate.FONT,
                    color,
                    box.getCenterX(),
                    box.getCenterY() - CardSizes.TRAIT_LINE / 2,
                    Pen.CENTRE);
            pen.text(
                    gate.shape(),
                    Traits.FONT,
                    color,
                    box.getCenterX(),
                    box.getCenterY() + CardSizes.TRAIT_LINE / 2 + 1,
                    Pen.CENTRE);
        }
        if (gate.source() && !results.obstaclesAt(Element.chain(gate.chain())).isEmpty()) {
            ObstacleMark.paint(pen, box);
        }
    }

    private Color colour(Pen pen, String chain) {
        List<Chain> chains = diagram.model().chains();
        return pen.theme()
                .series(IntStream.range(0, chains.size())
                        .filter(r -> chains.get(r).name().equals(chain))
                        .findFirst()
                        .orElseThrow());
    }

    /** The whole diagram with its legend. */
    public Picture picture(Theme theme) {
        Rectangle2D bounds = diagram.bounds();
        double width = Math.max(bounds.getWidth(), NARROWEST_PICTURE);
        Legend legend = new Legend(diagram, results, width);
        double height = bounds.getHeight() + legend.height();
        return new Picture(width, height, graphics -> {
            Pen pen = new Pen(graphics, theme);
            pen.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1), theme.background());
            pen.group("legend", Map.of(), () -> legend.paint(pen, bounds.getHeight()));
            graphics.translate(-bounds.getX(), -bounds.getY());
            paint(pen, bounds, Focus.NONE, theme.background());
        });
    }

    /** A chain's population or arrival rate, in short. */
    public static String size(Chain chain) {
        return chain.isOpen() ? "λ = " + chain.arrivalRate() : "N = " + Objects.toString(chain.population(), "?");
    }
}
