package org.qanvas.productform.waiting;

import java.util.Arrays;
import org.qanvas.method.Run;
import org.qanvas.network.RateCurve;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.states.StateQueries;

/**
 * The distribution of the closed jobs that some arrivals find at one copy of a queue.
 *
 * @param error a bound on the errors of all probabilities together; 0 if even the smallest keep their digits
 */
record Found(double[] probabilities, double error) {
    /** What the jobs of all chains find, where they have the same service time. */
    static Found byAll(Reduction reduction, StateQueries states, int station, Run run) {
        double[] present = states.closedJobsAtOneCopy(station, run);
        RateCurve rates = reduction.ratesOfOneCopy(station);
        double openLoad =
                reduction.network().openLoad(station) / reduction.network().copies(station);
        double load = Arrays.stream(flows(present, rates, openLoad)).sum();
        double error = states.closedJobsError(station, run);
        return new Found(
                leftBehind(present, rates, openLoad), error == 0 ? 0 : 2 * error * (rates.peak() + openLoad) / load);
    }

    /** What the jobs of one chain find. */
    static Found by(Arrival arrival, Reduction reduction, StateQueries states, Run run) {
        StateQueries seen = states;
        if (!arrival.isFromOutside()) {
            Reduction fewer = reduction.withoutOneJob(arrival.chain(), run);
            seen = new StateQueries(fewer, new Means(fewer.closed()));
        }
        return new Found(
                seen.closedJobsAtOneCopy(arrival.station(), run), seen.closedJobsError(arrival.station(), run));
    }

    /**
     * What arrivals find, from the distribution over time. As many closed jobs find n others as leave n behind, which is in proportion to
     * p(n + 1)·α(n + 1). Open jobs find p(n).
     */
    static double[] leftBehind(double[] present, RateCurve rates, double openLoad) {
        double[] flows = flows(present, rates, openLoad);
        double load = Arrays.stream(flows).sum();
        return load == 0
                ? new double[] {1}
                : Arrays.stream(flows).map(flow -> flow / load).toArray();
    }

    private static double[] flows(double[] present, RateCurve rates, double openLoad) {
        double[] flows = new double[present.length];
        Arrays.setAll(
                flows, n -> openLoad * present[n] + (n + 1 < present.length ? present[n + 1] * rates.at(n + 1) : 0));
        return flows;
    }
}
