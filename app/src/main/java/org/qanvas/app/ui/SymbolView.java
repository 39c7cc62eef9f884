package org.qanvas.app.ui;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import org.qanvas.app.drawing.Symbol;

/** A symbol as a shape that the style sheet colours. */
public final class SymbolView {
    /** Curves are replaced with straight lines that stray from them by at most this many pixels. */
    private static final double FLATNESS = 0.02;

    /** A path iterator needs room for three points. */
    private static final int SEGMENT_COORDINATES = 6;

    private SymbolView() {}

    public static Node of(Symbol symbol, double scale) {
        SVGPath path = Controls.styled(new SVGPath(), "symbol");
        path.setContent(svgOutline(symbol, scale));
        StackPane frame = new StackPane(path);
        frame.setMinSize(Symbol.WIDTH * scale, Symbol.HEIGHT * scale);
        return frame;
    }

    private static String svgOutline(Symbol symbol, double scale) {
        StringBuilder outline = new StringBuilder();
        double[] point = new double[SEGMENT_COORDINATES];
        PathIterator segments =
                symbol.shape().getPathIterator(AffineTransform.getScaleInstance(scale, scale), FLATNESS);
        for (; !segments.isDone(); segments.next()) {
            int type = segments.currentSegment(point);
            if (type == PathIterator.SEG_CLOSE) {
                outline.append('Z');
            } else {
                outline.append(type == PathIterator.SEG_MOVETO ? 'M' : 'L');
                outline.append((float) point[0]).append(' ').append((float) point[1]);
            }
        }
        return outline.toString();
    }
}
