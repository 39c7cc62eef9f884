package org.qanvas.app.drawing;

import java.awt.Dimension;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.util.AtomicFiles;
import org.qanvas.util.XmlText;

/** Saves pictures as SVG or PNG. */
public final class PictureFiles {
    /** A bitmap of twice the size stays sharp on a projector. */
    private static final double PNG_SCALE = 2;

    /** A huge network gets the scale at which it fits in this many pixels. */
    private static final double MOST_PIXELS = 2e7;

    private PictureFiles() {}

    public static void write(Picture picture, Path file) throws IOException {
        requireFormat(file);
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            AtomicFiles.write(file, svg(picture));
        } else {
            double scale = Math.min(PNG_SCALE, Math.sqrt(MOST_PIXELS / picture.width() / picture.height()));
            AtomicFiles.write(file, stream -> ImageIO.write(picture.image(scale), "png", stream));
        }
    }

    public static void requireFormat(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(svg|png)")) {
            throw new ModelException(
                    Cause.BAD_FILE,
                    Element.MODEL,
                    "A picture can't be saved as '" + file + "'. End the name with .svg or .png.");
        }
    }

    private static String svg(Picture picture) throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
        context.setComment(null);
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        Dimension size = new Dimension((int) Math.ceil(picture.width()), (int) Math.ceil(picture.height()));
        graphics.setSVGCanvasSize(size);
        picture.painter().accept(graphics);
        org.w3c.dom.Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
        // Whoever opens the file may lack our font.
        org.w3c.dom.NodeList parts = root.getElementsByTagName("*");
        for (int i = 0, count = parts.getLength(); i < count; i++) {
            if (parts.item(i) instanceof org.w3c.dom.Element part && part.hasAttribute("font-family")) {
                part.setAttribute("font-family", part.getAttribute("font-family") + ", Arial, sans-serif");
            }
        }
        StringWriter text = new StringWriter();
        graphics.stream(root, text, false, false);
        // The writer adds a DTD that careful readers refuse.
        return XmlText.legal(text.toString().replaceFirst("(?s)<!DOCTYPE.*?>\\s*", ""));
    }
}
