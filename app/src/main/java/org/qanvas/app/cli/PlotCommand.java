package org.qanvas.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.StateGraph;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramPainter;
import org.qanvas.app.drawing.DiagramResults;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.PictureFiles;
import org.qanvas.app.drawing.StatePicture;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.ChartEdits;
import org.qanvas.app.plot.ChartStyle;
import org.qanvas.app.plot.ConvergenceChart;
import org.qanvas.app.plot.Looks;
import org.qanvas.app.plot.OverTimeChart;
import org.qanvas.app.plot.OverTimeQuantity;
import org.qanvas.app.plot.StationCharts;
import org.qanvas.app.plot.SweepResult;
import org.qanvas.app.plot.TargetLine;
import org.qanvas.app.plot.UsualStations;
import org.qanvas.app.report.OverTimeTables;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.AtomicFiles;
import org.qanvas.util.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Save the drawing or a chart as SVG or PNG. Needs no display.",
        footer = {
            "",
            "Examples:",
            "  qanvas plot samples/central-server.json --chart network -o network.svg",
            "  qanvas plot model.json --chart sweep --vary users=1:60 \\",
            "      --metric 'throughput(requests)' -o sweep.png"
        })
final class PlotCommand extends ModelCommand {
    private static final double SECONDS_FOR_BOTTLENECK = 2;
    private static final double PRECISION_FOR_BOTTLENECK = 0.05;

    private enum Kind {
        NETWORK,
        RATES,
        DISTRIBUTION,
        RESPONSE_TIMES,
        WAITING_TIMES,
        CONVERGENCE,
        SWEEP,
        STATES,
        TRANSIENT;

        /** As it is typed. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    @Parameters(paramLabel = "FILE", description = "A model.")
    private String file = "";

    @Option(
            names = "--chart",
            paramLabel = "KIND",
            description =
                    "network (default), rates, distribution, response-times, waiting-times, convergence, sweep, states or transient.")
    private Kind kind = Kind.NETWORK;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The picture: .svg or .png.")
    private String output = "";

    @Option(
            names = "--vary",
            paramLabel = "TARGET=FROM:TO[:STEP]",
            description = "For a sweep: one or two targets. Default: the first sweep saved in the model.")
    private List<String> vary = new ArrayList<>();

    @Option(
            names = "--metric",
            paramLabel = "METRIC",
            description =
                    "For a sweep: what to plot. Over time: queueLength, a measure, availability, unavailability, reliability or unreliability.")
    private String metric = "";

    @Option(
            names = "--until",
            paramLabel = "TIME",
            description = "Over time: the last time, as in 24 or 1year. Default: until the figures settle.")
    private String until = "";

    @Option(
            names = "--station",
            paramLabel = "NAME",
            description =
                    "For rates, a distribution, waiting times or jobs over time: a station to show; repeat it for more. Default: those that matter most.")
    private List<String> stations = new ArrayList<>();

    @Option(names = "--title", paramLabel = "TEXT", description = "For a chart: a title in place of its own.")
    private String title = "";

    @Option(
            names = "--target",
            paramLabel = "VALUE",
            description = "For a chart: a line at this value, such as 0.5 or 200ms.")
    private @Nullable String target;

    @Option(names = "--target-label", paramLabel = "TEXT", description = "The label of that line.")
    private String targetLabel = "";

    @Option(names = "--dark", description = "Use the dark theme.")
    private boolean dark;

    @Mixin
    private TimeChartChoice times = new TimeChartChoice();

    @Mixin
    private SolverChoice solver = new SolverChoice();

    @Override
    SolveOptions options() {
        return solver.applyTo(super.options());
    }

    @Override
    public Integer call() {
        Path destination = path(output);
        PictureFiles.requireFormat(destination);
        requireFittingOptions();
        return withModel(file, model -> {
            try {
                PictureFiles.write(picture(model), destination);
            } catch (IOException failure) {
                throw new ModelException(Cause.BAD_FILE, Element.MODEL, AtomicFiles.failure(destination, failure));
            }
        });
    }

    private void requireFittingOptions() {
        if (!stations.isEmpty()
                && !Set.of(Kind.RATES, Kind.DISTRIBUTION, Kind.WAITING_TIMES, Kind.TRANSIENT)
                        .contains(kind)) {
            throw misfit(
                    "--station is for rates and distributions, and for jobs over time. Add --chart rates, distribution, waiting-times or transient.");
        }
        if (times.namesChains() && kind != Kind.RESPONSE_TIMES) {
            throw misfit("--chain is for response times. Add --chart response-times.");
        }
        if (times.asksForTail() && kind != Kind.RESPONSE_TIMES && kind != Kind.WAITING_TIMES) {
            throw misfit("--tail is for the distributions of times. Add --chart response-times or waiting-times.");
        }
        if (!until.isEmpty() && kind != Kind.TRANSIENT) {
            throw misfit("--until is for a chart over time. Add --chart transient.");
        }
        if (target == null && !targetLabel.isEmpty()) {
            throw misfit("--target-label has no line to label. Add --target VALUE.");
        }
        if ((kind == Kind.NETWORK || kind == Kind.STATES) && (target != null || !title.isEmpty())) {
            throw misfit(
                    "--title and --target are for charts, not for the network or its states. Choose one with --chart.");
        }
    }

    private static ModelException misfit(String message) {
        return new ModelException(Cause.CONFLICT, Element.MODEL, message);
    }

    private Picture picture(Model model) {
        return switch (kind) {
            case NETWORK -> new DiagramPainter(new Diagram(model), results(model)).picture(new Theme(dark, 1));
            case RATES -> slide(rates(network(model)), model);
            case DISTRIBUTION -> slide(distributions(network(model)), model);
            case RESPONSE_TIMES -> slide(times.responseTimes(solve(network(model)), run()), model);
            case WAITING_TIMES -> slide(times.waitingTimes(solve(network(model)), stations, run()), model);
            case CONVERGENCE -> slide(convergence(network(model)), model);
            case SWEEP -> slide(sweep(model), model);
            case TRANSIENT -> slide(overTime(network(model)), model);
            case STATES -> StatePicture.of(StateGraph.of(network(model), run()), new Theme(dark, 1));
        };
    }

    private Picture slide(Chart chart, Model model) {
        Optional<TargetLine> line =
                Optional.ofNullable(target).map(value -> TargetLine.read(value, targetLabel, chart, model));
        return ChartStyle.slide(chart, new ChartEdits(ChartEdits.readTitle(title), line), dark);
    }

    private Solved solve(Network network) {
        Solved solved = Engine.means(network, new Run(options().withMeasures(false), terminal()));
        warnOfDoubts(file, solved.means());
        return solved;
    }

    /** A model that can't be solved is still drawn, without results. */
    private DiagramResults results(Model model) {
        try {
            Solved solved = solve(network(model));
            return DiagramResults.of(solved.network(), solved.means(), false);
        } catch (ModelException | SolverRefusal unsolved) {
            terminal().say("Warning: The drawing has no results. " + unsolved.getMessage());
            return DiagramResults.NONE;
        }
    }

    /** Only the bottleneck's colour needs a solution, so a chart doesn't wait long for one, and can do without. */
    private Looks looks(Model model) {
        try {
            return Looks.of(Engine.means(
                    Network.of(model),
                    new Run(options().withPrecision(PRECISION_FOR_BOTTLENECK), terminal())
                            .within(SECONDS_FOR_BOTTLENECK)));
        } catch (ModelException | SolverRefusal unsolved) {
            return new Looks(model, List.of());
        }
    }

    private Chart rates(Network network) {
        return StationCharts.rates(
                network, looks(network.model()), chosen(network, UsualStations.ofRates(network)), run());
    }

    private Chart distributions(Network network) {
        Solved solved = solve(network);
        List<Integer> shown = chosen(network, UsualStations.ofDistributions(network, solved.means()));
        return StationCharts.distributions(solved, shown, /* tails= */ false, /* logarithmic= */ false, run());
    }

    private List<Integer> chosen(Network network, List<Integer> usual) {
        List<String> known =
                network.model().stations().stream().map(Station::name).toList();
        for (String name : stations) {
            if (!known.contains(name)) {
                throw new ModelException(
                        Cause.UNKNOWN_NAME,
                        Element.MODEL,
                        "The model has no station '" + Spelling.excerpt(name) + "'." + Spelling.suggest(name, known));
            }
        }
        return stations.isEmpty()
                ? usual
                : stations.stream()
                        .map(network::stationIndex)
                        .distinct()
                        .sorted()
                        .toList();
    }

    private Chart convergence(Network network) {
        return ConvergenceChart.study(
                network, ConvergenceChart.CONTOUR, run().within(ConvergenceChart.SECONDS_A_POINT), partial -> {});
    }

    private Chart overTime(Network network) {
        OverTimeQuantity quantity = metric.isEmpty() && !stations.isEmpty()
                ? OverTimeQuantity.JOBS
                : OverTimeQuantity.named(metric, network);
        if (!stations.isEmpty() && !quantity.equals(OverTimeQuantity.JOBS)) {
            throw misfit("--station is for the jobs at stations. Leave it out, or leave out --metric.");
        }
        OptionalDouble horizon = until.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(OverTimeChart.horizonOf(until, network.model()));
        Solution steady =
                Engine.solve(network, options().withMeasures(!quantity.equals(OverTimeQuantity.JOBS)), terminal());
        List<String> shown = chosen(network, UsualStations.ofDistributions(network, steady)).stream()
                .map(network::stationName)
                .toList();
        OverTimeChart chart = OverTimeChart.study(
                new OverTimeChart.Question(network, steady, quantity, shown, horizon), run(), early -> {});
        String doubts = OverTimeTables.doubts(chart.course(), options().precision());
        if (!doubts.isEmpty()) {
            terminal().say(file + ": " + doubts);
        }
        return chart;
    }

    private Chart sweep(Model model) {
        WhatIf.Sweep given = vary.isEmpty() ? SweepCommand.saved(model) : new WhatIf.Sweep(vary, firstMetric(model));
        WhatIf.Sweep chosen = metric.isEmpty() ? given : new WhatIf.Sweep(given.vary(), metric);
        SweepResult result = SweepResult.run(model, chosen, run(), partial -> {});
        if (!result.warnings().isEmpty()) {
            terminal().say("Warning: " + result.warnings());
        }
        return result.chart(looks(model), /* heatMap= */ false, Map.of(), OptionalDouble.empty());
    }

    private static String firstMetric(Model model) {
        return Metric.all(model, false).stream()
                .findFirst()
                .map(Metric::toString)
                .orElse("");
    }
}
