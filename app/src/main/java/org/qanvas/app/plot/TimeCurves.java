package org.qanvas.app.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.engine.Engine;
import org.qanvas.engine.FurtherFigures;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Model;
import org.qanvas.simulation.Simulation;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;

/** Finds the distributions of a solved network's times: exactly where a method knows them, and else by simulation. */
public final class TimeCurves {
    /** The first run waits for the far tail too, which at this precision takes some 100,000 jobs. */
    private static final double ROUGH_PRECISION = 0.4;

    private final Solved solved;
    private final Run run;

    private TimeCurves(Solved solved, Run run) {
        this.solved = solved;
        this.run = run;
    }

    /** The response times that a solution has, each named by its mean. */
    public static List<Metric> responses(Model model, Solution means) {
        return model.chains().stream()
                .map(chain -> Metric.of(Metric.Kind.RESPONSE_TIME, chain.name()))
                .filter(mean -> mean.in(means).orElse(0) > 0)
                .toList();
    }

    /** The waits at the queues where a job can have to wait, each named by its mean. */
    public static List<Metric> waits(Model model, Solution means) {
        return Metric.queuesWithWaits(model).stream()
                .filter(queue -> means.station(queue).throughput() > 0)
                .map(queue -> Metric.of(Metric.Kind.WAITING_TIME, queue))
                .filter(mean -> mean.in(means).orElse(1) > 0)
                .toList();
    }

    /**
     * The curves of some of those times.
     *
     * @param rough is handed them early, if any must be simulated
     */
    public static List<TimeCurve> of(Solved solved, List<Metric> times, Run run, Consumer<List<TimeCurve>> rough) {
        Model model = solved.network().model();
        List<TimeSampler> samplers = times.stream()
                .<TimeSampler>map(mean -> mean.kind() == Metric.Kind.WAITING_TIME
                        ? WaitSampler.of(mean.names().get(0), model, solved.means())
                        : new ResponseSampler(mean.names().get(0), model))
                .toList();
        return new TimeCurves(solved, run).find(samplers, rough);
    }

    private List<TimeCurve> find(List<TimeSampler> samplers, Consumer<List<TimeCurve>> rough) {
        Map<TimeSampler, TimeCurve> curves = new LinkedHashMap<>();
        Solution first = roughly(all(samplers, TimeSampler::figures));
        samplers.forEach(sampler -> sampler.curve(first, this::roughly).ifPresent(curve -> curves.put(sampler, curve)));

        List<TimeSampler> simulated = samplers.stream()
                .filter(sampler -> Optional.ofNullable(curves.get(sampler))
                        .filter(TimeCurve::isSimulated)
                        .isPresent())
                .toList();
        if (!simulated.isEmpty() && !SimulationReport.ranOutOfTime(first)) {
            rough.accept(List.copyOf(curves.values()));
            SolveOptions fine = asking(all(simulated, TimeSampler::figures))
                    .withFocus(all(simulated, TimeSampler::awaited).stream()
                            .map(Metric::figure)
                            .toList());
            Solution second = simulate(fine);
            simulated.forEach(
                    sampler -> sampler.curve(second, any -> second).ifPresent(curve -> curves.put(sampler, curve)));
        }
        return List.copyOf(curves.values());
    }

    private static List<Metric> all(List<TimeSampler> samplers, Function<TimeSampler, List<Metric>> figures) {
        return samplers.stream()
                .flatMap(sampler -> figures.apply(sampler).stream())
                .toList();
    }

    private Solution roughly(List<Metric> figures) {
        SolveOptions options = asking(figures).withPrecision(ROUGH_PRECISION);
        return SimulationReport.isSimulated(solved.means())
                ? simulate(options)
                : FurtherFigures.addedTo(solved.means(), solved, new Run(options, run.monitor()));
    }

    private Solution simulate(SolveOptions options) {
        return Engine.solve(solved.network(), options.withSolver(Simulation.ID), run.monitor());
    }

    private SolveOptions asking(List<Metric> figures) {
        return run.options()
                .withMeasures(false)
                .withPercentiles(numbers(figures, Metric.Kind.PERCENTILE))
                .withServiceLevels(numbers(figures, Metric.Kind.SERVICE_LEVEL))
                .withFocus(figures.stream().map(Metric::figure).toList());
    }

    private static List<Double> numbers(List<Metric> figures, Metric.Kind kind) {
        return figures.stream()
                .filter(figure -> figure.kind() == kind)
                .map(Metric::number)
                .toList();
    }
}
