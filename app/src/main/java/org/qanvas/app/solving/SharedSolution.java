package org.qanvas.app.solving;

import org.qanvas.app.report.SimulationReport;
import org.qanvas.method.Solved;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;

/** A solved network with the results that every view shares. */
public record SharedSolution(Solved solved, Solution solution) {
    public Network network() {
        return solved.network();
    }

    /** The model that was solved, which may be older than the open one. */
    public Model model() {
        return solved.network().model();
    }

    /** Whether the means come from the simulation. */
    public boolean isSimulated() {
        return SimulationReport.isSimulated(solution);
    }

    /** Whether any figure was simulated, as percentiles may be beside exact means. */
    public boolean hasEstimates() {
        return isSimulated() || !solution.details().intervals().isEmpty();
    }
}
