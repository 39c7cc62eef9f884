package org.qanvas.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.qanvas.analysis.Metric;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramPainter;
import org.qanvas.app.drawing.DiagramResults;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.PictureFiles;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.ChartStyle;
import org.qanvas.app.plot.ConvergenceChart;
import org.qanvas.app.plot.StationCharts;
import org.qanvas.app.plot.SweepResult;
import org.qanvas.engine.Engine;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.AtomicFiles;
import picocli.CommandLine.Command;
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
    private enum Kind {
        NETWORK,
        RATES,
        DISTRIBUTION,
        CONVERGENCE,
        SWEEP
    }

    @Parameters(paramLabel = "FILE", description = "A model.")
    private String file = "";

    @Option(
            names = "--chart",
            paramLabel = "KIND",
            description = "network (default), rates, distribution, convergence or sweep.")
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

    @Option(names = "--metric", paramLabel = "METRIC", description = "For a sweep: what to plot.")
    private String metric = "";

    @Option(names = "--dark", description = "Use the dark theme.")
    private boolean dark;

    @Override
    public Integer call() {
        Path target = path(output);
        PictureFiles.requireFormat(target);
        return withModel(file, model -> {
            try {
                PictureFiles.write(picture(model), target);
            } catch (IOException failure) {
                throw new ModelException(Cause.BAD_FILE, Element.MODEL, AtomicFiles.failure(target, failure));
            }
        });
    }

    private Picture picture(Model model) {
        return switch (kind) {
            case NETWORK -> new DiagramPainter(new Diagram(model), results(model)).picture(new Theme(dark, 1));
            case RATES -> ChartStyle.slide(rates(network(model)), dark);
            case DISTRIBUTION -> ChartStyle.slide(distributions(network(model)), dark);
            case CONVERGENCE -> ChartStyle.slide(convergence(network(model)), dark);
            case SWEEP -> ChartStyle.slide(sweep(model), dark);
        };
    }

    /** A model that can't be solved is still drawn, without results. */
    private DiagramResults results(Model model) {
        try {
            Solved solved = Engine.means(network(model), run());
            return DiagramResults.of(solved.network(), solved.means(), false);
        } catch (ModelException | SolverRefusal unsolved) {
            terminal().say("Warning: The drawing has no results. " + unsolved.getMessage());
            return DiagramResults.NONE;
        }
    }

    private Chart rates(Network network) {
        return StationCharts.rates(network, StationCharts.loadDependent(network), run());
    }

    private Chart distributions(Network network) {
        Solved solved = Engine.means(network, run());
        List<Integer> stations = StationCharts.fullest(network, solved.means(), StationCharts.MOST_STATIONS);
        return StationCharts.distributions(solved, stations, /* tails= */ false, /* logarithmic= */ false, run());
    }

    private Chart convergence(Network network) {
        return ConvergenceChart.study(
                network, ConvergenceChart.CONTOUR, run().within(ConvergenceChart.SECONDS_A_POINT), partial -> {});
    }

    private Chart sweep(Model model) {
        WhatIf.Sweep given = vary.isEmpty() ? SweepCommand.saved(model) : new WhatIf.Sweep(vary, firstMetric(model));
        WhatIf.Sweep chosen = metric.isEmpty() ? given : new WhatIf.Sweep(given.vary(), metric);
        SweepResult result = SweepResult.run(model, chosen, run(), partial -> {});
        if (!result.gaps().isEmpty()) {
            terminal().say("Warning: " + result.gapSummary());
        }
        return result.chart(/* heatMap= */ false, Map.of(), OptionalDouble.empty());
    }

    private static String firstMetric(Model model) {
        return Metric.all(model, false).stream()
                .findFirst()
                .map(Metric::toString)
                .orElse("");
    }
}
