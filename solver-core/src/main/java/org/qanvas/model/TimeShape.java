package org.qanvas.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.qanvas.util.Maps;

/** The form of the distribution of a time. Its mean is given elsewhere, and the shape is stretched to it. Immutable: each {@code with} method returns a changed copy. */
public final class TimeShape {
    /** The name of the variance over the squared mean. */
    public static final String SCV = "scv";

    /** The name of an Erlang shape's number of phases. */
    public static final String PHASES = "phases";

    /** The name of the probability of a hyperexponential shape's first branch. */
    public static final String P = "p";

    /** The name of the mean of a hyperexponential shape's first branch over that of its second. */
    public static final String RATIO = "ratio";

    /** The default shape of every time. */
    public static final TimeShape EXPONENTIAL = new TimeShape();

    private ShapeKind kind = ShapeKind.EXPONENTIAL;
    private Map<String, Quantity> numbers = Map.of();
    private List<Double> values = List.of();
    private List<List<Quantity>> d0 = List.of();
    private List<List<Quantity>> d1 = List.of();

    private TimeShape() {}

    /** {@return the family of distributions} */
    public ShapeKind kind() {
        return kind;
    }

    /** {@return the numbers that the kind needs, by names such as {@link #SCV}} */
    public Map<String, Quantity> numbers() {
        return numbers;
    }

    /**
     * {@return this shape with all its numbers replaced}
     *
     * @param value the numbers, by names such as {@link #SCV}
     */
    public TimeShape withNumbers(Map<String, Quantity> value) {
        return copy(changed -> changed.numbers = Maps.copy(value));
    }

    /** {@return the measured times of an empirical shape} */
    public List<Double> values() {
        return values;
    }

    /**
     * {@return this shape with other measured times}
     *
     * @param value the times, in any unit; an {@link IllegalArgumentException} is thrown if one isn't finite
     */
    public TimeShape withValues(List<Double> value) {
        return copy(changed -> changed.values = finite(value));
    }

    /** {@return by row, a Markovian shape's rates of the changes of phase that end no time} Each row's diagonal entry is minus the sum of all other rates out of that phase. */
    public List<List<Quantity>> d0() {
        return d0;
    }

    /**
     * {@return this shape with another matrix D₀}
     *
     * @param value the rows of a square matrix
     */
    public TimeShape withD0(List<List<Quantity>> value) {
        return copy(changed -> changed.d0 = value.stream().map(List::copyOf).toList());
    }

    /** {@return by row, a Markovian shape's rates of the changes of phase that end a time} */
    public List<List<Quantity>> d1() {
        return d1;
    }

    /**
     * {@return this shape with another matrix D₁}
     *
     * @param value the rows of a square matrix of the size of D₀
     */
    public TimeShape withD1(List<List<Quantity>> value) {
        return copy(changed -> changed.d1 = value.stream().map(List::copyOf).toList());
    }

    /**
     * {@return a shape that has no numbers yet}
     *
     * @param kind the family of distributions
     */
    public static TimeShape of(ShapeKind kind) {
        return EXPONENTIAL.copy(changed -> changed.kind = kind);
    }

    /**
     * {@return this shape with one number added or replaced}
     *
     * @param name such as {@link #SCV}
     * @param value a number, or a formula over the model's parameters
     */
    public TimeShape with(String name, Quantity value) {
        return withNumbers(Maps.with(numbers, name, value));
    }

    private static List<Double> finite(List<Double> times) {
        if (!times.stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Every measured time must be finite.");
        }
        return List.copyOf(times);
    }

    private TimeShape copy(Consumer<TimeShape> change) {
        TimeShape copy = new TimeShape();
        copy.kind = kind;
        copy.numbers = numbers;
        copy.values = values;
        copy.d0 = d0;
        copy.d1 = d1;
        change.accept(copy);
        return copy;
    }

    private List<@Nullable Object> parts() {
        return Arrays.<@Nullable Object>asList(kind, numbers, values, d0, d1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeShape that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "TimeShape" + parts();
    }
}
