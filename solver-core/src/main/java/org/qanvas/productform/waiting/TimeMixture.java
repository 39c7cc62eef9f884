package org.qanvas.productform.waiting;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;
import org.qanvas.model.Cause;
import org.qanvas.solution.SolverRefusal;

/**
 * One of some times, each with a probability. A quantile comes from bisection, since a distribution may jump.
 *
 * @param error a bound on the absolute error of any probability; 0 if even the smallest keep their digits
 */
record TimeMixture(List<Part> parts, double error) implements TimeLaw {
    /** The relative error that a {@link TimeLaw} may have. */
    private static final double PROMISED = 1e-6;

    /** They narrow a bracket of a factor of 2 to 1e-11. */
    private static final int HALVINGS = 36;

    record Part(double weight, PlainTime time) {}

    static TimeMixture of(PlainTime time, double error) {
        return new TimeMixture(List.of(new Part(1, time)), error);
    }

    @Override
    public double atMost(double time, Run run) {
        if (time < 0) {
            return 0;
        }
        double probability = Math.min(1, mean(part -> part.atMost(time)));
        if (error > PROMISED * probability) {
            throw imprecise();
        }
        return probability;
    }

    @Override
    public double quantile(double share, Run run) {
        if (error > 0 && error >= Math.min(share, 1 - share)) {
            throw imprecise();
        }
        double time = search(share + error, run);
        if (error > 0 && search(share - error, run) < (1 - PROMISED) * time) {
            throw imprecise();
        }
        return time;
    }

    private double search(double share, Run run) {
        DoublePredicate isReached = share < 1 - share
                ? time -> mean(part -> part.atMost(time)) >= share
                : time -> mean(part -> part.beyond(time)) <= 1 - share;
        if (isReached.test(0)) {
            return 0;
        }
        double late = mean(PlainTime::scale);
        while (!isReached.test(late) && late < Double.MAX_VALUE / 2) {
            late *= 2;
        }
        while (isReached.test(late / 2)) {
            late /= 2;
        }
        double early = late / 2;
        for (int i = 0; i < HALVINGS; i++) {
            run.check();
            double middle = (early + late) / 2;
            if (isReached.test(middle)) {
                late = middle;
            } else {
                early = middle;
            }
        }
        return late;
    }

    private double mean(ToDoubleFunction<PlainTime> function) {
        return parts.stream()
                .mapToDouble(part -> part.weight() * function.applyAsDouble(part.time()))
                .sum();
    }

    private static SolverRefusal imprecise() {
        return new SolverRefusal(
                Cause.IMPRECISE, "it would lose precision in a time's distribution, so far out in so large a network");
    }
}
