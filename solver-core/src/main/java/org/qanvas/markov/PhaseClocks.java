package org.qanvas.markov;

import org.qanvas.dynamics.Clocks;
import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.ServiceClock;
import org.qanvas.dynamics.Stops;
import org.qanvas.network.Network;

/** The clocks of a Markov chain. They keep no time: only each job's phase and speed, and the phases that outlast a job. */
final class PhaseClocks implements Clocks {
    private final Times times;
    private final Branches branches;
    private final Happenings happenings;

    /** The phase of each source, then for each stop with a bursty shape the phase in which its next service begins. */
    final int[] remembered;

    /** By stop, its position there if it has one. */
    private final int[] positions;

    /** By node and chain, the clock that last served such a job. */
    private final Clock[][] clocks;

    /** Off while a state is read, or its phases are left for later. */
    boolean startsServices = true;

    private final class Clock implements ServiceClock {
        private double speed;

        @Override
        public void start(Job job) {
            clocks[job.nodeIndex()][job.stop().chain] = this;
            if (startsServices) {
                begin(job);
                happenings.started(job);
            }
        }

        @Override
        public void interrupt(Job job) {}

        @Override
        public void runAt(double newSpeed) {
            speed = newSpeed;
        }
    }

    PhaseClocks(Stops stops, Times times, Branches branches, Happenings happenings) {
        this.times = times;
        this.branches = branches;
        this.happenings = happenings;
        positions = new int[stops.all().size()];
        int count = times.sources.length;
        for (int stop = 0; stop < positions.length; stop++) {
            positions[stop] = times.service(stop).isBursty ? count++ : -1;
        }
        remembered = new int[count];
        Network network = stops.network();
        clocks = new Clock[network.copies().stream().mapToInt(copies -> copies).sum()]
                [network.chains().size()];
    }

    /** The work that each served job of a chain at a node gets done per unit of time. */
    double speed(int node, int chain) {
        return clocks[node][chain].speed;
    }

    /** Gives a job its first phase, unless it was interrupted in one. */
    void begin(Job job) {
        int stop = job.stop().index;
        int phase = Marks.phase(job.mark);
        if (positions[stop] >= 0) {
            phase = remembered[positions[stop]];
            remembered[positions[stop]] = PhasedTime.FRESH;
        }
        job.mark = Marks.withPhase(job.mark, times.service(stop).decided(phase, branches));
    }

    /** A job's service ends, by a move to a stored phase. */
    void end(Job job, int next) {
        job.mark = Marks.withPhase(job.mark, PhasedTime.FRESH);
        if (positions[job.stop().index] >= 0) {
            remembered[positions[job.stop().index]] = next;
        }
    }

    void moveSource(int source, int next) {
        remembered[source] = times.arrivals(source).decided(next, branches);
    }

    @Override
    public Job newJob() {
        return new Job();
    }

    @Override
    public ServiceClock newServiceClock() {
        return new Clock();
    }

    @Override
    public void startPatience(Job job) {}

    @Override
    public void stopPatience(Job job) {}
}
