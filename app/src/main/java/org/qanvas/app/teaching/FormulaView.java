package org.qanvas.app.teaching;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.Text;
import javafx.scene.transform.Scale;
import javafx.scene.transform.Translate;
import org.qanvas.app.report.Tex;

/** A typeset formula, shrunk if it is wider than its place. */
final class FormulaView extends Pane {
    private static final double SCRIPT = 0.7;
    private final Group drawing = new Group();
    private final Scale shrink = new Scale();
    private Box box = new Box(new Group(), 0, 0, 0);

    /** Something laid out from the origin on its baseline. */
    private record Box(Node node, double width, double ascent, double descent) {
        Box at(double x, double y) {
            Group moved = new Group(node);
            moved.getTransforms().add(new Translate(x, y));
            return new Box(moved, x + width, ascent - y, descent + y);
        }
    }

    FormulaView() {
        getStyleClass().add("typeset");
        drawing.getTransforms().add(shrink);
        drawing.setManaged(false);
        getChildren().add(drawing);
        setMinWidth(0);
        setPrefWidth(0);
    }

    void show(String source, double size) {
        Tex formula = Tex.parse(source);
        box = layout(formula, size);
        drawing.getChildren().setAll(box.at(0, box.ascent()).node());
        setAccessibleText(formula.plain());
        setMinHeight(box.ascent() + box.descent());
        setPrefHeight(getMinHeight());
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double scale = Math.min(1, getWidth() / Math.max(1, box.width()));
        shrink.setX(scale);
        shrink.setY(scale);
    }

    private static Box layout(Tex formula, double size) {
        if (formula instanceof Tex.Run run) {
            boolean large = run.text().matches("[∑∏]");
            Text text = new Text(run.text().replace(' ', '\u2009'));
            text.setFont(Font.font(
                    "Serif", run.italic() ? FontPosture.ITALIC : FontPosture.REGULAR, large ? 1.25 * size : size));
            return new Box(
                    text,
                    text.getLayoutBounds().getWidth() + (run.italic() ? 0.05 * size : 0),
                    0.8 * text.getFont().getSize(),
                    0.25 * text.getFont().getSize());
        }
        if (formula instanceof Tex.Row row) {
            List<Box> parts = new ArrayList<>();
            row.parts()
                    .forEach(part -> parts.add(layout(part, size)
                            .at(
                                    parts.isEmpty()
                                            ? 0
                                            : parts.get(parts.size() - 1).width(),
                                    0)));
            return union(parts);
        }
        return formula instanceof Tex.Fraction fraction
                ? fraction(layout(fraction.above(), 0.92 * size), layout(fraction.below(), 0.92 * size), size)
                : scripted((Tex.Scripted) formula, size);
    }

    private static Box fraction(Box above, Box below, double size) {
        double width = Math.max(above.width(), below.width()) + 0.5 * size;
        double axis = -0.3 * size;
        return union(List.of(
                above.at((width - above.width()) / 2, axis - 0.1 * size - above.descent()),
                below.at((width - below.width()) / 2, axis + 0.2 * size + below.ascent()),
                new Box(new Rectangle(0.1 * size, axis, width - 0.2 * size, 1), width, 0, 0)));
    }

    /** The limits of a sum or a product go under it, and other scripts to the right. */
    private static Box scripted(Tex.Scripted scripted, double size) {
        Box base = layout(scripted.base(), size);
        Box below = layout(scripted.below(), SCRIPT * size);
        if (scripted.base().plain().matches("[∑∏]")) {
            double width = Math.max(base.width(), below.width());
            return union(List.of(
                    base.at((width - base.width()) / 2, 0),
                    below.at((width - below.width()) / 2, base.descent() + below.ascent()),
                    new Box(new Group(), width + 0.2 * size, 0, 0)));
        }
        return union(List.of(
                base,
                below.at(base.width(), 0.25 * size),
                layout(scripted.above(), SCRIPT * size).at(base.width(), -0.42 * size)));
    }

    private static Box union(List<Box> parts) {
        return new Box(
                new Group(parts.stream().map(Box::node).toList()),
                parts.stream().mapToDouble(Box::width).max().orElse(0),
                parts.stream().mapToDouble(Box::ascent).max().orElse(0),
                parts.stream().mapToDouble(Box::descent).max().orElse(0));
    }
}
