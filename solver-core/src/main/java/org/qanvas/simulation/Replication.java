package org.qanvas.simulation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.qanvas.dynamics.Clocks;
import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.NetworkState;
import org.qanvas.dynamics.Node;
import org.qanvas.dynamics.Stops;
import org.qanvas.network.Network;

/** One run of a network: its state, its clocks and its random numbers. The cost of an event is the logarithm of the model's size. */
final class Replication implements Clocks {
    /** Replications run for times that differ by up to this share, so that a periodic model isn't always seen in one phase. */
    private static final double MOST_STRETCH = 0.05;

    final NetworkState state;
    final Tallies tallies;

    /** Its slots are the pools, then patience, then each chain's arrivals. So at a tie a job leaves before the next comes. */
    private final Calendar calendar;

    private final ServicePool[] pools;
    /** By node, its first pool. */
    private final int[] firstPools;

    private final JobHeap impatient = new JobHeap();

    private final RandomTimes[] service;
    private final RandomTimes[] patience;
    private final RandomTimes[] arrivals;
    private final double stretch;

    Replication(Stops stops, long seed, int number, Tallies tallies) {
        this.tallies = tallies;
        Network network = stops.network();
        RandomStreams streams = new RandomStreams(seed, number, stops.all().size());
        state = new NetworkState(stops, this, streams, tallies);
        List<Node> nodes = state.nodes().all();
        firstPools = new int[nodes.size() + 1];
        nodes.forEach(node -> firstPools[node.index + 1] = firstPools[node.index] + node.groups());
        pools = Stream.generate(ServicePool::new)
                .limit(firstPools[nodes.size()])
                .toArray(ServicePool[]::new);
        service = stops.all().stream()
                .map(stop -> RandomTimes.ofService(network, stop, streams))
                .toArray(RandomTimes[]::new);
        patience = stops.all().stream()
                .map(stop -> RandomTimes.ofPatience(network, stop, streams))
                .toArray(RandomTimes[]::new);
        arrivals = IntStream.range(0, network.chains().size())
                .mapToObj(chain -> RandomTimes.betweenArrivals(network, chain, streams))
                .toArray(RandomTimes[]::new);
        calendar = new Calendar(pools.length + 1 + arrivals.length);
        UniformRandomProvider phases = streams.stream(RandomStreams.Purpose.PHASE);
        stretch = 1 + MOST_STRETCH * phases.nextDouble();
        for (int chain = 0; chain < arrivals.length; chain++) {
            // Regular arrivals start at a random point of their period, or those of two chains would always coincide.
            double share = network.rules().chains().get(chain).arrivals().isExponential() ? 1 : phases.nextDouble();
            if (arrivals[chain].mean() > 0) {
                calendar.set(pools.length + 1 + chain, share * arrivals[chain].next());
            }
        }
        state.placeClosedJobs();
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
                finishIn(pools[slot]);
            } else if (slot > pools.length) {
                int chain = slot - pools.length - 1;
                calendar.set(slot, due + arrivals[chain].next());
                state.arrive(chain);
            } else {
                TimedJob job = impatient.job(0);
                stopPatience(job);
                state.abandon(job);
            }
        }
        return false;
    }

    private void finishIn(ServicePool pool) {
        TimedJob job = pool.jobs.job(0);
        pool.jobs.remove(0);
        tallies.finished(job);
        state.finish(job);
    }

    /** Brings the tallies up to the present, with the work that is under way. */
    void flush() {
        for (ServicePool pool : pools) {
            for (int position = 0; position < pool.jobs.size(); position++) {
                tallies.worked(pool.jobs.job(position), pool.workLeft(position, tallies.now));
            }
        }
        tallies.flush(state.nodes());
    }

    @Override
    public Job newJob() {
        return new TimedJob();
    }

    @Override
    public void startService(Job job) {
        TimedJob timed = (TimedJob) job;
        if (timed.demand < 0) {
            timed.demand = service[job.stop().index].next();
            timed.workLeft = timed.demand;
        }
        poolOf(job).add(timed, tallies.now);
    }

    @Override
    public void interruptService(Job job) {
        TimedJob timed = (TimedJob) job;
        ServicePool pool = poolOf(job);
        tallies.worked(timed, pool.workLeft(timed.heapPosition, tallies.now));
        pool.jobs.remove(timed.heapPosition);
    }

    private ServicePool poolOf(Job job) {
        return pools[firstPools[job.node().index] + Node.groupOf(job)];
    }

    @Override
    public void startPatience(Job job) {
        impatient.add((TimedJob) job, tallies.now + patience[job.stop().index].next());
        calendar.set(pools.length, impatient.key(0));
    }

    @Override
    public void stopPatience(Job job) {
        impatient.remove(((TimedJob) job).heapPosition);
        calendar.set(pools.length, impatient.size() == 0 ? Double.POSITIVE_INFINITY : impatient.key(0));
    }

    @Override
    public void retime(Node node) {
        int first = firstPools[node.index];
        for (int slot = first; slot < firstPools[node.index + 1]; slot++) {
            calendar.set(slot, pools[slot].retime(node.speed(slot - first), tallies.now));
        }
    }
}
