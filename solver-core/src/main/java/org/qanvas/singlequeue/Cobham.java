package org.qanvas.singlequeue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.qanvas.model.PriorityRule;
import org.qanvas.network.StationRules;

/**
 * Priorities under Poisson arrivals. For one level, let σ₊ be the load of the levels above it, and σ that with its own. Without preemption,
 * Wq = W₀ / ((1 − σ₊)(1 − σ)), where W₀ is the work left of the job in service; at c exponential servers it is C·E[S] / c, with {@link ErlangC}'s C.
 * With preemption, W₀ counts only this level and those above, and interruptions add E[S]·σ₊ / (1 − σ₊).
 *
 * @param levels the highest priority first
 */
record Cobham(LoneQueue queue, double waitProbability, List<Level> levels) implements ClosedForm {
    /**
     * The classes of one priority.
     *
     * @param loadAbove σ₊
     * @param load σ
     * @param idleAbove 1 − σ₊
     * @param idle 1 − σ
     * @param residualWork the W₀ that it waits for
     */
    record Level(int priority, double loadAbove, double load, double idleAbove, double idle, double residualWork) {}

    /** Refuses the combinations of priorities, servers and orders that have no closed form. */
    static void requireFormulaFor(LoneQueue queue) {
        String at = ", unlike '" + queue.name() + "'";
        if (queue.servers() > 1 && (preempts(queue) || !LoneQueue.areMemorylessAlike(queue.classes()))) {
            throw queue.refusal(
                    "it takes priorities at several servers only without preemption, and with exponential service times of one mean"
                            + at);
        }
        if (queue.rules().order().isSymmetric() && !preempts(queue)) {
            throw queue.refusal("it takes lcfs with priorities only if they are preemptive too" + at);
        }
        // Under the other orders, a job may start while an earlier one of its level is half done.
        boolean isInTurn = queue.rules().order() == StationRules.Order.FIRST_COME
                || queue.rules().order() == StationRules.Order.LAST_COME_PREEMPTIVE;
        if (preempts(queue)
                && !isInTurn
                && priorities(queue)
                        .skip(1)
                        .anyMatch(priority ->
                                !LoneQueue.areMemorylessAlike(those(queue, own -> own.priority() == priority)))) {
            throw queue.refusal(
                    "it takes preemptive priorities under this discipline only if each lower one has exponential service times of one mean"
                            + at);
        }
    }

    static Cobham of(LoneQueue queue) {
        double waitProbability =
                queue.servers() == 1 ? queue.load() : ErlangC.of(queue).waitProbability();
        return new Cobham(
                queue,
                waitProbability,
                priorities(queue)
                        .map(priority -> level(queue, priority, waitProbability))
                        .toList());
    }

    private static Level level(LoneQueue queue, int priority, double waitProbability) {
        List<JobClass> above = those(queue, own -> own.priority() > priority);
        List<JobClass> ownAndAbove = those(queue, own -> own.priority() >= priority);
        List<JobClass> inTheWay =
                !preempts(queue) ? queue.classes() : queue.rules().order().isSymmetric() ? above : ownAndAbove;
        return new Level(
                priority,
                sum(above, JobClass::load) / queue.servers(),
                sum(ownAndAbove, JobClass::load) / queue.servers(),
                queue.idleShareAfter(above),
                queue.idleShareAfter(ownAndAbove),
                queue.servers() == 1
                        ? sum(inTheWay, JobClass::residualWork)
                        : waitProbability * queue.service() / queue.servers());
    }

    static boolean preempts(LoneQueue queue) {
        return queue.rules().priority() == PriorityRule.PREEMPTIVE;
    }

    Level levelOf(JobClass own) {
        return levels.stream()
                .filter(level -> level.priority() == own.priority())
                .findFirst()
                .orElseThrow();
    }

    /**
     * Under preemptive last come, first served, a job waits for no earlier one of its level, and every later one interrupts it. Processor
     * sharing has the same means at the top level, and wherever a level's jobs are exponential and alike.
     */
    @Override
    public double waitingTime(JobClass own) {
        Level level = levelOf(own);
        double beforeService = level.residualWork() / (level.idleAbove() * level.idle());
        if (!preempts(queue)) {
            return beforeService;
        }
        return beforeService
                + own.service()
                        * (queue.rules().order().isSymmetric()
                                ? level.load() / level.idle()
                                : level.loadAbove() / level.idleAbove());
    }

    /** The order of service changes nothing about the number of jobs if they are all alike. */
    @Override
    public Optional<JobCount> jobs() {
        return LoneQueue.areMemorylessAlike(queue.classes())
                ? Optional.of(ErlangCount.withLine(queue))
                : Optional.empty();
    }

    private static Stream<Integer> priorities(LoneQueue queue) {
        return queue.classes().stream().map(JobClass::priority).distinct().sorted(Comparator.reverseOrder());
    }

    private static List<JobClass> those(LoneQueue queue, Predicate<JobClass> condition) {
        return queue.classes().stream().filter(condition).toList();
    }

    private static double sum(List<JobClass> classes, ToDoubleFunction<JobClass> part) {
        return classes.stream().mapToDouble(part).sum();
    }
}
