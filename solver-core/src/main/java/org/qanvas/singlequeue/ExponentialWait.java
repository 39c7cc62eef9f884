package org.qanvas.singlequeue;

import java.util.Optional;
import org.qanvas.method.TimeLaw;
import org.qanvas.shape.Decay;

/**
 * The wait at exponential servers under first come, first served: none, or with some probability an exponential time.
 *
 * @param rate the rate θ = c·μ·(1 − σ) of that time, where σ is the ratio by which the probabilities of long queues fall
 * @param service the mean 1/μ of a service
 */
record ExponentialWait(double probability, double rate, double service) {
    /** Absent under another order of service. The gap is 1 − σ. */
    static Optional<ExponentialWait> at(LoneQueue queue, double probability, double gap) {
        return queue.isFirstCome()
                ? Optional.of(
                        new ExponentialWait(probability, queue.servers() * gap / queue.service(), queue.service()))
                : Optional.empty();
    }

    TimeLaw waitingTimes() {
        return new FormulaLaw(time -> 1 - probability - probability * Math.expm1(-rate * time), 1 / rate);
    }

    /** The sum of two exponential times has the distribution μt·θt times a divided difference of e⁻ᵘ, also where μ = θ. */
    TimeLaw responseTimes() {
        return new FormulaLaw(time -> atMost(time / service, rate * time), service);
    }

    private double atMost(double services, double waits) {
        return -(1 - probability) * Math.expm1(-services)
                + probability * services * (waits * Decay.secondDifference(services, waits));
    }
}
