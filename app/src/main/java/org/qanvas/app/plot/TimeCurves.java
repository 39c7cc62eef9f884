package org.qanvas.app.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
    /** A first simulation stops at this precision, so that there is soon something to see. */
    private static final double ROUGH_PRECISION = 0.15;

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
        List<TimeSampler> exact = exactOnes(samplers);
        List<TimeSampler> simulated =
                samplers.stream().filter(sampler -> !exact.contains(sampler)).toList();
        Map<TimeSampler, TimeCurve> curves = new HashMap<>();
        Supplier<List<TimeCurve>> inOrder = () -> samplers.stream()
                .flatMap(sampler -> Stream.ofNullable(curves.get(sampler)))
                .toList();
        if (!exact.isEmpty()) {
            read(exact, besideTheMeans(all(exact, TimeSampler::figures)), curves);
        }
        if (simulated.isEmpty()) {
            return inOrder.get();
        }

        Solution first =
                simulate(simulated, Math.max(ROUGH_PRECISION, run.options().precision()));
        read(simulated, first, curves);
        if (run.options().precision() < ROUGH_PRECISION && !SimulationReport.ranOutOfTime(first)) {
            rough.accept(inOrder.get());
            read(simulated, simulate(simulated, run.options().precision()), curves);
        }
        return inOrder.get();
    }

    /** A few figures tell whether a method knows a time. A simulation of them all would wait for the far tail. */
    private List<TimeSampler> exactOnes(List<TimeSampler> samplers) {
        if (!solved.means().exact()) {
            return List.of();
        }
        Solution trial = besideTheMeans(all(samplers, TimeSampler::awaited));
        return samplers.stream()
                .filter(sampler -> sampler.awaited().stream()
                        .allMatch(figure -> figure.interval(trial).isEmpty()))
                .toList();
    }

    private void read(List<TimeSampler> samplers, Solution solution, Map<TimeSampler, TimeCurve> curves) {
        samplers.forEach(sampler ->
                sampler.curve(solution, this::besideTheMeans).ifPresent(curve -> curves.put(sampler, curve)));
    }

    private static List<Metric> all(List<TimeSampler> samplers, Function<TimeSampler, List<Metric>> figures) {
        return samplers.stream()
                .flatMap(sampler -> figures.apply(sampler).stream())
                .toList();
    }

    private Solution besideTheMeans(List<Metric> figures) {
        return FurtherFigures.addedTo(
                solved.means(), solved, new Run(asking(figures).withPrecision(ROUGH_PRECISION), run.monitor()));
    }

    private Solution simulate(List<TimeSampler> samplers, double precision) {
        SolveOptions options = asking(all(samplers, TimeSampler::figures))
                .withFocus(all(samplers, TimeSampler::awaited).stream()
                        .map(Metric::figure)
                        .toList())
                .withSolver(Simulation.ID)
                .withPrecision(precision);
        return Engine.solve(solved.network(), options, run.monitor());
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
