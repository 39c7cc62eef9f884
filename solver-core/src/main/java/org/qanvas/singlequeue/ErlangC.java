package org.qanvas.singlequeue;

import java.util.Optional;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;

/**
 * M/M/c in any order of service. A job waits with probability C = B / (1 − ρ + ρ·B), where B is {@link ErlangB}'s lost share, and
 * Wq = C·E[S] / (c·(1 − ρ)). Under processor sharing and preemptive last come, first served the same holds for any shapes, and each
 * class waits in proportion to its own service time.
 *
 * @param loss B
 * @param waitProbability C
 * @param idleShare 1 − ρ
 */
record ErlangC(LoneQueue queue, double loss, double waitProbability, double idleShare) implements ClosedForm {
    static ErlangC of(LoneQueue queue) {
        double loss = ErlangB.loss(queue.servers(), queue.load());
        double idleShare = queue.idleShare();
        return new ErlangC(queue, loss, loss / (idleShare + queue.loadPerServer() * loss), idleShare);
    }

    @Override
    public double waitingTime(JobClass own) {
        return waitProbability * own.service() / (queue.servers() * idleShare);
    }

    @Override
    public Optional<JobCount> jobs() {
        return Optional.of(ErlangCount.withLine(queue));
    }

    @Override
    public Optional<TimeLaw> waitingTimes(Run run) {
        return ExponentialWait.at(queue, waitProbability, idleShare).map(ExponentialWait::waitingTimes);
    }

    @Override
    public Optional<TimeLaw> responseTimes(JobClass own, Run run) {
        return ExponentialWait.at(queue, waitProbability, idleShare).map(ExponentialWait::responseTimes);
    }
}
