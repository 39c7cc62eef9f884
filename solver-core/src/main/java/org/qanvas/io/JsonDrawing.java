package org.qanvas.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Annotation;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;

/** Reads and writes the fields that are a matter of drawing alone: places, bends, notes and frames. */
final class JsonDrawing {
    private static final double FARTHEST_COORDINATE = 1e6;
    private static final double DEFAULT_WIDTH = 200;
    private static final double DEFAULT_HEIGHT = 60;

    private JsonDrawing() {}

    static Position position(JsonCursor json, String field) {
        List<Double> numbers = json.list(field, () -> json.number(field));
        if (numbers.size() != 2 || numbers.stream().anyMatch(value -> Math.abs(value) > FARTHEST_COORDINATE)) {
            throw json.fault(
                    "'" + field
                            + "' must be two numbers within a million of zero, as in [120, 80]. Remove it to have it placed for you.");
        }
        // Adding zero turns −0 into 0, so that equal places are equal positions.
        return new Position(numbers.get(0) + 0.0, numbers.get(1) + 0.0);
    }

    static @Nullable List<Quantity> written(@Nullable Position position) {
        return position == null ? null : pair(position.x(), position.y());
    }

    private static List<Quantity> pair(double first, double second) {
        return List.of(Quantity.of(first), Quantity.of(second));
    }

    static Map<Routing.Link, List<Position>> bends(JsonCursor json, String field) {
        Map<Routing.Link, List<Position>> bends = new LinkedHashMap<>();
        json.list(field, () -> new BendReader(json).read()).forEach(bend -> bends.put(bend.getKey(), bend.getValue()));
        return bends;
    }

    static List<Map<String, Object>> written(Map<Routing.Link, List<Position>> bends) {
        List<Map<String, Object>> items = new ArrayList<>();
        bends.forEach((link, points) -> {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("from", link.from());
            fields.put("to", link.to());
            fields.put(
                    "through",
                    points.stream().map(point -> pair(point.x(), point.y())).toList());
            items.add(fields);
        });
        return items;
    }

    static List<Annotation> annotations(JsonCursor json, String field) {
        return json.list(field, () -> new AnnotationReader(json).read());
    }

    static Map<String, Object> written(Annotation annotation) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("kind", annotation.isFrame() ? "frame" : "note");
        fields.put("text", annotation.text());
        fields.put("corner", pair(annotation.corner().x(), annotation.corner().y()));
        fields.put("size", pair(annotation.width(), annotation.height()));
        return fields;
    }

    private static final class BendReader {
        private final JsonCursor json;
        private String from = Routing.OUTSIDE;
        private String to = Routing.OUTSIDE;
        private List<Position> through = List.of();

        BendReader(JsonCursor json) {
            this.json = json;
        }

        Map.Entry<Routing.Link, List<Position>> read() {
            json.fields("A bend", field -> {
                switch (field) {
                    case "from" -> from = json.text(field);
                    case "to" -> to = json.text(field);
                    case "through" -> through = json.list(field, () -> position(json, field));
                    default -> json.unknown(field, "from", "to", "through");
                }
            });
            return Map.entry(new Routing.Link(from, to), through);
        }
    }

    private static final class AnnotationReader {
        private enum Kind {
            NOTE,
            FRAME
        }

        private final JsonCursor json;
        private Kind kind = Kind.NOTE;
        private String text = "";
        private Position corner = new Position(0, 0);
        private List<Double> size = List.of(DEFAULT_WIDTH, DEFAULT_HEIGHT);

        AnnotationReader(JsonCursor json) {
            this.json = json;
        }

        Annotation read() {
            json.fields("An annotation", field -> {
                switch (field) {
                    case "kind" -> kind = json.choice(field, Kind.class);
                    case "text" -> text = json.text(field);
                    case "corner" -> corner = position(json, field);
                    case "size" -> size = size(field);
                    default -> json.unknown(field, "kind", "text", "corner", "size");
                }
            });
            return new Annotation(kind == Kind.FRAME, text, corner, size.get(0), size.get(1));
        }

        private List<Double> size(String field) {
            List<Double> numbers = json.list(field, () -> json.number(field));
            if (numbers.size() != 2
                    || numbers.stream().anyMatch(value -> value <= 0 || value > 2 * FARTHEST_COORDINATE)) {
                throw json.fault(
                        "An annotation's 'size' must be a width and a height, above 0 and up to two million, as in [200, 60].");
            }
            return numbers;
        }
    }
}
