package org.qanvas.singlequeue;

import java.util.Optional;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;

/**
 * M/G/c/c, in which a job that finds no free server is lost. Only the mean service time matters. For an offered load a, the lost share
 * follows from B(0) = 1 and B(n) = a·B(n − 1) / (n + a·B(n − 1)), in c steps that subtract nothing.
 *
 * @param lostShare B(c)
 * @param admittedShare 1 − B(c)
 */
record ErlangB(LoneQueue queue, double lostShare, double admittedShare) implements ClosedForm {
    static ErlangB of(LoneQueue queue) {
        int places = queue.rules().capacity();
        double overflow = queue.load() * loss(places - 1, queue.load());
        return new ErlangB(queue, overflow / (places + overflow), places / (places + overflow));
    }

    /** B for some servers and an offered load. */
    static double loss(int servers, double load) {
        double loss = 1;
        for (int n = 1; n <= servers && loss > 0; n++) {
            loss = load * loss / (n + load * loss);
        }
        return loss;
    }

    @Override
    public double waitingTime(JobClass own) {
        return 0;
    }

    @Override
    public double waitProbability() {
        return 0;
    }

    @Override
    public Optional<JobCount> jobs() {
        return Optional.of(ErlangCount.withoutLine(queue));
    }

    @Override
    public Optional<TimeLaw> waitingTimes(Run run) {
        return Optional.of(new FormulaLaw(time -> 1, queue.service()));
    }

    @Override
    public Optional<TimeLaw> responseTimes(JobClass own, Run run) {
        return Optional.of(new FormulaLaw(time -> own.shape().cumulative(time / own.service()), own.service()));
    }
}
