package org.qanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.app.routing.Boxes;
import org.qanvas.app.routing.Polyline;
import org.qanvas.model.Routing;

/** What must hold in every drawing, checked on the curves that are painted. */
final class DrawingRules {
    private static final double FLATNESS = 0.2;

    private DrawingRules() {}

    static void check(Diagram diagram) {
        checkRegions(diagram);
        List<Rectangle2D> boxes = Stream.of(
                        diagram.cards().values().stream(),
                        diagram.gates().stream().map(Gate::box),
                        diagram.annotations().stream()
                                .filter(shape -> !shape.isFrame())
                                .map(AnnotationShape::box))
                .flatMap(own -> own)
                .toList();
        List<Rectangle2D> all = Stream.concat(
                        boxes.stream(), diagram.channels().stream().flatMap(channel -> channel.labelBox().stream()))
                .toList();
        all.forEach(box -> assertThat(all.stream().filter(box::intersects))
                .as("what overlaps")
                .containsExactly(box));
        for (Channel channel : diagram.channels()) {
            List<Rectangle2D> avoided = all.stream()
                    .filter(box -> channel.labelBox().filter(box::equals).isEmpty())
                    .map(box -> Boxes.grown(box, -0.5))
                    .toList();
            for (Diagram.Arrow arrow : channel.arrows()) {
                List<Line2D> pieces = pieces(arrow);
                assertThat(avoided.stream().filter(box -> pieces.stream().anyMatch(box::intersectsLine)))
                        .as("what %s passes under", arrow.leg())
                        .isEmpty();
                checkEnds(diagram, arrow);
            }
        }
    }

    /** A region's boxes hold all its cards. They hold no other. */
    private static void checkRegions(Diagram diagram) {
        assertThat(diagram.regions()).hasSameSizeAs(diagram.model().details().regions());
        for (RegionShape shape : diagram.regions()) {
            diagram.cards().forEach((station, card) -> {
                List<Rectangle2D> boxes =
                        shape.parts().stream().map(RegionShape.Part::box).toList();
                if (shape.region().stations().contains(station)) {
                    assertThat(boxes).as("the boxes round %s", station).anyMatch(box -> box.contains(card));
                } else {
                    assertThat(boxes)
                            .as("the boxes round %s", station)
                            .noneMatch(box -> box.contains(Boxes.centre(card)));
                }
            });
        }
    }

    /** Where there is room, a region's label covers no card, gate or other label. */
    static void checkRegionLabels(Diagram diagram) {
        List<Rectangle2D> labels = diagram.regions().stream()
                .flatMap(shape -> shape.parts().stream())
                .map(RegionShape.Part::label)
                .toList();
        List<Rectangle2D> all = Stream.of(
                        labels.stream(),
                        diagram.cards().values().stream(),
                        diagram.gates().stream().map(Gate::box),
                        diagram.channels().stream().flatMap(channel -> channel.labelBox().stream()))
                .flatMap(own -> own)
                .toList();
        labels.forEach(label -> assertThat(all.stream().filter(label::intersects))
                .as("what overlaps a region's label")
                .containsExactly(label));
    }

    private static void checkEnds(Diagram diagram, Diagram.Arrow arrow) {
        List<Point2D> points = arrow.line().points();
        assertThat(IntStream.range(1, points.size())
                        .filter(i -> points.get(i).getX() != points.get(i - 1).getX()
                                && points.get(i).getY() != points.get(i - 1).getY()))
                .as("slanted segments")
                .isEmpty();
        assertThat(isAt(diagram, arrow.line().start(), arrow.leg().link().from()))
                .as("%s starts at its box", arrow.leg())
                .isTrue();
        assertThat(isAt(diagram, arrow.line().end(), arrow.leg().link().to()))
                .as("%s ends at its box", arrow.leg())
                .isTrue();
    }

    private static boolean isAt(Diagram diagram, Point2D end, String station) {
        return station.equals(Routing.OUTSIDE)
                ? diagram.gateAt(end).isPresent()
                : Boxes.grown(diagram.cards().get(station), 0.5).contains(end);
    }

    /** The pairs of channels that run on one track, though they have neither their start nor their end in common. */
    static List<String> falseJunctions(Diagram diagram) {
        List<String> found = new ArrayList<>();
        for (Channel one : diagram.channels()) {
            for (Channel other : diagram.channels()) {
                boolean related = one.middle().start().equals(other.middle().start())
                        || one.middle().end().equals(other.middle().end());
                if (!related && shareATrack(one.middle(), other.middle())) {
                    found.add(one.arrows().get(0).leg() + " and "
                            + other.arrows().get(0).leg());
                }
            }
        }
        return found;
    }

    private static boolean shareATrack(Polyline one, Polyline other) {
        for (int i = 0; i + 1 < one.points().size(); i++) {
            for (int j = 0; j + 1 < other.points().size(); j++) {
                Rectangle2D common = one.segment(i)
                        .getBounds2D()
                        .createIntersection(other.segment(j).getBounds2D());
                if (Math.min(common.getWidth(), common.getHeight()) == 0
                        && Math.max(common.getWidth(), common.getHeight()) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Line2D> pieces(Diagram.Arrow arrow) {
        List<Line2D> pieces = new ArrayList<>();
        double[] next = new double[6];
        Point2D last = arrow.line().start();
        for (PathIterator path = arrow.line().shape(0).getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            path.currentSegment(next);
            pieces.add(new Line2D.Double(last.getX(), last.getY(), next[0], next[1]));
            last = new Point2D.Double(next[0], next[1]);
        }
        return pieces;
    }
}
