package org.qanvas.app.inspector;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;

/**
 * A cell of the model table: its text, and how typed text changes the model. A cell that is derived or unused has no change.
 *
 * @param placeholder whether the text is a default that nobody has typed
 * @param numeric whether it takes only numbers and formulas
 * @param choices all that it takes, if that is one of a few words
 */
record Entry(
        String text,
        Optional<BiFunction<Model, String, Model>> change,
        boolean placeholder,
        boolean numeric,
        List<String> choices) {
    static final Entry BLANK = fixed("");

    static Entry fixed(String text) {
        return new Entry(text, Optional.empty(), false, false, List.of());
    }

    static Entry ofNumber(@Nullable Object shown, BiFunction<Model, String, Model> change) {
        return new Entry(Objects.toString(shown, ""), Optional.of(change), false, true, List.of());
    }

    static Entry ofText(String shown, BiFunction<Model, String, Model> change) {
        return new Entry(shown, Optional.of(change), false, false, List.of());
    }

    /** The cell for one number of a model. It is empty if the model lacks that number. */
    static Entry ofTarget(Target target, Model model) {
        BiFunction<Model, String, Model> change = (old, typed) -> DetailEdits.typed(old, target, typed);
        try {
            return ofNumber(target.get(model), change).markedIf(target.isDefault(model));
        } catch (ModelException missing) {
            return ofNumber("", change);
        }
    }

    /** The cell for a setting, which takes nothing where the model has no such field. */
    static <V> Entry ofSetting(Setting<V> setting, Model model) {
        return setting.reader()
                .apply(model)
                .map(value -> new Entry(
                        setting.text(value),
                        Optional.of(setting::typed),
                        false,
                        false,
                        setting.options().stream().map(Setting.Option::text).toList()))
                .orElse(BLANK);
    }

    Entry markedIf(boolean isDefault) {
        return new Entry(text, change, isDefault, numeric, choices);
    }

    Entry showing(String other) {
        return new Entry(other, change, false, numeric, choices);
    }

    /** A cell that shows nothing while it has the first of its choices, so that those which are set stand out. */
    Entry blankIfUnset() {
        return choices.indexOf(text) == 0 ? showing("") : this;
    }
}
