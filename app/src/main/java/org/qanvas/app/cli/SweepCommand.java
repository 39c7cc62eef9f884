package org.qanvas.app.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sweep;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.app.report.StudyTables;
import org.qanvas.app.report.Table;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;
import org.qanvas.solution.Solution;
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
    private static final Set<Metric.Kind> USUAL_COLUMNS = EnumSet.of(
            Metric.Kind.THROUGHPUT,
            Metric.Kind.RESPONSE_TIME,
            Metric.Kind.UTILIZATION,
            Metric.Kind.QUEUE_LENGTH,
            Metric.Kind.CHAIN_DROP_PROBABILITY,
            Metric.Kind.CHAIN_ABANDON_RATE);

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
                    "A column of the table or CSV, such as 'responseTime(users)' or a measure. A simulation stops once these are precise. Default: all measures, and the means of chains and stations.")
    private List<String> metrics = new ArrayList<>();

    @Mixin
    private SolverChoice solver = new SolverChoice();

    @Mixin
    private SpreadChoice spread = new SpreadChoice();

    private final AtomicBoolean warned = new AtomicBoolean();

    /** The highest exit status that a point has called for. */
    private final AtomicInteger status = new AtomicInteger();

    @Override
    public Integer call() {
        SolveOptions options = solver.applyTo(options());
        return Math.max(withModel(file, model -> sweep(model, spread.applyTo(options, model))), status.get());
    }

    /** The saved sweep that stands in for a missing {@code --vary}. */
    static WhatIf.Sweep saved(Model model) {
        return model.whatIf().sweeps().stream()
                .findFirst()
                .orElseThrow(() -> new ModelException(
                        Cause.INCOMPLETE,
                        Element.MODEL,
                        "The model has no saved sweep. Say what to vary, as in --vary users=1:50."));
    }

    private void sweep(Model model, SolveOptions options) {
        Sweep sweep = Sweep.parse(model, vary.isEmpty() ? saved(model).vary() : vary);
        List<Metric> named =
                metrics.stream().map(text -> Metric.parse(text, model)).toList();
        List<Metric> columns = Stream.concat(
                        named.isEmpty() ? usualColumns(sweep) : named.stream(),
                        Metric.ofTimes(model, options).stream().filter(metric -> !named.contains(metric)))
                .toList();
        SolveOptions asked =
                options.withMeasures(format == Format.JSON || columns.stream().anyMatch(Metric::needsStates));
        for (Metric metric : named.isEmpty() ? named : columns) {
            asked = metric.askedOf(asked);
        }
        Run run = new Run(asked, terminal());
        if (format == Format.JSON) {
            printLines(sweep, run);
        } else {
            printTable(sweep, columns, run);
        }
    }

    /** A sweep of a capacity gives losses to a model that has none, so its first point has the say. */
    private static Stream<Metric> usualColumns(Sweep sweep) {
        return Metric.all(sweep.example(), false).stream()
                .filter(metric -> metric.needsStates() || USUAL_COLUMNS.contains(metric.kind()));
    }

    /** Points are solved in any order. Each is printed as soon as all before it have been. */
    private void printLines(Sweep sweep, Run run) {
        Map<Integer, Json> waiting = new HashMap<>();
        AtomicInteger next = new AtomicInteger();
        sweep.run(run, point -> {
            synchronized (waiting) {
                waiting.put(point.index(), json(sweep, point));
                for (Json ready = waiting.remove(next.get());
                        ready != null;
                        ready = waiting.remove(next.incrementAndGet())) {
                    ready.print(terminal().out);
                }
            }
        });
    }

    private void printTable(Sweep sweep, List<Metric> columns, Run run) {
        Map<Integer, List<Cell>> rows = new ConcurrentSkipListMap<>();
        sweep.run(run, point -> rows.put(point.index(), row(sweep, point, columns)));
        List<String> headings = new ArrayList<>();
        sweep.axes().forEach(axis -> headings.add(axis.target().label()));
        columns.forEach(metric -> headings.add(metric.toString()));
        headings.add("remark");
        Table table = new Table("Sweep", headings, List.copyOf(rows.values()));
        print(file, Json::new, table::text, () -> withIntervalsLast(table));
    }

    /** The ends of the intervals follow the remark, so that every other column is where an exact sweep has it. */
    private static Table withIntervalsLast(Table table) {
        List<Integer> simulated = IntStream.range(0, table.headings().size())
                .filter(column -> table.rows().stream()
                        .anyMatch(row -> row.get(column).estimate().isPresent()))
                .boxed()
                .toList();
        List<String> headings = new ArrayList<>(table.headings());
        simulated.stream()
                .map(table.headings()::get)
                .forEach(name -> headings.addAll(List.of(name + ".low", name + ".high")));
        List<List<Cell>> rows = table.rows().stream()
                .map(row -> Stream.concat(
                                row.stream().map(cell -> new Cell(cell.text(), cell.value())),
                                simulated.stream().flatMap(column -> ends(row.get(column))))
                        .toList())
                .toList();
        return new Table(table.title(), headings, rows);
    }

    private static Stream<Cell> ends(Cell cell) {
        return cell.estimate()
                .map(known -> Stream.of(
                        Cell.of(known.interval().low()),
                        Cell.of(known.interval().high())))
                .orElseGet(() -> Stream.of(Cell.NONE, Cell.NONE));
    }

    private Json json(Sweep sweep, Sweep.Point point) {
        Json place = new Json();
        IntStream.range(0, sweep.axes().size())
                .forEach(axis -> place.put(
                        sweep.axes().get(axis).target().label(),
                        new BigDecimal(Numbers.exact(sweep.value(point.index(), axis)))));
        Json json = new Json().put("file", file).put("at", place);
        return point.solution()
                .map(solution -> json.putAll(SolutionJson.of(warnedOf(solution))))
                .orElseGet(() -> json.put("error", failure(point)));
    }

    private List<Cell> row(Sweep sweep, Sweep.Point point, List<Metric> columns) {
        List<Cell> cells = new ArrayList<>();
        for (int axis = 0; axis < sweep.axes().size(); axis++) {
            cells.add(Cell.of(sweep.value(point.index(), axis)));
        }
        for (Metric metric : columns) {
            cells.add(point.solution()
                    .map(solution ->
                            StudyTables.cell(metric, metric.in(solution).orElse(Double.NaN), metric.interval(solution)))
                    .orElse(Cell.NONE));
        }
        String remark = point.solution().map(this::remark).orElseGet(() -> failure(point));
        cells.add(Cell.of(remark));
        return cells;
    }

    private String remark(Solution solution) {
        String doubts = SimulationReport.doubts(warnedOf(solution));
        String kind = solution.exact() ? "" : StudyTables.kind(solution);
        return kind.isEmpty() || doubts.isEmpty() ? kind + doubts : kind + ". " + doubts;
    }

    /** Only the first point that falls short of the precision gets a message. */
    private Solution warnedOf(Solution solution) {
        String doubts = SimulationReport.doubts(solution);
        if (!doubts.isEmpty() && !warned.getAndSet(true)) {
            terminal().say(file + ": Some points are rough. " + doubts);
        }
        return solution;
    }

    /** Returns why a point has no result, and raises the exit status. Only the first such point gets a message. */
    private String failure(Sweep.Point point) {
        RuntimeException failure = point.failure().orElseThrow();
        if (status.getAndAccumulate(failure instanceof SolverRefusal ? REFUSED : BAD_INPUT, Math::max) == 0) {
            terminal().say(file + ": Some points have no result. " + failure.getMessage());
        }
        return String.valueOf(failure.getMessage());
    }
}
