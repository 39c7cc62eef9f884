package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.analysis.StateGraph;
import org.qanvas.app.routing.Boxes;
import org.qanvas.trace.SheetCell;
import org.qanvas.util.Numbers;

/** A state diagram: states in columns by their level, with rates on the arrows, under a key. */
public final class StatePicture {
    private static final Font COUNTS = Theme.font(15, true);
    private static final Font SMALL = Theme.font(13, false);
    private static final Font ELLIPSIS = Theme.font(26, true);
    private static final double MARGIN = 14;
    private static final double LINE_HEIGHT = 17;
    private static final double KEY_GAP = 16;
    private static final double NARROWEST_KEY = 420;
    private static final int MOST_KEY_LINES = 4;
    private static final double WIDEST_CHAIN_NAME = 160;
    private static final double ARROW_LINE_WIDTH = 1.4;
    private static final double HEAD_LENGTH = 9;
    private static final double HEAD_WIDTH = 8;
    private static final int RATE_DIGITS = 3;
    private static final double RATE_PADDING = 6;
    private static final double NARROWEST_RATE = 24;
    private static final double BOX_PADDING = 8;
    private static final double BOX_ARC = 16;
    private static final double BOX_LINE_WIDTH = 1.2;
    private static final double WIDEST_DETAIL = 190;
    private static final int MOST_DETAIL_LINES = 12;
    private static final int PROBABILITY_DIGITS = 4;

    /** A probability above this gets more digits, so that it doesn't read as 1. */
    private static final double NEARLY_CERTAIN = 0.999;

    /** A probability below this gets fewer digits, since its zeros or its exponent take the room. */
    private static final double RARE = 0.01;

    private static final int DIGITS_IF_RARE = 2;

    private final StateGraph graph;
    private final StateLayout layout;
    private final List<StateLayout.Arrow> arrows;

    StatePicture(StateGraph graph) {
        this.graph = graph;
        double width = graph.states().stream()
                .mapToDouble(StatePicture::textWidth)
                .max()
                .orElseThrow();
        int lines = 1
                + graph.states().stream()
                        .mapToInt(state -> smallLines(state).size())
                        .max()
                        .orElseThrow();
        double[] rateWidths = graph.transitions().stream()
                .mapToDouble(
                        transition -> Math.max(NARROWEST_RATE, Theme.width(rate(transition), SMALL) + 2 * RATE_PADDING))
                .toArray();
        layout = new StateLayout(
                graph,
                width + 2 * BOX_PADDING,
                lines * LINE_HEIGHT + 2 * BOX_PADDING,
                Arrays.stream(rateWidths).max().orElse(0));
        arrows = IntStream.range(0, rateWidths.length)
                .mapToObj(i -> layout.arrow(graph, i, rateWidths[i]))
                .toList();
    }

    public static Picture of(StateGraph graph, Theme theme) {
        StatePicture diagram = new StatePicture(graph);
        Rectangle2D drawn = diagram.bounds();
        double width = Math.max(NARROWEST_KEY, drawn.getWidth());
        List<String> key =
                TextLines.of(diagram.key(), SMALL, width, MOST_KEY_LINES).lines();
        Map<Integer, Point2D> chains = diagram.placesOfChains(width, key.size() * LINE_HEIGHT);
        double top = KEY_GAP
                + LINE_HEIGHT
                        * (double) (key.size()
                                + chains.values().stream()
                                        .map(Point2D::getY)
                                        .distinct()
                                        .count());
        Rectangle2D all = Boxes.grown(new Rectangle2D.Double(0, 0, width, top + drawn.getHeight()), MARGIN);
        return new Picture(all.getWidth(), all.getHeight(), graphics -> {
            Pen pen = new Pen(graphics, theme);
            graphics.translate(MARGIN, MARGIN);
            pen.fill(Boxes.grown(all, 1), theme.background());
            for (int i = 0; i < key.size(); i++) {
                pen.text(key.get(i), SMALL, theme.muted(), 0, LINE_HEIGHT * i + LINE_HEIGHT / 2, Pen.LEFT);
            }
            chains.forEach((chain, at) -> pen.text(
                    diagram.chainKey(chain),
                    SMALL,
                    theme.series(chain),
                    at.getX(),
                    at.getY() + LINE_HEIGHT / 2,
                    Pen.LEFT));
            graphics.translate(width / 2 - drawn.getCenterX(), top - drawn.getY());
            diagram.paint(pen);
        });
    }

    List<Rectangle2D> boxes() {
        return IntStream.range(0, graph.states().size()).mapToObj(layout::box).toList();
    }

    List<StateLayout.Arrow> arrows() {
        return arrows;
    }

    private String key() {
        return graph.axes().stream()
                        .map(axis -> axis.station()
                                + axis.chain().map(chain -> " [" + chain + "]").orElse(""))
                        .collect(Collectors.joining(", ", "A state counts the jobs at ", "."))
                + (graph.goesOn() ? " The levels go on for ever." : "");
    }

    private String chainKey(int chain) {
        return "→ " + Pen.fitted(graph.chains().get(chain), SMALL, WIDEST_CHAIN_NAME);
    }

    /** Where the key names each colour of the arrows; nowhere if all have the same. */
    private Map<Integer, Point2D> placesOfChains(double width, double top) {
        List<Integer> moving = graph.transitions().stream()
                .map(StateGraph.Transition::chain)
                .distinct()
                .sorted()
                .toList();
        Map<Integer, Point2D> places = new LinkedHashMap<>();
        double x = 0;
        double y = top;
        for (int chain : moving) {
            double own = Theme.width(chainKey(chain), SMALL);
            if (x + own > width) {
                x = 0;
                y += LINE_HEIGHT;
            }
            places.put(chain, new Point2D.Double(x, y));
            x += own + KEY_GAP;
        }
        return moving.size() > 1 ? places : Map.of();
    }

    /** A level with one state needs no heading, since the state's counts tell it. */
    private IntStream headedColumns() {
        return IntStream.range(
                0, layout.columns().tallest() > 1 ? layout.columns().size() : 0);
    }

    private Rectangle2D bounds() {
        Rectangle2D bounds = layout.box(0);
        boxes().forEach(bounds::add);
        for (StateLayout.Arrow arrow : arrows) {
            bounds.add(arrow.rate());
            arrow.line().forEach(bounds::add);
        }
        headedColumns()
                .mapToObj(layout::above)
                .forEach(top -> bounds.add(top.getX(), top.getY() - LINE_HEIGHT - BOX_PADDING));
        if (graph.goesOn()) {
            bounds.add(
                    Pen.around(layout.beyond().getX(), layout.beyond().getY(), ELLIPSIS.getSize(), ELLIPSIS.getSize()));
        }
        return bounds;
    }

    private void paint(Pen pen) {
        Theme theme = pen.theme();
        for (int i = 0; i < arrows.size(); i++) {
            paintArrow(
                    pen,
                    arrows.get(i).line(),
                    theme.series(graph.transitions().get(i).chain()));
        }
        for (int i = 0; i < arrows.size(); i++) {
            StateGraph.Transition transition = graph.transitions().get(i);
            pen.tag(rate(transition), SMALL, arrows.get(i).rate(), theme.series(transition.chain()));
        }
        for (int i = 0; i < graph.states().size(); i++) {
            paintState(pen, graph.states().get(i), layout.box(i));
        }
        headedColumns().forEach(column -> {
            Point2D top = layout.above(column);
            pen.text(
                    "level " + layout.columns().level(column),
                    SMALL,
                    theme.muted(),
                    top.getX(),
                    top.getY() - LINE_HEIGHT / 2 - BOX_PADDING,
                    Pen.CENTRE);
        });
        if (graph.goesOn()) {
            pen.text(
                    "···",
                    ELLIPSIS,
                    theme.muted(),
                    layout.beyond().getX(),
                    layout.beyond().getY(),
                    Pen.CENTRE);
        }
    }

    private static void paintArrow(Pen pen, List<Point2D> line, Color color) {
        Path2D path = new Path2D.Double();
        path.moveTo(line.get(0).getX(), line.get(0).getY());
        line.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
        pen.stroke(path, color, ARROW_LINE_WIDTH);
        Point2D tip = line.get(line.size() - 1);
        int behind = line.size() - 2;
        while (behind > 0 && line.get(behind).distance(tip) < HEAD_LENGTH / 2) {
            behind--;
        }
        Path2D head = new Path2D.Double();
        head.moveTo(0, 0);
        head.lineTo(-HEAD_LENGTH, HEAD_WIDTH / 2);
        head.lineTo(-HEAD_LENGTH, -HEAD_WIDTH / 2);
        head.closePath();
        AffineTransform place = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
        place.rotate(
                tip.getX() - line.get(behind).getX(),
                tip.getY() - line.get(behind).getY());
        pen.fill(place.createTransformedShape(head), color);
    }

    private static void paintState(Pen pen, StateGraph.State state, Rectangle2D box) {
        Theme theme = pen.theme();
        Color color = state.down() ? theme.danger() : theme.muted();
        pen.fill(Pen.rounded(box, BOX_ARC), theme.card());
        pen.stroke(Pen.rounded(box, BOX_ARC), color, BOX_LINE_WIDTH, state.down());
        List<String> lines = smallLines(state);
        double y = box.getCenterY() - LINE_HEIGHT * lines.size() / 2;
        pen.text(name(state), COUNTS, theme.ink(), box.getCenterX(), y - 1, Pen.CENTRE);
        for (int i = 1; i <= lines.size(); i++) {
            pen.text(
                    lines.get(i - 1),
                    SMALL,
                    i < lines.size() ? theme.ink() : color,
                    box.getCenterX(),
                    y + LINE_HEIGHT * i,
                    Pen.CENTRE);
        }
    }

    private static double textWidth(StateGraph.State state) {
        return smallLines(state).stream()
                .mapToDouble(line -> Theme.width(line, SMALL))
                .reduce(Theme.width(name(state), COUNTS), Math::max);
    }

    private static String name(StateGraph.State state) {
        return SheetCell.vector(state.counts().stream().mapToInt(n -> n).toArray());
    }

    /** The lines under a state's counts: its detail, then its probability. */
    private static List<String> smallLines(StateGraph.State state) {
        List<String> lines = new ArrayList<>(TextLines.of(state.detail(), SMALL, WIDEST_DETAIL, MOST_DETAIL_LINES)
                .lines());
        lines.add((state.down() ? "down " : "P = ") + rounded(state.probability()));
        return lines;
    }

    private static String rate(StateGraph.Transition transition) {
        return Numbers.rounded(transition.rate(), RATE_DIGITS);
    }

    private static String rounded(double probability) {
        if (probability > NEARLY_CERTAIN) {
            return Numbers.probability(probability);
        }
        return Numbers.rounded(probability, probability < RARE ? DIGITS_IF_RARE : PROBABILITY_DIGITS);
    }
}
