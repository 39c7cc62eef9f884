package org.qanvas.simulation;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qanvas.dynamics.Clocks;
import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.NetworkState;
import org.qanvas.dynamics.ServiceClock;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;
import org.qanvas.network.Network;
import org.qanvas.network.Rules;

/** One run of a network: its state, its clocks and its random numbers. The cost of an event is the logarithm of the model's size. */
final class Replication implements Clocks {
    /** Replications run for times that differ by up to this share, so that a periodic model isn't always seen in one phase. */
    private static final double MOST_STRETCH = 0.05;

    final NetworkState state;
    final Tallies tallies;

    /** Its slots are the pools, the sources, and patience if there is any. So at a tie a job leaves before the next comes. */
    private final Calendar calendar;

    private final ServicePool[] pools;
    private int poolCount;

    private final JobHeap impatient = new JobHeap();

    private final RandomTimes[] service;
    private final RandomTimes[] patience;
    /** The chains that have arrivals, and the times between those. */
    private final int[] sources;

    private final RandomTimes[] arrivals;
    private final int patienceSlot;
    private final double stretch;

    /** One whose regular arrivals begin at a random point of their period. */
    Replication(Stops stops, long seed, int number, Tallies tallies) {
        this(stops, seed, number, tallies, true);
    }

    /** One whose arrivals begin as if a job of each chain had just come, as they do in the Markov chain. */
    static Replication afterArrivals(Stops stops, long seed, int number, Tallies tallies) {
        return new Replication(stops, seed, number, tallies, false);
    }

    private Replication(Stops stops, long seed, int number, Tallies tallies, boolean isStaggered) {
        this.tallies = tallies;
        Network network = stops.network();
        RandomStreams streams = new RandomStreams(seed, number, stops);
        int mostPools = IntStream.range(0, network.stationCount())
                .map(k -> network.copies(k) * stops.ranks(k))
                .sum();
        pools = new ServicePool[mostPools];
        service = byStop(stops, stop -> RandomTimes.ofService(network, stop, streams));
        patience = byStop(stops, stop -> RandomTimes.ofPatience(network, stop, streams));
        sources = IntStream.range(0, network.chains().size())
                .filter(chain -> network.chains().get(chain).arrivalRate() > 0)
                .toArray();
        arrivals = Arrays.stream(sources)
                .mapToObj(chain -> RandomTimes.betweenArrivals(network, chain, streams))
                .toArray(RandomTimes[]::new);
        patienceSlot = pools.length + sources.length;
        boolean isPatient = network.rules().chains().stream()
                .allMatch(chain -> chain.patience().isEmpty());
        calendar = new Calendar(isPatient ? patienceSlot : patienceSlot + 1);
        state = new NetworkState(stops, this, streams, tallies);
        UniformRandomProvider phases = streams.stream(RandomStreams.Purpose.PHASE);
        stretch = 1 + MOST_STRETCH * phases.nextDouble();
        scheduleFirstArrivals(network.rules(), phases, isStaggered);
        state.placeClosedJobs();
    }

    private static RandomTimes[] byStop(Stops stops, Function<Stop, RandomTimes> times) {
        return stops.all().stream().map(times).toArray(RandomTimes[]::new);
    }

    /** Regular arrivals start at a random point of their period, or those of two chains would always coincide. */
    private void scheduleFirstArrivals(Rules rules, UniformRandomProvider phases, boolean isStaggered) {
        for (int source = 0; source < sources.length; source++) {
            double share = !isStaggered
                            || rules.chains().get(sources[source]).arrivals().isExponential()
                    ? 1
                    : phases.nextDouble();
            calendar.set(pools.length + source, share * arrivals[source].next());
        }
    }

    /** Its own time when the experiment as a whole is at a time. */
    double stretched(double time) {
        return stretch * time;
    }

    double nextTime() {
        return calendar.due(calendar.firstSlot());
    }

    /** The least difference of times that it tells apart by now. */
    double resolution() {
        return calendar.resolution(tallies.now);
    }

    /** Goes on to a time, but through no more than so many events. Returns whether it got there. */
    boolean runUntil(double until, int mostEvents) {
        for (int event = 0; event < mostEvents; event++) {
            int slot = calendar.firstSlot();
            double due = calendar.due(slot);
            if (due > until) {
                tallies.advanceTo(until);
                return true;
            }
            tallies.advanceTo(due);
            if (slot < pools.length) {
                state.finish(pools[slot].finishNext());
            } else if (slot < patienceSlot) {
                int source = slot - pools.length;
                calendar.set(slot, due + arrivals[source].next());
                state.arrive(sources[source]);
            } else {
                TimedJob job = impatient.job(0);
                stopPatience(job);
                state.abandon(job);
            }
        }
        return false;
    }

    /** Brings the tallies up to the present, with the work that is under way. */
    void flush() {
        for (int slot = 0; slot < poolCount; slot++) {
            pools[slot].flush();
        }
        tallies.flush(state.nodes());
    }

    @Override
    public Job newJob() {
        return new TimedJob();
    }

    @Override
    public ServiceClock newServiceClock() {
        pools[poolCount] = new ServicePool(poolCount, calendar, tallies, service);
        return pools[poolCount++];
    }

    @Override
    public void startPatience(Job job) {
        impatient.add((TimedJob) job, tallies.now + patience[job.stop().index].next());
        calendar.set(patienceSlot, impatient.key(0));
    }

    @Override
    public void stopPatience(Job job) {
        impatient.remove(((TimedJob) job).heapPosition);
        calendar.set(patienceSlot, impatient.size() == 0 ? Double.POSITIVE_INFINITY : impatient.key(0));
    }
}
