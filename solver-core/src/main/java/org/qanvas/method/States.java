package org.qanvas.method;

import org.qanvas.network.Measure;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.JointDistribution;

/**
 * Questions about the states of a solved network, answered by the method that solved it. Stations and counts are those of
 * the whole network. Each answer may throw a {@link SolverRefusal} if it is past the run's limits.
 */
public interface States {
    /** Refuses, before any work, if something that the run's options ask for is past their limits. */
    void requireAffordable(Run run);

    /** The distribution of the number of jobs at a station; where it has copies, at one of them. Counts are of all. */
    Distribution distribution(int station, Run run);

    /** The joint distribution that the run's options describe. */
    JointDistribution joint(Run run);

    /** The steady-state mean of a measure. */
    double expectation(Measure measure, Run run);

    /** The share of time in which a condition holds, and how often it ceases to. */
    Availability availability(Measure condition, Run run);

    /**
     * Visits the states of a measure's counts: all that can occur, or under open arrivals so many that the others add less
     * than {@code allowed} to its mean. Counts that it only adds up may come as their sum, in the first of them.
     */
    void forEach(Measure measure, double allowed, Run run, StateVisitor visitor);

    /** What {@link #forEach} would cost. */
    Cost cost(Measure measure, double allowed, Run run);
}
