package org.qanvas.productform.waiting;

import java.util.List;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.states.OneCopy;

/** The parts of a {@link Wait} as functions of the closed jobs that an arrival finds at a station, over all its copies. */
record WaitByJobs(double[] probability, double[] perWork) {
    private static final double NANOS_PER_JOB = 20;

    /** Spreading the jobs over the copies takes a term for each total and each part of it. */
    private static final double NANOS_PER_PAIR_OF_JOBS = 3;

    static WaitByJobs at(Reduction reduction, int station, Run run) {
        Network network = reduction.network();
        int jobs = network.capacity(station);
        WaitByJobs one = ofOneCopy(network, station, jobs);
        if (network.copies(station) == 1) {
            return one;
        }
        double[][] means =
                new OneCopy(reduction, station, jobs, run).meansByTotal(List.of(one.probability, one.perWork), run);
        return new WaitByJobs(means[0], means[1]);
    }

    /** The same by the closed jobs at the arrival's own copy, up to so many. */
    static WaitByJobs ofOneCopy(Network network, int station, int jobs) {
        Servers servers = Servers.of(network, station, jobs);
        return new WaitByJobs(servers.allBusy(), servers.waitPerWork());
    }

    static Cost cost(Network network, int station) {
        double jobs = network.capacity(station);
        return Cost.ofNanos(
                jobs * (NANOS_PER_JOB + (network.copies(station) > 1 ? NANOS_PER_PAIR_OF_JOBS * jobs : 0)), 0);
    }

    /** The wait of the arrivals that find the closed jobs in some distribution. */
    Wait over(double[] found) {
        double waiting = 0;
        double wait = 0;
        for (int n = 0; n < found.length; n++) {
            waiting += found[n] * probability[n];
            wait += found[n] * perWork[n];
        }
        return new Wait(waiting, wait);
    }
}
