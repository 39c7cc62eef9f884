package org.qanvas.analysis;

import org.qanvas.method.Run;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.shift.RateShiftConvolution;

/** The demand that makes the utilization law U = ρ(N)·X hold at a load-dependent station (Casale, 2006, (22) and (25)). */
public final class LoadDependentDemand {
    /** The curve only adds to a chart, which should not wait longer for it. */
    private static final double MOST_SECONDS = 1;

    private LoadDependentDemand() {}

    /** ρ for populations 1 to N. Empty unless the model has one closed chain, which visits the station, that has no copies, and it is quick. */
    public static double[] of(Network network, int station, Run run) {
        if (!network.hasProductForm()
                || network.rules().hasSwitching()
                || !network.isClosed()
                || network.copies(station) > 1) {
            return new double[0];
        }
        ClosedNetwork closed = new Reduction(network, run).closed();
        int index = closed.stationNames().indexOf(network.stationName(station));
        boolean possible = index >= 0
                && closed.chains() == 1
                && new RateShiftConvolution()
                        .estimate(closed, run)
                        .fits(run.within(MOST_SECONDS).options());
        return possible ? RateShiftConvolution.demands(closed, index, run) : new double[0];
    }
}
