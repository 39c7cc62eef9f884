package org.qanvas.app.cli;

import org.qanvas.solution.SolveOptions;
import picocli.CommandLine.Option;

/** The options that tune a simulation. */
final class SimulationChoice {
    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of simulation and logistic-sampling (default: 1).")
    private long seed = SolveOptions.DEFAULT.seed();

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description = "A simulation stops when its 95 %% intervals reach this share to each side (default: 0.01).")
    private double precision = SolveOptions.DEFAULT.precision();

    SolveOptions applyTo(SolveOptions base) {
        return ModelCommand.option(() -> base.withSeed(seed).withPrecision(precision));
    }
}
