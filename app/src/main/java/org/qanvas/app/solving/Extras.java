package org.qanvas.app.solving;

import java.util.List;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;

/** What the window asks of a simulation beyond the means. An exact solve is asked for none, since it must stay instant. */
record Extras(List<Double> percentiles, List<Double> serviceLevels) {
    private static final List<Double> USUAL_PERCENTILES = List.of(50.0, 95.0);

    /** The usual ones, and those that a model's headlines name. */
    static Extras of(Model model) {
        return new Extras(USUAL_PERCENTILES, List.of());
    }

    /** The options for a network, with these extras if it is simulated anyway. */
    SolveOptions addedTo(SolveOptions options, Network network) {
        boolean simulated = options.solver().equals(SolveOptions.AUTO)
                ? !network.hasProductForm()
                : SimulationReport.isSimulation(options.solver());
        return simulated ? options.withPercentiles(percentiles).withServiceLevels(serviceLevels) : options;
    }
}
