package org.qanvas.app.cli;

import java.util.List;
import org.qanvas.analysis.Comparison;
import org.qanvas.app.report.StudyTables;
import org.qanvas.app.report.Table;
import org.qanvas.method.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description =
                "Run every solver that can take a model: its time, and its error against the best exact one, or else against the simulation.",
        footer = {"", "Example:", "  qanvas compare samples/rate-shift.json"})
final class CompareCommand extends ReportCommand {
    @Parameters(paramLabel = "FILE", description = "A model.")
    private String file = "";

    @Mixin
    private SimulationChoice simulation = new SimulationChoice();

    @Override
    public Integer call() {
        Run run = new Run(simulation.applyTo(options()), terminal());
        return withModel(file, model -> {
            List<Comparison.Row> rows = Comparison.of(network(model), run, partial -> {});
            Table table = StudyTables.comparison(rows);
            print(file, () -> new Json().put("solvers", rows.size(), i -> json(rows.get(i))), table::text, () -> table);
        });
    }

    private static Json json(Comparison.Row row) {
        Json json = new Json().put("solver", row.solver());
        row.errorRange().ifPresent(range -> json.put("relativeErrorInterval", SolutionJson.ends(range)));
        row.coverage()
                .ifPresent(coverage -> json.put(
                        "coverage", new Json().put("inside", coverage.inside()).put("figures", coverage.figures())));
        return row.solution()
                .map(solution -> json.put("exact", solution.exact())
                        .put("elapsedSeconds", solution.elapsedSeconds())
                        .put("relativeError", row.error())
                        .put("reference", row.reference())
                        .put("diagnostics", solution.diagnostics()))
                .orElseGet(() -> json.put("refusal", row.reason()));
    }
}
