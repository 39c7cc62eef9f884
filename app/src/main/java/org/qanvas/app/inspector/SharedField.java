package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.qanvas.app.document.Document;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.util.Numbers;

/**
 * One field of several stations at once.
 *
 * @param <V> what is typed or chosen
 * @param reader a station's value; absent if the station has no such field
 */
record SharedField<V>(
        String name, List<String> stations, BiFunction<Model, String, Optional<V>> reader, Writer<V> writer) {
    private static final int MOST_NAMED = 5;

    /** Sets the field of one station that has it. */
    @FunctionalInterface
    interface Writer<V> {
        Model write(Model model, String station, V value);
    }

    /** A field that only one of the stations has is not shared, and belongs in that station's own form. */
    boolean isShared(Model model) {
        return having(model).size() > 1;
    }

    List<String> having(Model model) {
        return stations.stream()
                .filter(station -> reader.apply(model, station).isPresent())
                .toList();
    }

    /** The value of all the stations that have the field; absent if they differ. */
    Optional<V> common(Model model) {
        List<V> values = stations.stream()
                .flatMap(station -> reader.apply(model, station).stream())
                .distinct()
                .toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    /** A sentence that names the stations which lack the field; empty if none does. */
    String exceptions(Model model) {
        List<String> lacking = stations.stream()
                .filter(station -> reader.apply(model, station).isEmpty())
                .toList();
        return lacking.isEmpty() ? "" : "It doesn't apply to " + named(lacking) + ".";
    }

    private static String named(List<String> names) {
        String first = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())));
        return names.size() > MOST_NAMED ? first + " and " + (names.size() - MOST_NAMED) + " more" : first;
    }

    /** Sets the field wherever it applies, as one step of the history. If one station refuses, none is changed. */
    void set(Workspace workspace, V value) {
        Document document = workspace.document();
        Model before = document.model();
        List<String> having = having(before);
        String count = Numbers.count(having.size(), "station");
        Model after = before;
        for (String station : having) {
            after = writer.write(after, station, value);
        }
        Model changed = after;
        DetailEdits.edit(document, "Change " + name + " at " + count, model -> changed);
        if (having.size() < stations.size()) {
            String sentence = name + " is set at " + count + ". " + exceptions(before);
            if (changed.equals(before)) {
                workspace.say(sentence);
            } else {
                document.explain((sentence + " " + document.sideEffects().get()).strip());
            }
        }
    }
}
