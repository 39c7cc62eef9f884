package org.qanvas.app.drawing;

import static java.util.Objects.requireNonNull;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.qanvas.model.Junction;
import org.qanvas.model.Quantity;
import org.qanvas.model.Role;
import org.qanvas.model.Station;

/** The symbols in {@code icons/}, each drawn in a box of 56 by 32. */
public enum Symbol {
    QUEUE,
    SERVERS,
    LOAD_DEPENDENT,
    DELAY,
    GROUP,
    REPAIR,
    ROUTER,
    FORK,
    JOIN,
    REGION,
    CLOSED_CHAIN,
    OPEN_CHAIN;

    public static final int WIDTH = 56;
    public static final int HEIGHT = 32;
    private static final Map<Symbol, Shape> SHAPES = new ConcurrentHashMap<>();

    public static Symbol of(Station station) {
        Junction junction = station.details().junction();
        if (junction != null) {
            return junction == Junction.ROUTER ? ROUTER : junction == Junction.FORK ? FORK : JOIN;
        }
        if (station.role() != null) {
            return station.role() instanceof Role.ComponentGroup ? GROUP : REPAIR;
        }
        if (station.kind() == Station.Kind.DELAY) {
            return DELAY;
        }
        if (station.rates() != null) {
            return LOAD_DEPENDENT;
        }
        return hasSeveralServers(station) ? SERVERS : QUEUE;
    }

    /** Whether a station's servers are anything but a plain 1. A formula counts as several. */
    public static boolean hasSeveralServers(Station station) {
        Quantity servers = station.servers();
        return servers != null && !servers.text().equals("1");
    }

    /** The outline of the symbol's strokes, to be filled with any colour. */
    public Shape shape() {
        return SHAPES.computeIfAbsent(
                this,
                symbol -> load(symbol.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .computeShape());
    }

    /** The outline with its top left corner at (x, y). */
    Shape at(double x, double y, double scale) {
        return new AffineTransform(scale, 0, 0, scale, x, y).createTransformedShape(shape());
    }

    public static Picture appIcon(int size) {
        SVGDocument icon = load("qanvas");
        return new Picture(size, size, (Graphics2D graphics) -> icon.render(null, graphics, new ViewBox(size, size)));
    }

    private static SVGDocument load(String name) {
        return requireNonNull(new SVGLoader()
                .load(requireNonNull(Symbol.class.getResource("/org/qanvas/app/icons/" + name + ".svg"))));
    }
}
