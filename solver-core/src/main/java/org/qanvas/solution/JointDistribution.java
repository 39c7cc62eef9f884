package org.qanvas.solution;

import java.util.List;
import java.util.Optional;

/** The probability of every state that can occur. States are numbered from 0. */
public interface JointDistribution {
    /**
     * One count of a state: the jobs at a station, of one chain or of all.
     *
     * @param station the station's name
     * @param chain the chain's name; absent if the jobs of all chains are counted together
     */
    record Axis(String station, Optional<String> chain) {
        @Override
        public String toString() {
            return station + chain.map(name -> ", " + name).orElse("");
        }
    }

    /** {@return the counts that make up a state} */
    List<Axis> axes();

    /** {@return the number of states} */
    int size();

    /**
     * {@return the number of jobs that one axis counts in one state}
     *
     * @param state from 0 to below {@link #size()}
     * @param axis an index into {@link #axes()}
     */
    int count(int state, int axis);

    /**
     * {@return the steady-state probability of one state}
     *
     * @param state from 0 to below {@link #size()}
     */
    double probability(int state);
}
