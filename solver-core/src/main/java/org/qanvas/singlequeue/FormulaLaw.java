package org.qanvas.singlequeue;

import java.util.function.DoubleUnaryOperator;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;

/** A distribution of times whose function is quick to evaluate. A quantile takes 63 values of it. */
final class FormulaLaw implements TimeLaw {
    /** Nothing is left of any tail at this multiple of the scale, and longer times could overflow a formula. */
    private static final double ENDLESS = 1e100;

    private final DoubleUnaryOperator function;
    private final double end;

    /** The function is asked for times from 0 on. The scale is a typical time. */
    FormulaLaw(DoubleUnaryOperator function, double scale) {
        this.function = function;
        end = ENDLESS * scale;
    }

    @Override
    public double atMost(double time, Run run) {
        if (time < 0) {
            return 0;
        }
        return time >= end ? 1 : Math.min(1, function.applyAsDouble(time));
    }

    /** Positive doubles have the order of their bits, so halving those finds a jump exactly, at any scale. */
    @Override
    public double quantile(double share, Run run) {
        long tooShort = -1;
        long enough = Double.doubleToLongBits(end);
        while (enough - tooShort > 1) {
            run.check();
            long middle = tooShort + (enough - tooShort) / 2;
            if (atMost(Double.longBitsToDouble(middle), run) < share) {
                tooShort = middle;
            } else {
                enough = middle;
            }
        }
        return Double.longBitsToDouble(enough);
    }
}
