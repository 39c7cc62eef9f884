package org.qanvas.app.ui;

import java.awt.geom.PathIterator;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import org.qanvas.app.drawing.Symbol;

/** A symbol as a shape that the style sheet colours. */
public final class SymbolView {
    private SymbolView() {}

    public static Node of(Symbol symbol, double scale) {
        StringBuilder outline = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator part = symbol.shape()
                        .getPathIterator(java.awt.geom.AffineTransform.getScaleInstance(scale, scale), 0.02);
                !part.isDone();
                part.next()) {
            int type = part.currentSegment(point);
            outline.append(
                    type == PathIterator.SEG_CLOSE
                            ? "Z"
                            : (type == PathIterator.SEG_MOVETO ? "M" : "L") + (float) point[0] + " "
                                    + (float) point[1]);
        }
        SVGPath path = Controls.styled(new SVGPath(), "symbol");
        path.setContent(outline.toString());
        StackPane frame = new StackPane(path);
        frame.setMinSize(Symbol.WIDTH * scale, Symbol.HEIGHT * scale);
        return frame;
    }
}
