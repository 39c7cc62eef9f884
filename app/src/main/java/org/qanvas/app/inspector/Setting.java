package org.qanvas.app.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Keyword;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.Spelling;

/**
 * One field of a model that takes one of a few values. A form shows it as a list, and the model table as a word.
 *
 * @param reader the value in a model; absent if the model has no such field
 * @param <V> what is chosen
 */
record Setting<V>(
        String name, List<Option<V>> options, Function<Model, Optional<V>> reader, BiFunction<Model, V, Model> writer) {
    /** A value, in the window's words and as a model file spells it. */
    record Option<V>(V value, String text, String word) {}

    /** The option of a field that isn't set. */
    static <K extends Keyword> Option<Optional<K>> unset(String text) {
        return new Option<>(Optional.empty(), text, text);
    }

    static <K extends Keyword> Option<Optional<K>> set(K value, String text) {
        return new Option<>(Optional.of(value), text, value.toString());
    }

    List<V> values() {
        return options.stream().map(Option::value).toList();
    }

    String text(V value) {
        return options.stream()
                .filter(option -> option.value().equals(value))
                .map(Option::text)
                .findFirst()
                .orElse("");
    }

    /** The value's text; empty if the model has no such field. */
    String textIn(Model model) {
        return reader.apply(model).map(this::text).orElse("");
    }

    /** The model with the value that some text names, or begins the name of. A blank text stands for the first. */
    Model typed(Model model, String typed) {
        String wanted = typed.strip().toLowerCase(Locale.ROOT);
        List<Option<V>> named = matching(wanted::equals);
        List<Option<V>> fitting = named.isEmpty() ? matching(spelling -> spelling.startsWith(wanted)) : named;
        if (fitting.size() != 1 && !wanted.isEmpty()) {
            throw new ModelException(
                    Cause.BAD_SYNTAX,
                    Element.MODEL,
                    name + " can't be '" + Spelling.excerpt(typed.strip()) + "'. Write one of: "
                            + options.stream().map(Option::word).collect(Collectors.joining(", ")) + ".");
        }
        return writer.apply(model, fitting.get(0).value());
    }

    private List<Option<V>> matching(Predicate<String> test) {
        return options.stream()
                .filter(option -> Stream.of(option.text(), option.word())
                        .map(text -> text.toLowerCase(Locale.ROOT))
                        .anyMatch(test))
                .toList();
    }
}
