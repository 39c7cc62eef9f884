package org.qanvas.app.routing;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/**
 * What paths go round.
 *
 * @param boxes no path enters these
 * @param texts a path crosses these only if it has no other way
 * @param frames a path may cross their edges, but avoids running along them
 */
public record Obstacles(List<Rectangle2D> boxes, List<Rectangle2D> texts, List<Rectangle2D> frames) {
    List<Rectangle2D> all() {
        return Stream.concat(boxes.stream(), texts.stream()).toList();
    }
}
