package org.qanvas.solution;

import java.util.List;
import java.util.Optional;

/** The probability of every state that can occur. States are numbered from 0. */
public interface JointDistribution {
    /** One count of a state: the jobs at a station, of one chain or of all. */
    record Axis(String station, Optional<String> chain) {
        @Override
        public String toString() {
            return station + chain.map(name -> ", " + name).orElse("");
        }
    }

    List<Axis> axes();

    int size();

    int count(int state, int axis);

    double probability(int state);
}
