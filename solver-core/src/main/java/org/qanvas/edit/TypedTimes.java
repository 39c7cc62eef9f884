package org.qanvas.edit;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.util.TimeUnits;

/** Times and rates typed with a unit, such as {@code 2 ms}, {@code 3 days} and {@code 30/min}. */
public final class TypedTimes {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(?<number>[\\d.][\\d.,/eE+\\h'’-]*?)\\h*+(?<per>/|per\\h)?\\h*+(?<unit>\\p{L}++)\\.?");

    /** Longer text is a formula. */
    private static final int LONGEST_WITH_UNIT = 60;

    private TypedTimes() {}

    /** What a number must be for a unit to fit it. */
    public enum Dimension {
        TIME,
        RATE,
        EITHER,
        NEITHER;

        static Dimension of(Target target) {
            return switch (target.kind()) {
                case SERVICE, PATIENCE -> TIME;
                case ARRIVAL_RATE -> RATE;
                case PARAMETER -> EITHER;
                default -> NEITHER;
            };
        }
    }

    private record NumberWithUnit(Quantity number, boolean isRate, String unit) {}

    /** A model that has neither a unit nor a typed time takes the unit of the first time typed. */
    public static Model withUnitOf(String typed, Model model) {
        return model.timeUnit().isBlank() && !TimeScale.hasTypedTimes(model)
                ? split(typed, model)
                        .map(own -> TimeScale.relabelled(model, own.unit()))
                        .orElse(model)
                : model;
    }

    /** What was typed for a target, in the model's unit. */
    public static Quantity read(String typed, Target target, Model model) {
        return read(typed, Dimension.of(target), model);
    }

    public static Quantity read(String typed, Dimension dimension, Model model) {
        return split(typed, model)
                .map(own -> converted(typed.strip(), own, dimension, model))
                .orElseGet(() -> new Quantity(TypedNumbers.normalize(typed)));
    }

    /** The number and the unit, if the text is just those. Where a parameter is named h, {@code 30/h} is a formula. */
    private static Optional<NumberWithUnit> split(String typed, Model model) {
        Matcher parts = WITH_UNIT.matcher(TypedNumbers.halfWidth(typed).strip());
        if (typed.length() > LONGEST_WITH_UNIT
                || !parts.matches()
                || TimeUnits.perYear(parts.group("unit")).isEmpty()
                || ("/".equals(parts.group("per")) && model.parameters().containsKey(parts.group("unit")))) {
            return Optional.empty();
        }
        return Optional.of(new NumberWithUnit(
                Quantity.of(TypedNumbers.parse(parts.group("number"))),
                parts.group("per") != null,
                parts.group("unit")));
    }

    private static Quantity converted(String text, NumberWithUnit typed, Dimension dimension, Model model) {
        if (dimension != Dimension.EITHER && dimension != (typed.isRate() ? Dimension.RATE : Dimension.TIME)) {
            throw new ModelException(
                    Cause.CONFLICT,
                    Element.MODEL,
                    "'" + text + "' is a " + (typed.isRate() ? "rate" : "time") + ", and this is "
                            + switch (dimension) {
                                case TIME -> "a time. Write one like 2 ms.";
                                case RATE -> "a rate. Write one like 30/min.";
                                default -> "a plain number. Leave the unit out.";
                            });
        }
        double ratio = TimeUnits.ratio(typed.unit(), model.timeUnit())
                .orElseThrow(
                        () -> new ModelException(
                                Cause.INCOMPLETE,
                                Element.MODEL,
                                "'" + text
                                        + "' can't be converted, since the model's own unit of time isn't known. Set that to one like ms, s or h, or leave the unit out."));
        return Quantities.times(typed.number(), typed.isRate() ? 1 / ratio : ratio);
    }
}
