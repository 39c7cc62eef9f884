package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Paints the links of a diagram, and their labels. */
final class ChannelPainter {
    private static final double LINE_WIDTH = 1.7;
    private static final double WIDEST_FLOW = 7;
    private static final double THINNEST_FLOW = 0.8;

    /** Zoomed out, a line keeps this share of its width on the screen. */
    private static final double LEAST_SHARE_ON_SCREEN = 0.65;

    /** Zoomed out, a head grows up to this many times. A larger one would reach back past the last corner. */
    private static final double LARGEST_HEAD = 1.7;

    private static final double HEAD_LENGTH = 9;
    private static final double HEAD_HALF_WIDTH = 3.4;

    /** Below this zoom, labels can't be read and only break the lines. */
    private static final double LEAST_ZOOM_FOR_LABELS = 0.5;

    private final Pen pen;
    private final Focus focus;
    private final List<Channel> channels;
    private final Optional<LinkFlows> flows;
    private final double enlargement;

    ChannelPainter(Pen pen, Diagram diagram, DiagramResults results, Focus focus, Rectangle2D view) {
        this.pen = pen;
        this.focus = focus;
        channels = diagram.channels().stream()
                .filter(channel -> channel.middle().touches(view)
                        || channel.labelBox().filter(view::intersects).isPresent())
                .toList();
        flows = diagram.options().showsFlow()
                ? Optional.of(new LinkFlows(results)).filter(known -> known.largest() > 0)
                : Optional.empty();
        enlargement = Math.max(1, LEAST_SHARE_ON_SCREEN / pen.zoom());
    }

    /** {@code ground} is the colour behind the drawing. */
    void paint(Color ground) {
        channels.stream()
                .flatMap(channel -> channel.arrows().stream())
                .sorted(Comparator.comparing(arrow -> focus.isBold(arrow.leg().chain())))
                .forEach(arrow -> pen.group(
                        "link",
                        Map.of(
                                "from",
                                arrow.leg().link().from(),
                                "to",
                                arrow.leg().link().to(),
                                "chain",
                                arrow.leg().chain()),
                        () -> paint(arrow, ground)));
        if (pen.zoom() >= LEAST_ZOOM_FOR_LABELS) {
            for (Channel channel : channels) {
                boolean dimmed = channel.arrows().stream()
                        .allMatch(arrow -> focus.dims(arrow.leg().chain()));
                channel.labelBox()
                        .ifPresent(box -> pen.group(
                                "label", Map.of(), () -> channel.label().paint(pen, box, ground, dimmed)));
            }
        }
    }

    private void paint(Diagram.Arrow arrow, Color ground) {
        Color own = pen.theme().series(arrow.colour());
        Color color = focus.dims(arrow.leg().chain()) ? Focus.dimmed(own, ground) : own;
        double width = width(arrow.leg());
        double head = Math.min(LARGEST_HEAD, enlargement);
        // A thin line runs on to the card under its head. A wide one would blunt the tip.
        pen.stroke(
                arrow.line().shape(width > LINE_WIDTH ? width + 1 : 1),
                color,
                width,
                !arrow.leg().routed());
        pen.fill(arrow.line().head(head * HEAD_LENGTH + width / 2, head * HEAD_HALF_WIDTH + width / 2), color);
    }

    private double width(RouteArrow leg) {
        if (flows.isPresent() && leg.routed()) {
            return Math.max(
                    THINNEST_FLOW * enlargement,
                    WIDEST_FLOW * flows.get().of(leg) / flows.get().largest());
        }
        return enlargement * (focus.isBold(leg.chain()) ? DiagramPainter.BOLD_LINE_WIDTH : LINE_WIDTH);
    }
}
