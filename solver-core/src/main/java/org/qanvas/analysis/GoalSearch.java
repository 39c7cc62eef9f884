package org.qanvas.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qanvas.edit.SweepAxis;
import org.qanvas.engine.Refusals;
import org.qanvas.method.Run;
import org.qanvas.method.Stopwatch;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolverRefusal;

/**
 * One search for a goal. Exact values are all solved in turn, since with falling rates no metric need be monotonic.
 * Simulated ones cost too much for that, so a long range is probed and only the stretch where the answer changes is
 * searched. A value is simulated roughly at first, and again more finely for as long as the limit lies near its interval.
 */
final class GoalSearch {
    /** Values are solved in batches, on all cores. The batches double, so that an early answer wastes little work. */
    private static final int FIRST_BATCH = 4;

    private static final int LARGEST_BATCH = 256;

    /** A range of simulated values is probed at this many places. */
    private static final int PROBES = 12;

    private static final Effort ROUGH = new Effort(0.1, 1);

    /** Each further run of a value has an interval this many times as narrow, and this many times the time. */
    private static final double TIGHTENING = 3;

    /** The finest run has this share of the half-width that the options ask for. */
    private static final double FINEST_SHARE = 0.25;

    /** The time that all the finer runs together may take. */
    private static final double MOST_SECONDS_TIGHTENING = 15;

    /** A finer run with less time than this would tell less than the rough one. */
    private static final double LEAST_SECONDS = 0.5;

    /** Each look at a 95 % interval can mislead, so a decision before the last look needs this many half-widths. */
    private static final double EARLY_MARGIN = 1.5;

    /** A run that had no time to settle misses the goal only by this many half-widths, since its start still shows. */
    private static final double UNSETTLED_MARGIN = 4;

    private final GoalSeek goal;
    private final Model model;
    private final Run run;
    private final Run solving;

    /** In the order of the search. */
    private final double[] values;

    private final NavigableMap<Integer, Trial> trials = new ConcurrentSkipListMap<>();

    /** The positions that the search has judged; a batch solves others too. */
    private final NavigableSet<Integer> judged = new TreeSet<>();

    private int batch = FIRST_BATCH;
    private double secondsLeft;
    private boolean simulated;
    private boolean skipped;

    GoalSearch(GoalSeek goal, Model model, Run run) {
        this.goal = goal;
        this.model = model;
        this.run = run;
        solving = new Run(
                goal.metric().aloneIn(run.options()), run.withoutProgress().monitor());
        values = SweepAxis.range(
                        goal.target(),
                        goal.greatest() ? goal.to() : goal.from(),
                        goal.greatest() ? goal.from() : goal.to(),
                        1)
                .values();
        secondsLeft = Math.min(MOST_SECONDS_TIGHTENING, run.options().timeLimitSeconds());
    }

    /** What is known of one value. Its result is not a number if it has none. */
    private record Trial(
            double result,
            Optional<Interval> interval,
            boolean exact,
            String doubts,
            Optional<RuntimeException> failure) {
        boolean isOverloaded() {
            return failure.orElse(null) instanceof ModelException fault
                    && fault.problems().stream()
                            .anyMatch(problem -> problem.details().cause() == Cause.OVERLOAD);
        }

        /** Whether the model makes no sense there, which says nothing about the values beside it. */
        boolean isInvalid() {
            return failure.orElse(null) instanceof ModelException fault
                    && fault.problems().stream()
                            .noneMatch(problem -> problem.details().cause() == Cause.OVERLOAD
                                    || problem.details().cause() == Cause.DEADLOCK);
        }
    }

    GoalSeek.Outcome outcome() {
        int end = values.length;
        int mayMeet = first(0, end, trial -> mayMeet(trial, 1));
        int meets = first(mayMeet, end, trial -> surelyMeets(trial, 1));
        int found = meets < end ? meets : nearest();
        Trial trial = trial(found);
        return new GoalSeek.Outcome(
                meets < end,
                (int) values[found],
                trial.result(),
                judged.stream().map(this::trial).allMatch(Trial::exact),
                trial.interval(),
                undecided(mayMeet, meets),
                skipped,
                trial.doubts(),
                meets < end ? missAt(meets - 1) : Optional.empty(),
                overloaded());
    }

    private Optional<GoalSeek.Miss> missAt(int position) {
        return Optional.ofNullable(trials.get(position))
                .filter(trial -> !Double.isNaN(trial.result()) && !mayMeet(trial, 1))
                .map(trial -> new GoalSeek.Miss((int) values[position], trial.result(), trial.interval()));
    }

    private Optional<GoalSeek.Span> overloaded() {
        return span(judged.stream().takeWhile(position -> trial(position).isOverloaded()));
    }

    private Optional<GoalSeek.Span> span(Stream<Integer> positions) {
        IntSummaryStatistics some =
                positions.mapToInt(position -> (int) values[position]).summaryStatistics();
        return some.getCount() == 0 ? Optional.empty() : Optional.of(new GoalSeek.Span(some.getMin(), some.getMax()));
    }

    /** The span of the values between two positions that weren't found to miss the goal. */
    private Optional<GoalSeek.Span> undecided(int from, int to) {
        return span(judged.subSet(from, to).stream().filter(position -> mayMeet(trial(position), 1)));
    }

    /** The first position from one up to another whose trial passes a test; the latter if there is none. */
    private int first(int from, int to, Predicate<Trial> test) {
        int next = from;
        while (next < to) {
            int stride = simulated ? (to - from + PROBES - 1) / PROBES : 1;
            int probe = Math.min(next + stride, to) - 1;
            Trial trial = judge(probe);
            if (test.test(trial) || trial.isInvalid()) {
                int earlier = first(next, probe, test);
                if (earlier < probe || test.test(trial)) {
                    return earlier;
                }
            } else {
                skipped |= probe > next;
            }
            next = probe + 1;
        }
        return to;
    }

    /** The position that came nearest to the goal. If none had a result, the last one's failure is thrown. */
    private int nearest() {
        return judged.stream()
                .filter(position -> !Double.isNaN(trial(position).result()))
                .min(Comparator.comparingDouble(
                        position -> goal.shortfall(trial(position).result())))
                .orElseThrow(() -> judged.descendingSet().stream()
                        .flatMap(position -> trial(position).failure().stream())
                        .findFirst()
                        .orElseGet(() -> new ModelException(
                                Cause.OUT_OF_RANGE, Element.MODEL, goal.metric() + " has no value in this range.")));
    }

    private Trial judge(int position) {
        if (!judged.add(position)) {
            return trial(position);
        }
        run.progress(judged.last() / (double) values.length);
        Effort effort = new Effort(Math.max(ROUGH.precision(), run.options().precision()), ROUGH.seconds());
        if (!trials.containsKey(position)) {
            solve(position, simulated ? 1 : batch, effort);
            batch = Math.min(LARGEST_BATCH, 2 * batch);
        }
        // A model that is overloaded there misses the goal; one that is too large to solve might meet it.
        if (trial(position).failure().orElse(null) instanceof SolverRefusal refusal) {
            throw Refusals.reworded(
                    refusal, "At " + (int) values[position] + ": " + refusal.getMessage() + " Narrow the range.");
        }
        simulated |= trial(position).interval().isPresent();
        tighten(position, effort);
        return trial(position);
    }

    private void tighten(int position, Effort rough) {
        double finest = FINEST_SHARE * run.options().precision();
        Effort effort = rough;
        while (isOpen(trial(position)) && effort.precision() > finest && secondsLeft > LEAST_SECONDS) {
            effort = new Effort(
                    Math.max(finest, effort.precision() / TIGHTENING),
                    Math.min(secondsLeft / 2, effort.seconds() * TIGHTENING));
            Trial before = trial(position);
            Stopwatch stopwatch = new Stopwatch();
            solve(position, 1, effort);
            secondsLeft -= stopwatch.seconds();
            if (tellsLess(trial(position), before)) {
                trials.put(position, before);
                return;
            }
        }
    }

    /** A finer run that was short of time can tell less than the one before it. */
    private static boolean tellsLess(Trial later, Trial earlier) {
        return later.failure().orElse(null) instanceof SolverRefusal
                || (!later.doubts().isEmpty() && earlier.doubts().isEmpty());
    }

    private boolean isOpen(Trial trial) {
        return mayMeet(trial, EARLY_MARGIN) && !surelyMeets(trial, EARLY_MARGIN);
    }

    private boolean mayMeet(Trial trial, double margin) {
        return shortfalls(trial, margin).anyMatch(shortfall -> shortfall <= 0);
    }

    /** A run that hadn't settled proves nothing, since its queues may still have been growing. */
    private boolean surelyMeets(Trial trial, double margin) {
        return trial.doubts().isEmpty() && shortfalls(trial, margin).allMatch(shortfall -> shortfall <= 0);
    }

    /** The shortfalls at both ends of a trial's interval, stretched by a factor. */
    private DoubleStream shortfalls(Trial trial, double margin) {
        double result = trial.result();
        double stretch = trial.doubts().isEmpty() ? margin : UNSETTLED_MARGIN;
        return trial.interval()
                .map(known -> DoubleStream.of(known.low(), known.high()).map(end -> result + stretch * (end - result)))
                .orElseGet(() -> DoubleStream.of(result))
                .map(goal::shortfall);
    }

    private void solve(int start, int count, Effort effort) {
        double[] some = Arrays.copyOfRange(values, start, Math.min(values.length, start + count));
        // Once a batch meets a simulation, the rest of it is left to the probes.
        AtomicBoolean cheap = new AtomicBoolean(true);
        new Sweep(model, List.of(new SweepAxis(goal.target(), some)))
                .run(solving, effort, index -> index == 0 || cheap.get(), point -> {
                    Trial trial = trialOf(point);
                    trials.put(start + point.index(), trial);
                    cheap.compareAndSet(true, trial.interval().isEmpty());
                });
    }

    private Trial trialOf(Sweep.Point point) {
        Optional<Solution> solution = point.solution();
        Optional<Interval> interval = solution.flatMap(goal.metric()::interval);
        return new Trial(
                solution.map(goal.metric()::in).orElse(OptionalDouble.empty()).orElse(Double.NaN),
                interval,
                interval.isEmpty() && solution.map(Solution::exact).orElse(true),
                point.doubts(),
                point.failure());
    }

    private Trial trial(int position) {
        return requireNonNull(trials.get(position));
    }
}
