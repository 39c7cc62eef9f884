package org.qanvas.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.util.Spelling;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** Walks JSON as people write it, one value at a time, and words each fault with its line and element. */
final class JsonCursor {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .build();

    /** The parts of Jackson's messages that speak of its own settings and positions, and mean nothing to an author. */
    private static final Pattern PARSER_JARGON = Pattern.compile(
            "\\s*\\((start marker|for \\w+ starting|\\d+, from|code )[^\\n]*?\\)+|[,:]? (enable|from) `.*");

    private static final Pattern CURLY_QUOTE = Pattern.compile("[“”„‘’]");

    private final JsonParser parser;
    private final ReadContext reading;

    /** The element being read, with which messages start; the model between elements. */
    private Element subject = Element.MODEL;

    private JsonCursor(JsonParser parser, ReadContext reading) {
        this.parser = parser;
        this.reading = reading;
    }

    /** Reads the one value that the text holds. */
    static <T> T read(String text, ReadContext reading, Function<JsonCursor, T> reader) {
        try (JsonParser parser = MAPPER.createParser(text)) {
            JsonCursor cursor = new JsonCursor(parser, reading);
            parser.nextToken();
            T result = reader.apply(cursor);
            if (parser.nextToken() != null) {
                throw cursor.fault("There is more after the model's closing brace. Keep one model in a file.");
            }
            return result;
        } catch (JacksonException malformed) {
            throw notJson(malformed, reading);
        }
    }

    private static ModelException notJson(JacksonException malformed, ReadContext reading) {
        String detail = PARSER_JARGON
                .matcher(String.valueOf(malformed.getOriginalMessage()))
                .replaceAll("");
        String remedy = CURLY_QUOTE.matcher(detail).find()
                ? "Use straight quotes."
                : "Look for a missing comma, quote or bracket here or just before.";
        int line = malformed.getLocation() == null
                ? ReadContext.NO_LINE
                : malformed.getLocation().getLineNr();
        return reading.fault(line, "This is not valid JSON: " + detail + ". " + remedy);
    }

    int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    /** Names the element that the following warnings and faults concern. */
    void about(Element element) {
        subject = element;
    }

    boolean isArray() {
        return parser.currentToken() == JsonToken.START_ARRAY;
    }

    /** Whether the value is a number or text. */
    boolean isScalar() {
        return parser.currentToken() == JsonToken.VALUE_STRING
                || parser.currentToken().isNumeric();
    }

    void skip() {
        parser.skipChildren();
    }

    /** Calls the reader at the value of each field that isn't null. */
    void fields(String what, Consumer<String> reader) {
        fields(what, reader, name -> {});
    }

    private void fields(String what, Consumer<String> reader, Consumer<String> ofNull) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw fault(what + " must be an object in { }, not " + found() + ".");
        }
        Set<String> seen = new HashSet<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            reading.count(line());
            if (!seen.add(name)) {
                throw fault("'" + Spelling.excerpt(name) + "' appears twice in " + what.toLowerCase(Locale.ROOT)
                        + ". Remove one.");
            }
            (parser.nextToken() == JsonToken.VALUE_NULL ? ofNull : reader).accept(name);
        }
    }

    <T> Map<String, T> map(String field, Function<String, T> reader) {
        Map<String, T> map = new LinkedHashMap<>();
        fields(
                "The field '" + field + "'",
                key -> map.put(key, reader.apply(key)),
                key -> warn("In '" + field + "', '" + Spelling.excerpt(key) + "' is null, so it is left out."));
        return map;
    }

    <T> List<T> list(String field, Supplier<T> reader) {
        if (!isArray()) {
            throw fault("'" + field + "' must be a list in [ ], not " + found() + ".");
        }
        List<T> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            reading.count(line());
            list.add(reader.get());
        }
        return list;
    }

    String text(String field) {
        if (!isScalar()) {
            throw fault("'" + field + "' must be a number or text in quotes, not " + found() + ".");
        }
        return parser.getString();
    }

    boolean flag(String field) {
        if (!parser.currentToken().isBoolean()) {
            throw fault("'" + field + "' must be true or false, not " + found() + ".");
        }
        return parser.getBooleanValue();
    }

    Quantity quantity(String field) {
        return new Quantity(converted(field, TypedNumbers::normalize));
    }

    double number(String field) {
        return converted(field, TypedNumbers::parse);
    }

    private <T> T converted(String field, Function<String, T> conversion) {
        String text = text(field);
        try {
            return conversion.apply(text);
        } catch (ModelException unreadable) {
            throw fault("In '" + field + "', " + unreadable.getMessage());
        }
    }

    <E extends Enum<E>> E choice(String field, Class<E> type) {
        return choice(field, List.of(type.getEnumConstants()));
    }

    /** The one of the options that the value spells, in any case. */
    <T> T choice(String field, List<T> options) {
        String text = text(field).strip();
        List<String> names = options.stream()
                .map(option -> option.toString().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw fault("'" + field + "' is '" + Spelling.excerpt(text) + "', but must be one of "
                    + String.join(", ", names) + "." + Spelling.suggest(text, names));
        }
        return options.get(index);
    }

    /** A rule for choosing among links or copies; null for {@code random}, which is the lack of one. */
    @Nullable
    Dispatch dispatch(String field) {
        return choice(
                                field,
                                Stream.<Object>concat(Stream.of("random"), Dispatch.values().stream())
                                        .toList())
                        instanceof Dispatch rule
                ? rule
                : null;
    }

    /** Runs the reader of the current value. If that finds a fault, skips what is left of the value, and returns false. */
    boolean attempt(Runnable reader) {
        int depth = depth() - (parser.currentToken().isStructStart() ? 1 : 0);
        try {
            reader.run();
            return true;
        } catch (ModelException malformed) {
            // The limit on values ends the reading, whichever field reaches it.
            reading.count(line());
            while (depth() > depth) {
                parser.nextToken();
            }
            return false;
        }
    }

    private int depth() {
        return parser.streamReadContext().getNestingDepth();
    }

    /** Skips a field's value, with a warning that suggests one of the known fields. */
    void unknown(String field, String... known) {
        if (reading.wantsWarnings() && !field.equals("$schema")) {
            warn("The unknown field '" + Spelling.excerpt(field) + "' is ignored, and won't be saved."
                    + Spelling.suggestOrList(field, List.of(known)));
        }
        skip();
    }

    void warn(String message) {
        warn(line(), message);
    }

    void warn(int line, String message) {
        reading.warn(line, subject, message);
    }

    ModelException fault(String message) {
        return fault(line(), message);
    }

    ModelException fault(int line, String message) {
        return reading.fault(line, subject, message);
    }

    /** The current value in words, for a message that says what was expected in its place. */
    private String found() {
        JsonToken token = parser.currentToken();
        if (token == null) {
            return "nothing";
        }
        return switch (token) {
            case START_ARRAY -> "a list";
            case START_OBJECT -> "an object";
            default -> "'" + Spelling.excerpt(parser.getString()) + "'";
        };
    }
}
