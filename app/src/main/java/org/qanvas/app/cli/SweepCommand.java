package org.qanvas.app.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sweep;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Table;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Solve a model at every combination of some targets' values.",
        footer = {
            "",
            "Examples:",
            "  qanvas sweep samples/central-server.json --vary users=1:60",
            "  qanvas sweep model.json --vary 'servers(CPU)=1,2,4' --vary users=10:100:10"
        })
final class SweepCommand extends ReportCommand {
    @Parameters(paramLabel = "FILE", description = "A model.")
    private String file = "";

    @Option(
            names = "--vary",
            paramLabel = "TARGET=FROM:TO[:STEP]",
            description =
                    "A target and its range, or a list as in TARGET=1,2,4. Default: the first sweep saved in the model.")
    private List<String> vary = new ArrayList<>();

    @Option(
            names = "--metric",
            paramLabel = "METRIC",
            description =
                    "A column of the table or CSV, such as 'responseTime(users)' or a measure. Default: all measures, and the means of chains and stations.")
    private List<String> metrics = new ArrayList<>();

    @Mixin
    private SolverChoice solver = new SolverChoice();

    private final AtomicInteger status = new AtomicInteger();

    @Override
    public Integer call() {
        SolveOptions options = solver.applyTo(options());
        return Math.max(withModel(file, model -> sweep(model, options)), status.get());
    }

    /** The saved sweep that stands in for a missing {@code --vary}. */
    static WhatIf.Sweep saved(Model model) {
        return model.whatIf().sweeps().stream()
                .findFirst()
                .orElseThrow(() ->
                        new ModelException("The model has no saved sweep. Say what to vary, as in --vary users=1:50."));
    }

    private void sweep(Model model, SolveOptions options) {
        Sweep sweep = Sweep.parse(model, vary.isEmpty() ? saved(model).vary() : vary);
        List<Metric> columns = metrics.isEmpty()
                ? Metric.all(model, false).stream()
                        .filter(metric -> metric.kind() != Metric.Kind.STATION_THROUGHPUT
                                && metric.kind() != Metric.Kind.CYCLE_TIME)
                        .toList()
                : metrics.stream().map(text -> Metric.parse(text, model)).toList();
        Run run = new Run(
                options.withMeasures(format == Format.JSON || columns.stream().anyMatch(Metric::needsStates)),
                terminal());
        if (format == Format.JSON) {
            Map<Integer, Json> waiting = new HashMap<>();
            int[] next = {0};
            sweep.run(run, point -> {
                synchronized (waiting) {
                    waiting.put(point.index(), json(sweep, point));
                    for (Json ready = waiting.remove(next[0]); ready != null; ready = waiting.remove(++next[0])) {
                        ready.print(terminal().out);
                    }
                }
            });
            return;
        }
        Map<Integer, List<Cell>> rows = new ConcurrentSkipListMap<>();
        sweep.run(run, point -> rows.put(point.index(), row(sweep, point, columns)));
        Table table = new Table(
                "Sweep",
                Stream.of(
                                sweep.axes().stream().map(axis -> axis.target().label()),
                                columns.stream().map(Metric::toString),
                                Stream.of("remark"))
                        .flatMap(own -> own)
                        .toList(),
                List.copyOf(rows.values()));
        print(file, Json::new, table::text, () -> table);
    }

    private Json json(Sweep sweep, Sweep.Point point) {
        Json at = new Json();
        IntStream.range(0, sweep.axes().size())
                .forEach(axis -> at.put(
                        sweep.axes().get(axis).target().label(),
                        new BigDecimal(Numbers.exact(sweep.value(point.index(), axis)))));
        Json json = new Json().put("file", file).put("at", at);
        return point.solution()
                .map(solution -> json.putAll(SolutionJson.of(solution)))
                .orElseGet(() -> json.put("error", failure(point)));
    }

    private List<Cell> row(Sweep sweep, Sweep.Point point, List<Metric> columns) {
        return Stream.of(
                        IntStream.range(0, sweep.axes().size())
                                .mapToObj(axis -> Cell.of(sweep.value(point.index(), axis))),
                        columns.stream()
                                .map(metric -> point.solution()
                                        .map(solution -> Cell.of(metric, solution))
                                        .orElse(Cell.NONE)),
                        Stream.of(Cell.of(point.solution()
                                .map(solution -> solution.exact() ? "" : "approximate")
                                .orElseGet(() -> failure(point)))))
                .flatMap(own -> own)
                .toList();
    }

    private String failure(Sweep.Point point) {
        RuntimeException failure = point.failure().orElseThrow();
        if (status.getAndAccumulate(failure instanceof SolverRefusal ? REFUSED : BAD_INPUT, Math::max) == 0) {
            terminal().say(file + ": Some points have no result. " + failure.getMessage());
        }
        return String.valueOf(failure.getMessage());
    }
}
