package org.qanvas.singlequeue;

import java.util.Optional;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;

/**
 * M/G/1 in any order that neither interrupts a service nor looks at its length: Wq = W₀ / (1 − ρ) for every class, where
 * W₀ = Σ λ·E[S²] / 2 is the work that an arrival finds left of the job in service.
 *
 * @param residualWork W₀
 * @param idleShare 1 − ρ
 */
record PollaczekKhinchine(LoneQueue queue, double residualWork, double idleShare) implements ClosedForm {
    static PollaczekKhinchine of(LoneQueue queue) {
        return new PollaczekKhinchine(
                queue,
                queue.classes().stream().mapToDouble(JobClass::residualWork).sum(),
                queue.idleShare());
    }

    @Override
    public double waitingTime(JobClass own) {
        return residualWork / idleShare;
    }

    @Override
    public double waitProbability() {
        return queue.load();
    }

    @Override
    public Optional<JobCount> jobs() {
        return Optional.of(new DepartureCount(queue));
    }

    @Override
    public Optional<TimeLaw> waitingTimes(Run run) {
        return timesWith(Optional.empty(), run);
    }

    @Override
    public Optional<TimeLaw> responseTimes(JobClass own, Run run) {
        return timesWith(Optional.of(own), run);
    }

    /** The distribution of the wait, and of a class's service after it if one is given. */
    private Optional<TimeLaw> timesWith(Optional<JobClass> served, Run run) {
        if (!queue.isFirstCome()) {
            return Optional.empty();
        }
        return PhaseTypeWait.at(queue, served)
                .or(() -> FixedServiceWait.at(queue, run)
                        .map(wait ->
                                wait.followedBy(served.map(JobClass::service).orElse(0.0))))
                .or(() -> SmoothServiceWait.at(queue, served));
    }
}
