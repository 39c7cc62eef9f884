package org.qanvas.shape;

import java.util.function.ToDoubleFunction;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;

/** Checks a shape as it is written, and makes its distribution. */
public final class TimeDistributions {
    private TimeDistributions() {}

    /**
     * The distribution of a shape.
     *
     * @param values evaluates the shape's numbers
     * @param what the shape in words, such as "The shape at 'Disk'", with which a message begins
     * @throws ModelException for the owner, with the remedy
     */
    public static TimeDistribution of(TimeShape shape, ToDoubleFunction<Quantity> values, Element owner, String what) {
        if (shape.kind() == ShapeKind.EXPONENTIAL) {
            return TimeDistribution.EXPONENTIAL;
        }
        throw new ModelException(Cause.UNSUPPORTED, owner, what + " is " + shape.kind() + ". Make it exponential.");
    }
}
