package org.qanvas.method;

import java.util.Optional;
import org.qanvas.model.Cause;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.solution.StationResult;
import org.qanvas.solution.VisitResult;

/** A network whose means are known. Everything that costs more is computed when it is asked for. Thread-safe. */
public interface Solved {
    Network network();

    /** The solution without distributions and measures. */
    Solution means();

    /**
     * The states behind these means. They never come from another method, whose assumptions the network may not meet.
     *
     * @throws SolverRefusal unless the method offers {@link Capability#STATES}
     */
    default States states() {
        throw new SolverRefusal(
                Cause.UNSUPPORTED,
                means().solver()
                        + " gives means only, and no distributions, states or measures. Choose another solver for those.");
    }

    /**
     * The exact distribution of a chain's response time; absent if this method doesn't know it.
     *
     * @throws SolverRefusal if it is past the run's limits
     */
    default Optional<TimeLaw> responseTimes(int chain, Run run) {
        return Optional.empty();
    }

    /** The same for the wait of the jobs that a queue admits. One that gives up waits for ever. */
    default Optional<TimeLaw> waitingTimes(int station, Run run) {
        return Optional.empty();
    }

    /** The solution with whatever else the options ask for. */
    default Solution solution(SolveOptions options, Monitor monitor) {
        return solution(new Run(options, monitor).timed());
    }

    /** The solution with whatever else the run's options ask for, on the run's own clock. */
    default Solution solution(Run run) {
        return new SolutionAssembly(this, run).solution();
    }

    /** The mean of a count, as the method gave it. */
    default double queueLength(Coordinate count) {
        StationResult station = means().station(network().stationName(count.station()));
        if (count.isTotal()) {
            return station.queueLength();
        }
        VisitResult visit =
                station.chains().get(network().chains().get(count.chain()).name());
        return visit == null ? 0 : visit.queueLength();
    }
}
