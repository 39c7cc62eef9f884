package org.qanvas.app.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The state of a drop-down list, for a view model: values with their labels, and the chosen one. */
public final class Choice<T> {
    private final Consumer<T> chosenByUser;
    private final ReadOnlyObjectWrapper<State<T>> state =
            new ReadOnlyObjectWrapper<>(new State<>(List.of(), Optional.empty()));

    /** A value, and the text that the list shows for it. */
    public record Option<T>(T value, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    /** The options and the chosen one, which is absent only if there are none. */
    public record State<T>(List<Option<T>> options, Optional<Option<T>> chosen) {}

    /** An empty choice. The listener hears only of the user's own choices. */
    public Choice(Consumer<T> chosenByUser) {
        this.chosenByUser = chosenByUser;
    }

    public static <T> List<Option<T>> options(List<T> values, Function<T, String> label) {
        return values.stream()
                .map(value -> new Option<>(value, label.apply(value)))
                .toList();
    }

    public ReadOnlyObjectProperty<State<T>> state() {
        return state.getReadOnlyProperty();
    }

    public Optional<Option<T>> chosenOption() {
        return state.get().chosen();
    }

    public Optional<T> chosen() {
        return chosenOption().map(Option::value);
    }

    /**
     * Offers other options. The chosen value stays if it is among them, and else the first is chosen.
     *
     * @return whether the chosen value stayed
     */
    public boolean offer(List<Option<T>> options) {
        Optional<Option<T>> kept = chosen().flatMap(value -> find(options, value));
        set(options, kept);
        return kept.isPresent();
    }

    /** Offers options with the wanted value chosen if it is among them, and else the first. */
    public void offer(List<Option<T>> options, T wanted) {
        set(options, find(options, wanted));
    }

    /** Chooses one of the offered values on the program's behalf. */
    public void suggest(T value) {
        offer(state.get().options(), value);
    }

    /** Chooses one of the offered values on the user's behalf. */
    public void choose(T value) {
        if (!chosen().equals(Optional.of(value))) {
            suggest(value);
            chosen().ifPresent(chosenByUser);
        }
    }

    private void set(List<Option<T>> options, Optional<Option<T>> wanted) {
        state.set(new State<>(options, wanted.or(() -> options.stream().findFirst())));
    }

    private static <T> Optional<Option<T>> find(List<Option<T>> options, T value) {
        return options.stream().filter(option -> option.value().equals(value)).findFirst();
    }
}
