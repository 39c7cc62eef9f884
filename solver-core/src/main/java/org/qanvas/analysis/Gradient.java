package org.qanvas.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.qanvas.network.Slopes;

/** A result, and its derivative in any input. The arithmetic follows the chain rule. */
record Gradient(double value, ToDoubleFunction<Slopes> slope) {
    static final Gradient ZERO = constant(0);

    static Gradient constant(double value) {
        return new Gradient(value, slopes -> 0);
    }

    static Gradient sum(List<Gradient> terms) {
        return new Gradient(
                terms.stream().mapToDouble(Gradient::value).sum(),
                slopes -> terms.stream().mapToDouble(term -> term.along(slopes)).sum());
    }

    double along(Slopes slopes) {
        return slope.applyAsDouble(slopes);
    }

    Gradient minus(Gradient other) {
        return new Gradient(value - other.value, slopes -> along(slopes) - other.along(slopes));
    }

    Gradient times(Gradient other) {
        return new Gradient(value * other.value, slopes -> along(slopes) * other.value + value * other.along(slopes));
    }

    Gradient over(Gradient other) {
        double quotient = value / other.value;
        return new Gradient(quotient, slopes -> (along(slopes) - quotient * other.along(slopes)) / other.value);
    }
}
