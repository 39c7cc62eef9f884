package org.qanvas.productform.solver;

import org.qanvas.method.Cost;
import org.qanvas.method.Run;

/** A solver that can also give one station's queue-length distribution, for models too large for convolution. */
public interface MarginalSource {
    /** The absolute error of each probability that {@link #marginal} returns is below this. */
    double ABSOLUTE_ERROR = 1e-12;

    Cost marginalCost(ClosedNetwork network, int station, Run run);

    /** The probability of each number of jobs at a station, from 0 to the most that it can hold. */
    double[] marginal(ClosedNetwork network, int station, Run run);
}
