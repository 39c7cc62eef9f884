package org.qanvas.network;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.qanvas.util.Limits;

/**
 * One chain in numbers. The arrays are indexed by station.
 *
 * @param population the jobs that start as this chain; {@link Network#jobs} has those of its family
 * @param arrivalRate that of the jobs that enter as this chain
 * @param listed whether the chain has a service time at the station, even one of 0
 * @param visits per cycle or arrival of its {@link ChainFamily}, if no job is lost. Between a fork and its join they count tasks
 * @param reference the station at which its throughput is counted, or {@link #NO_REFERENCE}
 * @param next the routing as written, by station and next station, with the entries at {@link Move#OUTSIDE}: probabilities, and at a
 *     fork whole numbers of tasks. Empty for a chain given by visits
 * @param mostTasks a bound on the tasks that one job has at a station at once; 1 outside the branches of forks
 */
public record Workload(
        String name,
        boolean open,
        int population,
        double arrivalRate,
        boolean[] listed,
        double[] service,
        double[] visits,
        int reference,
        Map<Integer, Map<Integer, Double>> next,
        ChainFamily family,
        int[] mostTasks) {

    /** The reference of an open chain that names none. */
    public static final int NO_REFERENCE = -1;

    /** Stands in for a faulty chain, so that the rest of the model can still be checked. */
    static Workload idle(String name, int index, int stations) {
        return new Workload(
                name,
                false,
                0,
                0,
                new boolean[stations],
                new double[stations],
                new double[stations],
                NO_REFERENCE,
                Map.of(),
                new ChainFamily(List.of(index), 0, Map.of()),
                new int[stations]);
    }

    /** The most closed jobs or tasks that can be at a station, of the families in which some chain is {@code present} there. */
    static int jobsAt(List<Workload> chains, int station, Predicate<Workload> present) {
        long jobs = 0;
        for (Workload chain : chains) {
            int tasks = 0;
            for (int i = 0; chain.population > 0 && i < chain.family.chains().size(); i++) {
                Workload member = chains.get(chain.family.chains().get(i));
                tasks = present.test(member) ? Math.max(tasks, member.mostTasks[station]) : tasks;
            }
            jobs += (long) chain.population * tasks;
        }
        return (int) Math.min(jobs, Limits.JOBS);
    }

    Workload withPopulation(int jobs) {
        return new Workload(name, open, jobs, arrivalRate, listed, service, visits, reference, next, family, mostTasks);
    }

    /** The visits that it pays a station per unit of time if it is open and loses no job, else 0. */
    public double openFlow(int station) {
        return family.arrivalRate() * visits[station];
    }

    /** The work that it brings to a station per unit of time if it is open and loses no job, else 0. */
    public double openLoad(int station) {
        return family.arrivalRate() * demand(station);
    }

    public double demand(int station) {
        return service[station] * visits[station];
    }
}
