package org.qanvas.app.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.ChartRenderingInfo;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.Theme;

/** A chart as it comes out at some size: its pixels, and each line of its text with the box that it fills. */
record Painted(BufferedImage image, List<Text> texts, Rectangle2D data) {
    record Text(String words, Rectangle2D box) {}

    static Painted of(Chart chart, ChartEdits edits, int width, int height) throws ParserConfigurationException {
        FramedChart framed = FramedChart.of(chart, edits, Theme.LIGHT);
        Rectangle2D whole = new Rectangle2D.Double(0, 0, width, height);
        List<Text> texts = new ArrayList<>();
        Graphics2D recorder =
                new SVGGraphics2D(DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .newDocument()) {
                    @Override
                    public void drawString(String words, float x, float y) {
                        Rectangle2D ink = getFont()
                                .createGlyphVector(getFontRenderContext(), words)
                                .getOutline(x, y)
                                .getBounds2D();
                        texts.add(new Text(
                                words,
                                getTransform().createTransformedShape(ink).getBounds2D()));
                    }
                };
        ChartRenderingInfo info = new ChartRenderingInfo();
        framed.draw(recorder, whole, null, info);
        BufferedImage image = new Picture(width, height, graphics -> framed.draw(graphics, whole)).image(1);
        return new Painted(image, texts, info.getPlotInfo().getDataArea());
    }

    /** All the text, with its lines joined. */
    String words() {
        return texts.stream().map(Text::words).collect(Collectors.joining(" "));
    }

    /** How many pixels of the plot have a colour. */
    long pixelsOf(Color color) {
        return Arrays.stream(image.getRGB(
                        (int) data.getX(),
                        (int) data.getY(),
                        (int) data.getWidth(),
                        (int) data.getHeight(),
                        null,
                        0,
                        (int) data.getWidth()))
                .filter(pixel -> pixel == color.getRGB())
                .count();
    }
}
