package org.qanvas.app.teaching;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Orientation;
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
import org.qanvas.app.report.TexLines;

/** A typeset formula. One that is wider than its place is broken into lines, and shrunk if that is not enough. */
final class FormulaView extends Pane {
    // Sizes of parts, as multiples of the font size around them.
    private static final double SCRIPT_SIZE = 0.7;
    private static final double FRACTION_SIZE = 0.92;
    private static final double LARGE_OPERATOR_SIZE = 1.25;

    // Lengths, as multiples of the font size.
    private static final double ASCENT = 0.8;
    private static final double DESCENT = 0.25;
    private static final double ITALIC_OVERHANG = 0.05;
    private static final double SUBSCRIPT_DROP = 0.25;
    private static final double SUPERSCRIPT_RISE = 0.42;
    private static final double SPACE_AFTER_OPERATOR = 0.2;
    private static final double FRACTION_PADDING = 0.5;
    private static final double BAR_RISE = 0.3;
    private static final double BAR_INSET = 0.1;
    private static final double GAP_ABOVE_BAR = 0.1;
    private static final double GAP_BELOW_BAR = 0.2;

    private static final double LINE_GAP = 0.35;
    private static final double INDENT = 1;

    private static final char THIN_SPACE = '\u2009';

    private final Group drawing = new Group();
    private final Scale shrink = new Scale();
    private String source = "";
    private double fontSize;
    private Box box = new Box(new Group(), 0, 0, 0);
    /** The width that the box was laid out for; not a number before the first time. */
    private double boxRoom = Double.NaN;

    /** Something laid out from the origin on its baseline. */
    private record Box(Node node, double width, double ascent, double descent) {
        /** The same box moved right and down. Its width is still measured from the origin. */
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
        setMinSize(0, USE_PREF_SIZE);
        setPrefWidth(0);
    }

    void show(String tex, double size) {
        source = tex;
        fontSize = size;
        boxRoom = Double.NaN;
        setAccessibleText(Tex.parse(tex).plain());
        requestLayout();
    }

    /** The width of the formula on one line. */
    double unbrokenWidth() {
        return width(source);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        Box lines = within(width > 0 ? width : Double.POSITIVE_INFINITY);
        return lines.ascent() + lines.descent();
    }

    @Override
    protected void layoutChildren() {
        Box lines = within(getWidth());
        drawing.getChildren().setAll(lines.node());
        double scale = Math.min(1, getWidth() / Math.max(1, lines.width()));
        shrink.setX(scale);
        shrink.setY(scale);
    }

    /** The lines for a width, from the origin downwards. */
    private Box within(double room) {
        if (room != boxRoom) {
            List<String> lines = width(source) <= room
                    ? List.of(source)
                    : TexLines.of(source, this::width, room - INDENT * fontSize);
            List<Box> placed = new ArrayList<>();
            double top = 0;
            for (String line : lines) {
                Box own = layout(Tex.parse(line), fontSize);
                placed.add(own.at(placed.isEmpty() ? 0 : INDENT * fontSize, top + own.ascent()));
                top += own.ascent() + own.descent() + LINE_GAP * fontSize;
            }
            box = union(placed);
            boxRoom = room;
        }
        return box;
    }

    private double width(String tex) {
        return layout(Tex.parse(tex), fontSize).width();
    }

    private static Box layout(Tex formula, double size) {
        if (formula instanceof Tex.Run run) {
            return characters(run, size);
        }
        if (formula instanceof Tex.Row row) {
            return row(row, size);
        }
        if (formula instanceof Tex.Fraction fraction) {
            return fraction(fraction, size);
        }
        return scripted((Tex.Scripted) formula, size);
    }

    private static Box characters(Tex.Run run, double size) {
        Text text = new Text(run.text().replace(' ', THIN_SPACE));
        FontPosture posture = run.italic() ? FontPosture.ITALIC : FontPosture.REGULAR;
        text.setFont(Font.font("Serif", posture, isLargeOperator(run) ? LARGE_OPERATOR_SIZE * size : size));
        double width = text.getLayoutBounds().getWidth() + (run.italic() ? ITALIC_OVERHANG * size : 0);
        return new Box(
                text,
                width,
                ASCENT * text.getFont().getSize(),
                DESCENT * text.getFont().getSize());
    }

    private static Box row(Tex.Row row, double size) {
        List<Box> parts = new ArrayList<>();
        double x = 0;
        for (Tex part : row.parts()) {
            Box placed = layout(part, size).at(x, 0);
            parts.add(placed);
            x = placed.width();
        }
        return union(parts);
    }

    private static Box fraction(Tex.Fraction fraction, double size) {
        Box above = layout(fraction.above(), FRACTION_SIZE * size);
        Box below = layout(fraction.below(), FRACTION_SIZE * size);
        double width = Math.max(above.width(), below.width()) + FRACTION_PADDING * size;
        double barY = -BAR_RISE * size;
        return union(List.of(
                above.at((width - above.width()) / 2, barY - GAP_ABOVE_BAR * size - above.descent()),
                below.at((width - below.width()) / 2, barY + GAP_BELOW_BAR * size + below.ascent()),
                new Box(new Rectangle(BAR_INSET * size, barY, width - 2 * BAR_INSET * size, 1), width, 0, 0)));
    }

    /** The limits of a sum or a product go under it, and other scripts to the right. */
    private static Box scripted(Tex.Scripted scripted, double size) {
        Box base = layout(scripted.base(), size);
        Box below = layout(scripted.below(), SCRIPT_SIZE * size);
        if (isLargeOperator(scripted.base())) {
            double width = Math.max(base.width(), below.width());
            return union(List.of(
                    base.at((width - base.width()) / 2, 0),
                    below.at((width - below.width()) / 2, base.descent() + below.ascent()),
                    new Box(new Group(), width + SPACE_AFTER_OPERATOR * size, 0, 0)));
        }
        Box above = layout(scripted.above(), SCRIPT_SIZE * size);
        return union(List.of(
                base, below.at(base.width(), SUBSCRIPT_DROP * size), above.at(base.width(), -SUPERSCRIPT_RISE * size)));
    }

    private static boolean isLargeOperator(Tex formula) {
        return formula.plain().matches("[∑∏]");
    }

    private static Box union(List<Box> parts) {
        return new Box(
                new Group(parts.stream().map(Box::node).toList()),
                parts.stream().mapToDouble(Box::width).max().orElse(0),
                parts.stream().mapToDouble(Box::ascent).max().orElse(0),
                parts.stream().mapToDouble(Box::descent).max().orElse(0));
    }
}
