package org.qanvas.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qanvas.app.report.KendallQueue;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.engine.Engine;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solve models and print their results.",
        footer = {
            "",
            "Examples:",
            "  qanvas solve samples/cpu-memory.json --joint aggregate",
            "  qanvas solve model.json --set 'population(users)=50' --format json",
            "  qanvas solve model.json --precision 0.005 --percentiles 50,95"
        })
final class SolveCommand extends ReportCommand {
    private static final int CONSTANT_DIGITS = 12;
    private static final int DIAGNOSTIC_DIGITS = 3;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Models: .json, .jmva or .csv.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private SolverChoice solver = new SolverChoice();

    @Mixin
    private SpreadChoice spread = new SpreadChoice();

    @Option(names = "--distributions", description = "Add the distribution of the jobs present at each station.")
    private boolean distributions;

    @Option(
            names = "--joint",
            paramLabel = "aggregate|detailed",
            description = "Add the probability of every state, by station or by station and chain.")
    private SolveOptions.Joint joint = SolveOptions.Joint.NONE;

    @Option(names = "--stations", paramLabel = "NAME", split = ",", description = "Limit --joint to these stations.")
    private List<String> stations = new ArrayList<>();

    @Option(names = "--means-only", description = "Leave out the measures and availability, which need states.")
    private boolean meansOnly;

    @Override
    public Integer call() {
        SolveOptions options = solver.applyTo(options())
                .withDistributions(distributions)
                .withMeasures(!meansOnly)
                .withJoint(
                        joint == SolveOptions.Joint.NONE && !stations.isEmpty() ? SolveOptions.Joint.AGGREGATE : joint,
                        stations.stream().map(String::strip).toList());
        return files.stream()
                .mapToInt(file -> withModel(file, model -> solve(file, model, spread.applyTo(options, model))))
                .max()
                .orElse(0);
    }

    private void solve(String file, Model model, SolveOptions options) {
        Network network = network(model);
        Solution solution = Engine.solve(network, options, terminal());
        if (!solution.exact()) {
            terminal().say(file + ": The result is approximate (" + solution.solver() + ").");
        }
        warnOfDoubts(file, solution);
        print(
                file,
                () -> SolutionJson.of(solution),
                () -> text(file, network, solution),
                () -> SolutionCsv.of(file, network, solution));
    }

    private static String text(String file, Network network, Solution solution) {
        Model model = network.model();
        StringBuilder text = new StringBuilder(model.name() + " (" + file + ")\n");
        KendallQueue.of(network).ifPresent(queue -> text.append(queue.notation() + ": " + queue.sentence() + "\n"));
        text.append(SolutionTables.summary(solution));
        solution.logNormalizingConstant()
                .ifPresent(log -> text.append(" · ln G = ").append(Numbers.rounded(log, CONSTANT_DIGITS)));

        Map<String, Double> diagnostics = new LinkedHashMap<>(solution.diagnostics());
        diagnostics.keySet().removeAll(SolutionTables.SUMMARIZED);
        diagnostics.forEach((name, value) ->
                text.append(" · ").append(name).append(' ').append(Numbers.rounded(value, DIAGNOSTIC_DIGITS)));
        text.append('\n');
        solution.notes().forEach(note -> text.append(note).append('\n'));
        new SolutionTables(model, solution)
                .all()
                .forEach(table -> text.append('\n').append(table.text()));
        return text.toString();
    }
}
