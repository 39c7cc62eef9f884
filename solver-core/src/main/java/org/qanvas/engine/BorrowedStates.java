package org.qanvas.engine;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.StateVisitor;
import org.qanvas.method.States;
import org.qanvas.method.TimeLaw;
import org.qanvas.model.Cause;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolverRefusal;

/** A closed form's result, which passes the questions about states that it has no formula for to the next method. Thread-safe. */
final class BorrowedStates implements Solved, States {
    private final Solved solved;
    private final Function<Run, Solved> next;
    private volatile @Nullable Solved lender;

    /** {@code next} solves the network again, once that is needed. */
    BorrowedStates(Solved solved, Function<Run, Solved> next) {
        this.solved = solved;
        this.next = next;
    }

    private Solved lender(Run run) {
        Solved known = lender;
        if (known == null) {
            known = next.apply(run.with(run.options()).timed());
            lender = known;
        }
        return known;
    }

    @Override
    public Network network() {
        return solved.network();
    }

    @Override
    public Solution means() {
        return solved.means();
    }

    @Override
    public States states() {
        return this;
    }

    /** The other method gives the whole solution, so that its intervals come with any states that it simulates. */
    @Override
    public Solution solution(Run run) {
        return answer(source -> source.solution(run), true, run);
    }

    @Override
    public Optional<TimeLaw> responseTimes(int chain, Run run) {
        return solved.responseTimes(chain, run);
    }

    @Override
    public Optional<TimeLaw> waitingTimes(int station, Run run) {
        return solved.waitingTimes(station, run);
    }

    private <T> T answer(Function<Solved, T> question, boolean hasIntervals, Run run) {
        try {
            return question.apply(solved);
        } catch (SolverRefusal refusal) {
            if (!refusal.cause().equals(Cause.UNSUPPORTED)
                    || !(hasIntervals || lender(run).means().exact())) {
                throw refusal;
            }
            return question.apply(lender(run));
        }
    }

    private <T> T exactly(Function<States, T> question, Run run) {
        return answer(source -> question.apply(source.states()), false, run);
    }

    @Override
    public void requireAffordable(Run run) {}

    @Override
    public Distribution distribution(int station, Run run) {
        return exactly(states -> states.distribution(station, run), run);
    }

    @Override
    public JointDistribution joint(Run run) {
        return exactly(states -> states.joint(run), run);
    }

    @Override
    public double expectation(Measure measure, Run run) {
        return exactly(states -> states.expectation(measure, run), run);
    }

    @Override
    public Availability availability(Measure condition, Run run) {
        return exactly(states -> states.availability(condition, run), run);
    }

    @Override
    public void forEach(Measure measure, double allowed, Run run, StateVisitor visitor) {
        exactly(
                states -> {
                    states.forEach(measure, allowed, run, visitor);
                    return states;
                },
                run);
    }

    @Override
    public Cost cost(Measure measure, double allowed, Run run) {
        return exactly(states -> states.cost(measure, allowed, run), run);
    }
}
