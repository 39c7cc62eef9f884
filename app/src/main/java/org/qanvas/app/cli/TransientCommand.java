package org.qanvas.app.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.qanvas.analysis.Transient;
import org.qanvas.app.plot.OverTimeChart;
import org.qanvas.app.report.Estimates;
import org.qanvas.app.report.OverTimeTables;
import org.qanvas.app.report.Table;
import org.qanvas.engine.Methods;
import org.qanvas.method.Run;
import org.qanvas.method.TransientFigures;
import org.qanvas.method.TransientPoint;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Note;
import org.qanvas.solution.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "transient",
        description = "Follow a model over time, from empty or with every unit working.",
        footer = {
            "",
            "Examples:",
            "  qanvas transient samples/cpu-memory.json --times 24,8766",
            "  qanvas transient model.json --times 30s,5min --format json"
        })
final class TransientCommand extends ReportCommand {
    /** A table with more figures than this, and than times, is printed with a row for each figure. */
    private static final int MOST_COLUMNS = 6;

    @Parameters(paramLabel = "FILE", description = "A model.")
    private String file = "";

    @Option(
            names = "--times",
            paramLabel = "TIME",
            split = ",",
            description =
                    "The times, in the model's unit or with one, as in 24,1year. Default: ten steps until the figures settle.")
    private List<String> times = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "markov, simulation, or auto (default), which simulates what markov can't take.")
    private String solver = SolveOptions.AUTO;

    @Mixin
    private SimulationChoice simulation = new SimulationChoice();

    @Override
    public Integer call() {
        SolveOptions options = simulation
                .applyTo(options())
                .withSolver(
                        solver.equals(SolveOptions.AUTO)
                                ? solver
                                : Methods.REGISTERED.byId(solver).id());
        return withModel(file, model -> follow(model, options));
    }

    private void follow(Model model, SolveOptions options) {
        Network network = network(model);
        List<Double> typed =
                times.stream().map(time -> OverTimeChart.timeOf(time, model)).toList();
        List<Figure> figures = TransientFigures.all(network);
        Transient study = new Transient(network, figures, new Run(options, terminal()));
        List<Double> asked = typed.isEmpty() ? study.usualTimes() : typed;
        Transient.Course course = study.at(asked, early -> {});
        if (!course.exact()) {
            terminal()
                    .say((file + ": The result is approximate (" + course.solver() + "). "
                                    + OverTimeTables.doubts(course, options.precision()))
                            .strip());
        }
        Map<Double, TransientPoint> byTime =
                course.points().stream().collect(Collectors.toMap(TransientPoint::time, Function.identity()));
        List<TransientPoint> points =
                asked.stream().map(time -> requireNonNull(byTime.get(time))).toList();
        Table csv = OverTimeTables.byTime("Over time", "time", figures, TransientCommand::csvHeading, points);
        for (TransientPoint point : format == Format.JSON ? points : points.subList(0, 1)) {
            print(file, () -> json(course, point), () -> text(network, course, points), () -> csv);
        }
    }

    /** A figure as a sweep's metrics name it. */
    private static String csvHeading(Figure figure) {
        List<String> path = figure.path();
        String last = path.get(path.size() - 1);
        return path.size() > 2 ? last + "(" + path.get(1) + ")" : last;
    }

    private static Json json(Transient.Course course, TransientPoint point) {
        Json json = new Json()
                .put("time", point.time())
                .put("solver", course.solver())
                .put("exact", course.exact())
                .put("stations", new Json())
                .put("measures", new Json());
        point.values().forEach((figure, value) -> put(json, figure, value));
        if (!course.exact()) {
            Json intervals = new Json();
            point.intervals().forEach((figure, known) -> put(intervals, figure, List.of(known.low(), known.high())));
            json.put("intervals", intervals)
                    .put(
                            "diagnostics",
                            new Json()
                                    .put("replications", course.replications())
                                    .put("precision", course.error()));
        }
        return json.put("notes", course.notes().stream().map(Note::text).toList());
    }

    private static void put(Json json, Figure figure, Object value) {
        List<String> path = figure.path();
        json.at(path.subList(0, path.size() - 1)).put(path.get(path.size() - 1), value);
    }

    private String text(Network network, Transient.Course course, List<TransientPoint> points) {
        Model model = network.model();
        StringBuilder text = new StringBuilder(model.name() + " (" + file + ")\n" + OverTimeTables.start(network) + " "
                + OverTimeTables.accuracy(course) + "\n");
        course.notes().forEach(note -> text.append(note.text()).append('\n'));
        text.append(section("Jobs", model, TransientFigures.ofStations(network), points))
                .append(section("Measures", model, TransientFigures.ofMeasures(network), points))
                .append(section("Being up", model, TransientFigures.ofBeingUp(network), points));
        return course.exact() ? text.toString() : text + "\n" + Estimates.LEGEND + "\n";
    }

    private static String section(String title, Model model, List<Figure> figures, List<TransientPoint> points) {
        if (figures.isEmpty()) {
            return "";
        }
        String time = OverTimeTables.timeHeading(model);
        Table table = figures.size() > Math.max(MOST_COLUMNS, points.size())
                ? OverTimeTables.byFigure(title, time, figures, points)
                : OverTimeTables.byTime(title, time, figures, OverTimeTables::label, points);
        return "\n" + title + "\n" + table.text();
    }
}
