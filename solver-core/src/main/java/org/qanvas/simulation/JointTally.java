package org.qanvas.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.qanvas.model.Cause;
import org.qanvas.network.Coordinate;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/** The time spent in each state of some counts. */
final class JointTally extends StateTally {
    /** Every replication keeps its own table, and more states than this would each be seen too seldom anyway. */
    private static final int MOST_STATES = 50_000;

    final Map<List<Integer>, Double> timeIn = new HashMap<>();
    private List<Integer> state = List.of();

    JointTally(List<Coordinate> coordinates) {
        super(coordinates);
    }

    @Override
    void begin() {
        state = Arrays.stream(counts).boxed().toList();
    }

    @Override
    void book(double time) {
        if (time > 0) {
            timeIn.merge(state, time, Double::sum);
        }
        if (timeIn.size() > MOST_STATES) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "it met more than " + Numbers.count(MOST_STATES)
                            + " states, too many to list, so fewer stations should be asked for");
        }
    }

    @Override
    void clear() {
        timeIn.clear();
    }
}
