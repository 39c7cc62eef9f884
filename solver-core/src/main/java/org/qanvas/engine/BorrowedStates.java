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
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** Means from a method that has no states for this network, with the states of the next method that takes it. Thread-safe. */
final class BorrowedStates implements Solved, States {
    private final Solved solved;
    private final Function<Run, Solved> next;
    private volatile @Nullable Solved lender;

    private BorrowedStates(Solved solved, Function<Run, Solved> next) {
        this.solved = solved;
        this.next = next;
    }

    /** {@code next} solves the network again, once a question about states is asked. */
    static Solved ifLacking(Solved solved, Function<Run, Solved> next) {
        try {
            solved.states();
            return solved;
        } catch (SolverRefusal none) {
            return new BorrowedStates(solved, next);
        }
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
        return run.options().distributions() || run.options().joint() != SolveOptions.Joint.NONE
                ? lender(run).solution(run)
                : solved.solution(run);
    }

    @Override
    public Optional<TimeLaw> responseTimes(int chain, Run run) {
        return solved.responseTimes(chain, run);
    }

    @Override
    public Optional<TimeLaw> waitingTimes(int station, Run run) {
        return solved.waitingTimes(station, run);
    }

    /** These answers have no place for an interval. */
    private States exactStates(Run run) {
        Solved other = lender(run);
        return other.means().exact() ? other.states() : solved.states();
    }

    @Override
    public void requireAffordable(Run run) {}

    @Override
    public Distribution distribution(int station, Run run) {
        return exactStates(run).distribution(station, run);
    }

    @Override
    public JointDistribution joint(Run run) {
        return exactStates(run).joint(run);
    }

    @Override
    public double expectation(Measure measure, Run run) {
        return exactStates(run).expectation(measure, run);
    }

    @Override
    public Availability availability(Measure condition, Run run) {
        return exactStates(run).availability(condition, run);
    }

    @Override
    public void forEach(Measure measure, double allowed, Run run, StateVisitor visitor) {
        exactStates(run).forEach(measure, allowed, run, visitor);
    }

    @Override
    public Cost cost(Measure measure, double allowed, Run run) {
        return exactStates(run).cost(measure, allowed, run);
    }
}
