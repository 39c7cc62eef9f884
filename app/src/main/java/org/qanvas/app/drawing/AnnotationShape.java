package org.qanvas.app.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.app.routing.Boxes;
import org.qanvas.model.Annotation;
import org.qanvas.model.Model;

/**
 * A note or a frame as it is drawn.
 *
 * @param index its position among the model's annotations
 * @param textBox where its text stands: all of a note, or a frame's title
 */
public record AnnotationShape(
        int index, Annotation annotation, Rectangle2D box, Rectangle2D textBox, List<String> lines) {
    public static final double LEAST_WIDTH = 80;
    public static final double LEAST_HEIGHT = 40;

    private static final Font NOTE = Theme.font(14, false);
    private static final Font TITLE = Theme.font(18, true);
    private static final double PADDING = 10;
    private static final double LINE_HEIGHT = 19;
    private static final double TITLE_HEIGHT = 34;
    private static final int MOST_LINES = 100;
    private static final double NOTE_ARC = 8;
    private static final double FRAME_ARC = 20;
    private static final double NOTE_TINT = 0.14;
    private static final double NOTE_BORDER = 0.55;
    private static final double FRAME_TINT = 0.06;
    private static final double FRAME_BORDER = 0.5;

    public static List<AnnotationShape> of(Model model) {
        List<Annotation> annotations = model.details().annotations();
        return IntStream.range(0, annotations.size())
                .mapToObj(index -> of(index, annotations.get(index)))
                .toList();
    }

    private static AnnotationShape of(int index, Annotation annotation) {
        double x = annotation.corner().x();
        double y = annotation.corner().y();
        double width = Math.max(LEAST_WIDTH, annotation.width());
        double height = Math.max(LEAST_HEIGHT, annotation.height());
        if (annotation.isFrame()) {
            List<String> title = TextLines.of(annotation.text(), TITLE, width - 2 * PADDING, 1)
                    .lines();
            double titleWidth = Theme.width(String.join("", title), TITLE) + 2 * PADDING;
            return new AnnotationShape(
                    index,
                    annotation,
                    new Rectangle2D.Double(x, y, width, height),
                    new Rectangle2D.Double(x, y, titleWidth, TITLE_HEIGHT),
                    title);
        }
        List<String> lines = TextLines.of(annotation.text(), NOTE, width - 2 * PADDING, MOST_LINES)
                .lines();
        Rectangle2D box =
                new Rectangle2D.Double(x, y, width, Math.max(height, LINE_HEIGHT * lines.size() + 2 * PADDING));
        return new AnnotationShape(index, annotation, box, box, lines);
    }

    public boolean isFrame() {
        return annotation.isFrame();
    }

    /** A frame is grabbed by its title bar or its edge, so that a lasso can start inside it. */
    boolean isAt(Point2D point, double reach) {
        boolean inside = Boxes.grown(box, -reach).contains(point) && point.getY() > textBox.getMaxY();
        return isFrame() ? Boxes.grown(box, reach).contains(point) && !inside : box.contains(point);
    }

    void paint(Pen pen) {
        Theme theme = pen.theme();
        Shape outline = Pen.rounded(box, isFrame() ? FRAME_ARC : NOTE_ARC);
        Color tint = isFrame() ? theme.muted() : theme.warning();
        if (!isFrame()) {
            pen.fill(outline, theme.card());
        }
        pen.fill(outline, Theme.faded(tint, isFrame() ? FRAME_TINT : NOTE_TINT));
        pen.stroke(outline, Theme.faded(tint, isFrame() ? FRAME_BORDER : NOTE_BORDER), Math.max(1, 1 / pen.zoom()));
        double y = box.getY() + PADDING + LINE_HEIGHT / 2;
        for (String line : lines) {
            pen.text(
                    line,
                    isFrame() ? TITLE : NOTE,
                    isFrame() ? theme.muted() : theme.ink(),
                    box.getX() + PADDING,
                    y,
                    Pen.LEFT);
            y += LINE_HEIGHT;
        }
    }
}
