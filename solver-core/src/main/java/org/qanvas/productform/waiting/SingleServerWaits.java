package org.qanvas.productform.waiting;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;

/**
 * At a single server, an arrival waits with the probability U and for Q services, where U and Q are the utilization and the queue length
 * in the network that it finds. Time: one solve for each closed chain, whatever the number of queues.
 *
 * @param oneSolve what the solver estimates for the whole network
 */
record SingleServerWaits(Reduction reduction, Solver solver, Cost oneSolve) implements WaitSource {
    /** Before each solve, its network is reduced and estimated. */
    private static final double SETUP_SECONDS = 7e-4;

    @Override
    public boolean takes(Arrival arrival) {
        return reduction.network().rates().get(arrival.station()).isFixed();
    }

    @Override
    public Cost cost(List<Arrival> arrivals, Run run) {
        return new Cost(
                (oneSolve.seconds() + SETUP_SECONDS)
                        * (double) arrivals.stream()
                                .mapToInt(Arrival::chain)
                                .distinct()
                                .count(),
                oneSolve.bytes());
    }

    @Override
    public void find(List<Arrival> arrivals, Run run, BiConsumer<Arrival, Wait> found) {
        arrivals.stream().collect(Collectors.groupingBy(Arrival::chain)).forEach((chain, own) -> {
            Reduction fewer = reduction.withoutOneJob(chain, run);
            Means means = solve(fewer.closed(), run);
            own.forEach(arrival -> found.accept(arrival, in(fewer, means, arrival.station())));
        });
    }

    private Means solve(ClosedNetwork closed, Run run) {
        if (closed.chains() == 0) {
            return new Means(closed);
        }
        solver.estimate(closed, run).require(run.options());
        return solver.solve(closed, run).completed(closed, true);
    }

    /** The wait of a job that finds a solved network as it is. Under an open load ρ, q closed jobs make (q + ρ)/(1 − ρ) in all. */
    static Wait in(Reduction reduction, Means means, int station) {
        Network network = reduction.network();
        double closedLoad = 0;
        for (int r = 0; r < network.chains().size(); r++) {
            closedLoad += reduction.chain(r) < 0
                    ? 0
                    : means.throughput[reduction.chain(r)]
                            * network.chains().get(r).demand(station);
        }
        double closedJobs = reduction.station(station) < 0
                ? 0
                : Arrays.stream(means.queue[reduction.station(station)]).sum();
        double openLoad = network.openLoad(station);
        int copies = network.copies(station);
        return new Wait((closedLoad + openLoad) / copies, (closedJobs + openLoad) / (copies - openLoad));
    }
}
