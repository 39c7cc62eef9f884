package org.qanvas.singlequeue;

import java.util.Optional;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.shape.Transform;
import org.qanvas.solution.SolverRefusal;

/**
 * G/M/c. Let φ be the transform of the time between arrivals, stretched to mean 1. The root σ of σ = φ((1 − σ) / ρ) is the ratio by which the
 * probabilities of long queues fall. A job waits with probability 1 / (1 + (1 − σ)·U), and then for a mean of E[S] / (c·(1 − σ)).
 *
 * <p>With φⱼ = φ(j/a), U is the sum over j from 1 to c of C(c, j)·∏ᵢ≤ⱼ((1 − φᵢ) / φᵢ)·(c·(1 − φⱼ) − j) / ((1 − φⱼ)·(c·(1 − σ) − j)). The last
 * quotient is 0/0 near one j, so it is taken as a divided difference of φ, which is positive. It costs 3c values of the transform at most.
 *
 * @param root σ
 * @param gap 1 − σ, which keeps its digits at a load near 1
 */
record Takacs(LoneQueue queue, Transform transform, double root, double gap, double waitProbability)
        implements ClosedForm {
    /** A step of Newton's method below this share of the root is rounding. */
    private static final double SETTLED = 1e-15;

    /** A load per server below this leaves the range in which the transform's differences can be written. */
    private static final double LEAST_LOAD = 1e-100;

    static Takacs of(LoneQueue queue, Run run) {
        if (queue.loadPerServer() < LEAST_LOAD) {
            throw new SolverRefusal(
                    Cause.IMPRECISE, Element.station(queue.name()), "it can't keep its precision at so low a load");
        }
        Transform transform = queue.arrivals().transform();
        double argument = argumentOfRoot(queue, transform, run);
        double gap = Math.min(1, queue.loadPerServer() * argument);
        return new Takacs(
                queue, transform, transform.at(argument), gap, 1 / (1 + gap * sum(queue, transform, argument, run)));
    }

    /**
     * The x = (1 − σ) / ρ at which (1 − φ(x)) / x = ρ. The left side is convex and falls, so Newton's method climbs to it from 0. At a high
     * load both sides are taken from 1 in forms that don't subtract.
     */
    private static double argumentOfRoot(LoneQueue queue, Transform transform, Run run) {
        double load = queue.loadPerServer();
        double idleShare = queue.idleShare();
        double x = 2 * idleShare / (1 + queue.arrivals().scv());
        double step;
        do {
            run.check();
            double miss = load < idleShare
                    ? transform.firstDifference(x) - load
                    : idleShare - x * transform.secondDifference(0, x);
            step = miss / transform.secondDifference(x, x);
            x += step;
        } while (step > SETTLED * x);
        return x;
    }

    /** U; infinite if the probability of waiting underflows. */
    private static double sum(LoneQueue queue, Transform transform, double argument, Run run) {
        int servers = queue.servers();
        double load = queue.load();
        double product = 1;
        double sum = 0;
        for (int j = 1; j <= servers && product >= Double.MIN_NORMAL && Double.isFinite(sum); j++) {
            run.check();
            double x = j / load;
            double difference = transform.firstDifference(x);
            product *= (servers - j + 1) / load * difference / transform.at(x);
            sum += product * (transform.secondDifference(x, argument) / difference) * servers / load;
        }
        return sum;
    }

    @Override
    public double waitingTime(JobClass own) {
        return waitProbability * own.service() / (queue.servers() * gap);
    }

    @Override
    public Optional<JobCount> jobs() {
        return Optional.of(new RenewalCount(this));
    }

    @Override
    public Optional<TimeLaw> waitingTimes(Run run) {
        return ExponentialWait.at(queue, waitProbability, gap).map(ExponentialWait::waitingTimes);
    }

    @Override
    public Optional<TimeLaw> responseTimes(JobClass own, Run run) {
        return ExponentialWait.at(queue, waitProbability, gap).map(ExponentialWait::responseTimes);
    }
}
