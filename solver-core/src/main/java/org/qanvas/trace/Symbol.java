package org.qanvas.trace;

import java.util.OptionalDouble;

/**
 * A symbol of a working: one of the model's inputs, or one that the formulas use.
 *
 * @param tex the symbol in TeX, which never holds the user's names
 * @param meaning what it stands for, in words
 * @param value absent unless it is an input that is one number
 * @param unit that of the value; empty if it has none, or if the model names none
 */
public record Symbol(String tex, String meaning, OptionalDouble value, String unit) {
    /** A symbol that has no value. */
    public static Symbol of(String tex, String meaning) {
        return new Symbol(tex, meaning, OptionalDouble.empty(), "");
    }
}
