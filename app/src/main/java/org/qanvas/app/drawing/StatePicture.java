package org.qanvas.app.drawing;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.analysis.StateGraph;
import org.qanvas.trace.SheetCell;
import org.qanvas.util.Numbers;

/** A state diagram: states in columns by their layer, with rates on the arrows. */
public final class StatePicture {
    private static final Font COUNTS = Theme.font(13, true);
    private static final double ROW = 132;

    private StatePicture() {}

    public static Picture of(StateGraph graph, Theme theme) {
        List<StateGraph.State> states = graph.states();
        List<String> names = states.stream()
                .map(state -> SheetCell.vector(
                        state.counts().stream().mapToInt(n -> n).toArray()))
                .toList();
        double width = Math.max(
                104,
                20
                        + names.stream()
                                .mapToDouble(name -> Theme.width(name, COUNTS))
                                .max()
                                .orElse(0));
        List<Rectangle2D> boxes = states.stream()
                .map(state -> {
                    List<StateGraph.State> layer = states.stream()
                            .filter(other -> other.layer() == state.layer())
                            .toList();
                    return Pen.around(
                            state.layer() * (width + 96), ROW * (layer.indexOf(state) - layer.size() / 2.0), width, 48);
                })
                .toList();
        Router router = new Router(boxes);
        List<Curve> curves = router.route(graph.transitions().stream()
                .map(transition -> new Router.Span(boxes.get(transition.from()), boxes.get(transition.to())))
                .toList());
        List<Optional<Router.Label>> labels = IntStream.range(0, curves.size())
                .mapToObj(i -> router.label(
                        curves.get(i),
                        Numbers.rounded(graph.transitions().get(i).rate(), 3)))
                .toList();
        Rectangle2D bounds = Pen.grown(
                Stream.concat(boxes.stream(), curves.stream().map(Curve::hull))
                        .reduce(Rectangle2D::createUnion)
                        .orElseThrow(),
                14);
        return new Picture(bounds.getWidth(), bounds.getHeight(), graphics -> {
            Pen pen = new Pen(graphics, theme);
            graphics.translate(-bounds.getX(), -bounds.getY());
            pen.fill(Pen.grown(bounds, 1), theme.background());
            for (int i = 0; i < curves.size(); i++) {
                pen.stroke(
                        curves.get(i).shape(),
                        theme.series(graph.transitions().get(i).chain()),
                        1.4);
                pen.fill(
                        curves.get(i).arrow(),
                        theme.series(graph.transitions().get(i).chain()));
            }
            IntStream.range(0, labels.size())
                    .forEach(i -> labels.get(i)
                            .ifPresent(label -> pen.tag(
                                    label.text(),
                                    Router.LABEL,
                                    label.box(),
                                    theme.series(graph.transitions().get(i).chain()))));
            IntStream.range(0, states.size()).forEach(i -> paint(pen, states.get(i), names.get(i), boxes.get(i)));
        });
    }

    private static void paint(Pen pen, StateGraph.State state, String name, Rectangle2D box) {
        Theme theme = pen.theme();
        pen.fill(Pen.rounded(box, 22), theme.card());
        pen.stroke(Pen.rounded(box, 22), state.down() ? theme.danger() : theme.muted(), 1.2, state.down());
        pen.text(name, COUNTS, theme.ink(), box.getCenterX(), box.getY() + 15, Pen.CENTRE);
        pen.text(
                (state.down() ? "down " : "P = ")
                        + Numbers.rounded(
                                state.probability(),
                                state.probability() > 0.999 ? 7 : state.probability() < 0.01 ? 2 : 4),
                Router.LABEL,
                state.down() ? theme.danger() : theme.muted(),
                box.getCenterX(),
                box.getY() + 34,
                Pen.CENTRE);
    }
}
