package org.qanvas.network;

import java.util.Arrays;
import java.util.List;
import org.qanvas.expression.Expression;
import org.qanvas.expression.Formula;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;

/** A compiled function of the state, which reads the counts at its {@code coordinates}, in that order. */
public record Measure(String name, List<Coordinate> coordinates, Formula formula) {
    /** The finite value in a state that can occur. */
    public double at(int[] counts) {
        double value = formula.at(counts);
        if (!Double.isFinite(value)) {
            throw new ModelException(
                    new Element(Element.Type.MEASURE, name),
                    "It has no finite value when the counts it uses are " + Arrays.toString(counts)
                            + ". Guard that case, as in if(n(A) > 0, 1 / n(A), 0).");
        }
        return value;
    }

    /** The condition that this one doesn't hold. */
    public Measure isFalse() {
        return new Measure(name, coordinates, counts -> at(counts) == 0 ? 1 : 0);
    }

    /** Compiles an expression against a model; throws an {@link ExpressionException} that points at a fault. */
    public static Measure compile(String name, String text, Model model) {
        StateScope scope = new StateScope(model, new Parameters(model));
        Formula formula = Expression.parse(text).compile(scope);
        return new Measure(name, scope.coordinates(), formula);
    }
}
