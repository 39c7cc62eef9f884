package org.qanvas.productform.waiting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.productform.solver.contour.NorlundRice;
import org.qanvas.solution.SolverRefusal;

/** The waits at the queues with servers of a solved network: those that its means tell at once, and the others at a cost. Thread-safe. */
public final class Waits {
    /** Work of this length fits into one frame of the window, and so is done unasked. */
    private static final double UNNOTICED_SECONDS = 0.01;

    /** So does work that is this share of the solve's own. */
    private static final double UNNOTICED_SHARE = 0.25;

    /** Below this, estimating other sources would take longer than it could save. */
    private static final double INSTANT_SECONDS = 1e-3;

    /** A queue that is busy more rarely may lose the far terms of its distribution to underflow, though arrivals still see them. */
    private static final double LEAST_BUSY = 1e-20;

    private final Reduction reduction;
    private final Means means;
    private final Solver solver;

    /** For the means that a solver found for a reduction's closed network. */
    public Waits(Reduction reduction, Means means, Solver solver) {
        this.reduction = reduction;
        this.means = means;
        this.solver = solver;
    }

    /** The kinds of arrivals at a station that has waiting figures. */
    public List<Arrival> arrivalsAt(int station) {
        Network network = reduction.network();
        return IntStream.range(
                        0,
                        network.rates().get(station).isQueueWithServers()
                                ? network.chains().size()
                                : 0)
                .filter(r -> Arrival.comes(reduction, station, r))
                .mapToObj(r -> Arrival.of(reduction, station, r))
                .distinct()
                .toList();
    }

    /** The waits that follow at once from what the solver found. */
    public Map<Arrival, Wait> free() {
        Map<Arrival, Wait> waits = new HashMap<>();
        for (int k = 0; k < reduction.network().stationCount(); k++) {
            arrivalsAt(k).forEach(arrival -> free(arrival).ifPresent(wait -> waits.put(arrival, wait)));
        }
        return waits;
    }

    private Optional<Wait> free(Arrival arrival) {
        Network network = reduction.network();
        int station = arrival.station();
        if (arrival.neverWaits(reduction)) {
            return Optional.of(Wait.NONE);
        }
        if (arrival.isFromOutside() && network.rates().get(station).isFixed()) {
            return Optional.of(SingleServerWaits.in(reduction, means, station));
        }
        return foundAtOnce(arrival)
                .map(found ->
                        WaitByJobs.ofOneCopy(network, station, found.length - 1).over(found));
    }

    /** The closed jobs that an arrival finds at its copy, if there can be none, or if the solver's distribution of the station tells. */
    private Optional<double[]> foundAtOnce(Arrival arrival) {
        if (arrival.mostFound(reduction) == 0) {
            return Optional.of(new double[] {1});
        }
        int k = reduction.station(arrival.station());
        double[] present = reduction.network().copies(arrival.station()) == 1 ? means.marginals.get(k) : null;
        if (present == null || arrival.isFromOutside()) {
            return Optional.ofNullable(present);
        }
        return Arrays.equals(reduction.closed().visitorsOf(k), new int[] {arrival.chain()})
                        && means.busy[k] > LEAST_BUSY
                ? Optional.of(Found.leftBehind(present, reduction.closed().rate(k), 0))
                : Optional.empty();
    }

    /**
     * As many of some waits as can be found exactly. An approximate solver gets none.
     *
     * @param asked whether they are worth all that the run's limits allow, rather than only work that goes unnoticed
     */
    public Map<Arrival, Wait> find(List<Arrival> arrivals, boolean asked, Run run) {
        if (arrivals.isEmpty() || !solver.profile().accuracy().isExact()) {
            return Map.of();
        }
        Run quiet = run.withoutProgress();
        Map<Arrival, Wait> found = new HashMap<>();
        WaitSource convolved = new ConvolvedWaits(reduction);
        try {
            Cost convolving = convolved.cost(arrivals, quiet);
            if (convolving.seconds() < INSTANT_SECONDS) {
                convolved.find(arrivals, quiet, found::put);
                return found;
            }
            Cost oneSolve = solver.estimate(reduction.closed(), quiet);
            Run allowed =
                    asked ? quiet : quiet.within(Math.max(UNNOTICED_SECONDS, UNNOTICED_SHARE * oneSolve.seconds()));
            Supplier<Cost> oneIntegral = () ->
                    solver instanceof NorlundRice ? oneSolve : new NorlundRice().estimate(reduction.closed(), quiet);
            new WaitSearch(arrivals, allowed, found)
                    .with(
                            convolved,
                            List.of(
                                    new SingleServerWaits(reduction, solver, oneSolve),
                                    new ReweightedWaits(reduction, means, oneIntegral)),
                            asked);
        } catch (SolverRefusal outOfTime) {
            // The means stand without these figures, and the solution says which are missing.
        }
        return found;
    }
}
