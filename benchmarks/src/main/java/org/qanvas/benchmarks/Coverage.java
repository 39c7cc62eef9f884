package org.qanvas.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.Qanvas;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.simulation.Simulation;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;

/** Counts how often the simulation's intervals hold the exact figures of an M/M/1 queue. */
final class Coverage {
    private static final double PERCENT = 95;

    private Coverage() {}

    /** The share of the seeds for the mean response time, the utilization and the 95th percentile. */
    static List<Double> of(double load, double precision, int seeds) {
        Model model = Model.named("M/M/1")
                .with(Station.queue("Q").withDiscipline(Station.Discipline.FCFS))
                .with(Chain.open("c", load).withService("Q", 1));
        SolveOptions options = SolveOptions.DEFAULT
                .withSolver(Simulation.ID)
                .withPrecision(precision)
                .withPercentiles(List.of(PERCENT));
        List<Solution> runs = IntStream.range(0, seeds)
                .mapToObj(seed -> Qanvas.solve(model, options.withSeed(seed)))
                .toList();
        double response = 1 / (1 - load);
        return List.of(
                share(runs, Figure.ofChain("c", Figure.RESPONSE_TIME), response),
                share(runs, Figure.ofStation("Q", Figure.UTILIZATION), load),
                share(runs, Figure.percentile("c", PERCENT), -response * Math.log(1 - PERCENT / 100)));
    }

    private static double share(List<Solution> runs, Figure figure, double exact) {
        return runs.stream()
                        .filter(run -> run.interval(figure).orElseThrow().contains(exact))
                        .count()
                / (double) runs.size();
    }
}
