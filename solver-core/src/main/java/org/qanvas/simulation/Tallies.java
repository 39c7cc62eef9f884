package org.qanvas.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.Node;
import org.qanvas.dynamics.Nodes;
import org.qanvas.dynamics.Observer;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;
import org.qanvas.network.Network;

/** All that one replication has counted since it was last cleared. */
class Tallies implements Observer {
    /** A wait is a difference of times, and this many of their last places may be rounding. */
    private static final int ROUNDING_PLACES = 64;

    double now;
    /** The services since the start, which clearing leaves. */
    long services;

    /** By stop. */
    final VisitTally[] visits;

    final StationTally[] stations;
    final ChainTally[] chains;
    final RegionTally[] regions;

    final List<MeasureTally> measures;
    final JointTally joint;

    /** Whether the stations don't tell the number of jobs, because some are split into tasks or wait outside. */
    private final boolean countsJobs;

    private final TimeAverage jobs = new TimeAverage();
    private final List<TimeAverage> averages;
    private final List<Stop> alone;
    private final double[] serviceLevels;
    /** Null if nothing but means is wanted, which spares each event the work. */
    private final @Nullable StateTallies states;

    private double clearedAt;

    Tallies(Stops stops, Request request) {
        Network network = stops.network();
        serviceLevels =
                request.serviceLevels().stream().mapToDouble(time -> time).toArray();
        stations = IntStream.range(0, network.stationCount())
                .mapToObj(k -> new StationTally(
                        network.rates().get(k).isServers()
                                ? network.rates().get(k).level()
                                : 1,
                        network.copies(k)))
                .toArray(StationTally[]::new);
        visits = stops.all().stream()
                .map(stop -> new VisitTally(
                        stop.isVisit() && stops.at(stop.station).size() == 1,
                        stop.isThinking(),
                        request.serviceLevels().size()))
                .toArray(VisitTally[]::new);
        chains = network.chains().stream()
                .map(chain -> new ChainTally(!request.percentiles().isEmpty()))
                .toArray(ChainTally[]::new);
        regions = network.rules().regions().stream()
                .map(region -> new RegionTally())
                .toArray(RegionTally[]::new);
        alone = stops.all().stream().filter(stop -> visits[stop.index].isAlone).toList();
        countsJobs = regions.length > 0 || stops.all().stream().anyMatch(stop -> stop.kind == Stop.Kind.FORK);
        averages = Stream.of(visits, regions, new TimeAverage[] {jobs})
                .flatMap(Arrays::stream)
                .toList();
        measures = request.measures().stream().map(MeasureTally::new).toList();
        joint = new JointTally(request.joint());
        List<StateTally> followed = new ArrayList<>(measures);
        if (!request.joint().isEmpty()) {
            followed.add(joint);
        }
        states = followed.isEmpty() ? null : new StateTallies(stops, followed);
    }

    /** The time that the counts cover. */
    final double duration() {
        return now - clearedAt;
    }

    /** The integral of the jobs in the network. */
    final double jobArea() {
        return countsJobs
                ? jobs.area
                : Arrays.stream(stations).mapToDouble(station -> station.area).sum();
    }

    final void advanceTo(double time) {
        if (time > now) {
            if (states != null) {
                states.look(now);
            }
            now = time;
        }
    }

    /** Counts the work that a job has had since it was last counted. */
    final void worked(TimedJob job, double left) {
        job.visit.work += job.workLeft - left;
        job.workLeft = left;
    }

    final void finished(TimedJob job) {
        VisitTally visit = job.visit;
        visit.work += job.workLeft;
        visit.served++;
        services++;
        for (int level = 0; level < serviceLevels.length; level++) {
            double wait = now - job.entered - job.demand;
            visit.prompt[level] += wait <= serviceLevels[level] + ROUNDING_PLACES * Math.ulp(now) ? 1 : 0;
        }
    }

    /** Brings every integral up to the present. */
    final void flush(Nodes nodes) {
        for (Node node : nodes.all()) {
            stations[node.station].book(node, now);
        }
        for (StationTally station : stations) {
            station.addUp();
        }
        for (TimeAverage average : averages) {
            average.flush(now);
        }
        for (Stop stop : alone) {
            visits[stop.index].area = stations[stop.station].area;
        }
        if (states != null) {
            states.flush(now);
        }
    }

    /** Forgets the past, which must have been flushed. */
    final void clear() {
        clearedAt = now;
        Arrays.stream(stations).forEach(StationTally::clear);
        Arrays.stream(chains).forEach(ChainTally::clear);
        averages.forEach(TimeAverage::clear);
        if (states != null) {
            states.clear();
        }
    }

    @Override
    public void admitted(Job job) {
        ((TimedJob) job).began = now;
        if (countsJobs) {
            jobs.add(1, now);
        }
    }

    @Override
    public void entering(Job job, Node node) {
        TimedJob timed = (TimedJob) job;
        timed.entered = now;
        timed.demand = -1;
        VisitTally visit = visits[job.stop().index];
        timed.visit = visit;
        visit.admitted++;
        visit.foundBusy += node.isBusy() ? 1 : 0;
        count(visit, job, node, 1);
    }

    @Override
    public void leaving(Job job, Node node) {
        TimedJob timed = (TimedJob) job;
        VisitTally visit = timed.visit;
        if (job.isBlocked()) {
            visit.blocked.add(-1, now);
        }
        if (visit.isThinking) {
            timed.began += now - timed.entered;
        }
        count(visit, job, node, -1);
    }

    private void count(VisitTally visit, Job job, Node node, int change) {
        if (visit.isAlone) {
            visit.count += change;
        } else {
            visit.add(change, now);
        }
        stations[node.station].book(node, now);
        if (states != null) {
            states.count(job.stop(), change);
        }
    }

    @Override
    public void passed(Job job, Stop junction) {
        visits[junction.index].served++;
    }

    @Override
    public void blocked(Job job) {
        if (job.activity() == Job.Activity.BLOCKED) {
            visits[job.stop().index].blocked.add(1, now);
        }
    }

    @Override
    public void droppedAtStation(Job job) {
        visits[job.target().index].dropped++;
    }

    @Override
    public void droppedAtRegion(Job job, int region) {
        regions[region].dropped++;
    }

    @Override
    public void abandoned(Job job) {
        visits[job.stop().index].abandoned++;
    }

    @Override
    public void heldOutside(Job job, int region) {
        regions[region].held++;
        regions[region].addOutside(1, now);
    }

    @Override
    public void releasedFromOutside(int region) {
        regions[region].addOutside(-1, now);
    }

    @Override
    public void regionChanged(int region, int change) {
        regions[region].add(change, now);
        regions[region].admitted += Math.max(0, change);
    }

    @Override
    public void cycleEnded(Job job, int chain) {
        TimedJob timed = (TimedJob) job;
        chains[chain].served++;
        chains[chain].respond(responseTime(timed));
        timed.began = now;
    }

    @Override
    public void gone(Job job, int chain, Fate fate, boolean wasAdmitted) {
        ChainTally tally = chains[chain];
        if (fate == Fate.SERVED) {
            tally.served++;
        } else if (fate == Fate.DROPPED) {
            tally.dropped++;
        } else {
            tally.abandoned++;
        }
        TimedJob timed = (TimedJob) job;
        // A job whose task is dropped as it arrives was turned away, just like one that finds a queue full.
        if (wasAdmitted && (fate != Fate.DROPPED || now > timed.began)) {
            tally.respond(responseTime(timed));
        }
        if (wasAdmitted && countsJobs) {
            jobs.add(-1, now);
        }
    }

    /** Taking the time of thinking out can leave a trace of rounding, on either side of 0. */
    private double responseTime(TimedJob job) {
        double time = now - job.began;
        return time > Math.ulp(1.0) * now ? time : 0;
    }
}
