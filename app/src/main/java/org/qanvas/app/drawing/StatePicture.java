package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.analysis.StateGraph;
import org.qanvas.app.routing.Boxes;
import org.qanvas.trace.SheetCell;
import org.qanvas.util.Numbers;

/** A state diagram: states in columns by their layer, with rates on the arrows. */
public final class StatePicture {
    private static final Font COUNTS = Theme.font(13, true);

    private static final double ROW_HEIGHT = 132;

    /** The gaps between columns that are tried. A wider one makes arrows flatter, and leaves room for their rates. */
    private static final double[] COLUMN_GAPS = {96, 160, 240, 340, 480};

    private static final double MARGIN = 14;
    private static final double ARROW_LINE_WIDTH = 1.4;
    private static final int RATE_DIGITS = 3;

    private static final double NARROWEST_BOX = 104;
    private static final double BOX_HEIGHT = 48;
    private static final double BOX_PADDING = 10;
    private static final double BOX_ARC = 22;
    private static final double BOX_LINE_WIDTH = 1.2;
    private static final double COUNTS_Y = 15;
    private static final double PROBABILITY_Y = 34;

    private static final int PROBABILITY_DIGITS = 4;

    /** A probability above this gets more digits, so that it doesn't read as 1. */
    private static final double NEARLY_CERTAIN = 0.999;

    private static final int DIGITS_IF_NEARLY_CERTAIN = 7;

    /** A probability below this gets fewer digits, since its zeros or its exponent take the room. */
    private static final double RARE = 0.01;

    private static final int DIGITS_IF_RARE = 2;

    private final StateGraph graph;
    private final List<String> names;
    private final List<Rectangle2D> boxes;
    private final List<Curve> curves;
    private final List<Optional<Router.Label>> labels = new ArrayList<>();

    private StatePicture(StateGraph graph, double columnGap) {
        this.graph = graph;
        names = graph.states().stream().map(StatePicture::name).toList();
        double widestName = names.stream()
                .mapToDouble(name -> Theme.width(name, COUNTS))
                .max()
                .orElse(0);
        double width = Math.max(NARROWEST_BOX, 2 * BOX_PADDING + widestName);
        boxes = graph.states().stream()
                .map(state -> box(graph, state, width, columnGap))
                .toList();
        Router router = new Router(boxes);
        curves = router.route(graph.transitions().stream()
                .map(transition -> new Router.Span(boxes.get(transition.from()), boxes.get(transition.to())))
                .toList());
        for (int i = 0; i < curves.size(); i++) {
            double rate = graph.transitions().get(i).rate();
            labels.add(router.label(curves.get(i), Numbers.rounded(rate, RATE_DIGITS)));
        }
    }

    public static Picture of(StateGraph graph, Theme theme) {
        StatePicture layout = narrowestReadable(graph);
        Rectangle2D bounds = layout.bounds();
        return new Picture(bounds.getWidth(), bounds.getHeight(), graphics -> {
            Pen pen = new Pen(graphics, theme);
            graphics.translate(-bounds.getX(), -bounds.getY());
            pen.fill(Boxes.grown(bounds, 1), theme.background());
            layout.paint(pen);
        });
    }

    /** The first layout that hides nothing, or else the widest. */
    private static StatePicture narrowestReadable(StateGraph graph) {
        StatePicture layout = new StatePicture(graph, COLUMN_GAPS[0]);
        for (int i = 1; i < COLUMN_GAPS.length && !layout.hidesNothing(); i++) {
            layout = new StatePicture(graph, COLUMN_GAPS[i]);
        }
        return layout;
    }

    /** Whether every arrow has its rate, and passes under no state. */
    private boolean hidesNothing() {
        return labels.stream().allMatch(Optional::isPresent)
                && IntStream.range(0, curves.size()).noneMatch(this::passesUnderState);
    }

    private boolean passesUnderState(int arrow) {
        StateGraph.Transition transition = graph.transitions().get(arrow);
        return IntStream.range(0, boxes.size())
                .anyMatch(state -> state != transition.from()
                        && state != transition.to()
                        && curves.get(arrow).touches(boxes.get(state)));
    }

    private static String name(StateGraph.State state) {
        return SheetCell.vector(state.counts().stream().mapToInt(n -> n).toArray());
    }

    private static Rectangle2D box(StateGraph graph, StateGraph.State state, double width, double columnGap) {
        List<StateGraph.State> layer = graph.states().stream()
                .filter(other -> other.layer() == state.layer())
                .toList();
        double x = state.layer() * (width + columnGap);
        double y = ROW_HEIGHT * (layer.indexOf(state) - layer.size() / 2.0);
        return Pen.around(x, y, width, BOX_HEIGHT);
    }

    private Rectangle2D bounds() {
        Rectangle2D drawn = Stream.of(
                        boxes.stream(),
                        curves.stream().map(Curve::hull),
                        labels.stream().flatMap(Optional::stream).map(Router.Label::box))
                .flatMap(parts -> parts)
                .reduce(Rectangle2D::createUnion)
                .orElseThrow();
        return Boxes.grown(drawn, MARGIN);
    }

    private void paint(Pen pen) {
        List<Color> colors = graph.transitions().stream()
                .map(transition -> pen.theme().series(transition.chain()))
                .toList();
        for (int i = 0; i < curves.size(); i++) {
            pen.stroke(curves.get(i).shape(), colors.get(i), ARROW_LINE_WIDTH);
            pen.fill(curves.get(i).arrow(), colors.get(i));
        }
        for (int i = 0; i < labels.size(); i++) {
            Color color = colors.get(i);
            labels.get(i).ifPresent(label -> label.paint(pen, color));
        }
        for (int i = 0; i < boxes.size(); i++) {
            paintState(pen, graph.states().get(i), names.get(i), boxes.get(i));
        }
    }

    private static void paintState(Pen pen, StateGraph.State state, String name, Rectangle2D box) {
        Theme theme = pen.theme();
        Color color = state.down() ? theme.danger() : theme.muted();
        pen.fill(Pen.rounded(box, BOX_ARC), theme.card());
        pen.stroke(Pen.rounded(box, BOX_ARC), color, BOX_LINE_WIDTH, state.down());
        pen.text(name, COUNTS, theme.ink(), box.getCenterX(), box.getY() + COUNTS_Y, Pen.CENTRE);
        String probability = (state.down() ? "down " : "P = ") + rounded(state.probability());
        pen.text(probability, Router.LABEL, color, box.getCenterX(), box.getY() + PROBABILITY_Y, Pen.CENTRE);
    }

    private static String rounded(double probability) {
        if (probability > NEARLY_CERTAIN) {
            return Numbers.rounded(probability, DIGITS_IF_NEARLY_CERTAIN);
        }
        return Numbers.rounded(probability, probability < RARE ? DIGITS_IF_RARE : PROBABILITY_DIGITS);
    }
}
