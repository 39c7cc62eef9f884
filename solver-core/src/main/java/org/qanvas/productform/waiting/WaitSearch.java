package org.qanvas.productform.waiting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.solution.SolverRefusal;

/** Tries the sources of waits, the cheaper first, as long as their estimates together stay within a run's limits. */
final class WaitSearch {
    private final List<Arrival> arrivals;
    private final Run run;
    private final Map<Arrival, Wait> found;
    private double spentSeconds;

    /** A source, the arrivals that it is to serve, and what that costs. */
    private record Step(WaitSource source, List<Arrival> arrivals, Cost cost) {}

    /** A search that puts what it finds into a map. */
    WaitSearch(List<Arrival> arrivals, Run run, Map<Arrival, Wait> found) {
        this.arrivals = arrivals;
        this.run = run;
        this.found = found;
    }

    /**
     * Finds what it can.
     *
     * @param general a source that takes every arrival
     * @param special sources of which each arrival gets the first that takes it
     * @param evenSome whether to start where the limits allow only some of the waits
     */
    void with(WaitSource general, List<WaitSource> special, boolean evenSome) {
        List<Step> steps = new ArrayList<>();
        List<Arrival> rest = new ArrayList<>(arrivals);
        for (WaitSource source : special) {
            steps.add(step(source, rest.stream().filter(source::takes).toList()));
            rest.removeIf(source::takes);
        }
        Cost together = steps.stream().map(Step::cost).reduce(rest.isEmpty() ? Cost.FREE : Cost.IMPOSSIBLE, Cost::plus);
        Step whole = step(general, arrivals);
        if (Cost.preference(run.options()).compare(whole.cost(), together) <= 0 && take(whole)) {
            return;
        }
        if (!evenSome && !together.fits(run.options())) {
            return;
        }
        steps.forEach(this::take);
        take(step(
                general,
                arrivals.stream().filter(arrival -> !found.containsKey(arrival)).toList()));
    }

    private Step step(WaitSource source, List<Arrival> own) {
        return new Step(source, own, own.isEmpty() ? Cost.FREE : source.cost(own, run));
    }

    /** Takes a step if it fits, and tells whether it came to its end. */
    private boolean take(Step step) {
        if (step.arrivals().isEmpty()
                || !step.cost().plus(new Cost(spentSeconds, 0)).fits(run.options())) {
            return false;
        }
        spentSeconds += step.cost().seconds();
        try {
            step.source().find(step.arrivals(), run, found::put);
            return true;
        } catch (SolverRefusal refused) {
            return false;
        }
    }
}
