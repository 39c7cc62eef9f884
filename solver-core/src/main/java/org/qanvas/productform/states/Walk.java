package org.qanvas.productform.states;

import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;

/** One way through the states that matter to a measure, planned but not yet taken. */
public interface Walk {
    /** The time of the walk, and of what the visitor does in each state. */
    Cost cost();

    /** About how many states it visits. */
    double states();

    /** Visits the states, with the counts of the measure's coordinates. */
    void forEach(Run run, StateVisitor visitor);
}
