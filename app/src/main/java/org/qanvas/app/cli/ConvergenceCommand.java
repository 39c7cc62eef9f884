package org.qanvas.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.qanvas.analysis.Convergence;
import org.qanvas.app.report.StudyTables;
import org.qanvas.app.report.Table;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convergence",
        description = "Show how an integral form approaches the normalizing constant.",
        footer = {"", "Example:", "  qanvas convergence samples/multiserver-balanced.json --rule published"})
final class ConvergenceCommand extends ReportCommand {
    private static final int CONSTANT_DIGITS = 15;

    @Parameters(paramLabel = "FILE", description = "A closed model.")
    private String file = "";

    @Option(names = "--rule", paramLabel = "RULE", description = "One of ${COMPLETION-CANDIDATES} (default: periodic).")
    private Convergence.Rule rule = Convergence.Rule.PERIODIC;

    @Option(
            names = "--points",
            paramLabel = "N",
            split = ",",
            description = "The points on each circle; for simplex the degree, for sampling the samples.")
    private List<Integer> points = new ArrayList<>();

    @Override
    public Integer call() {
        if (points.stream().anyMatch(n -> n < 1 || n > Limits.JOBS)) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE,
                    Element.MODEL,
                    "--points takes whole numbers from 1 to " + Numbers.count(Limits.JOBS) + ".");
        }
        return withModel(file, model -> {
            Convergence study = new Convergence(network(model), run());
            points.forEach(n -> study.require(rule, n, run()));
            List<Integer> chosen = points.isEmpty() ? study.usualPoints(rule, run()) : points;
            List<Convergence.Row> rows =
                    chosen.stream().map(n -> study.row(rule, n, run())).toList();
            Table table = StudyTables.convergence(rule, rows);
            print(
                    file,
                    () -> new Json()
                            .put("rule", rule.toString())
                            .put("logNormalizingConstant", study.logNormalizingConstant())
                            .put("rows", rows.size(), i -> json(rows.get(i))),
                    () -> model.name() + ", " + rule + " rule; exactly, ln G = "
                            + Numbers.rounded(study.logNormalizingConstant(), CONSTANT_DIGITS) + "\n\n" + table.text(),
                    () -> table);
        });
    }

    private static Json json(Convergence.Row row) {
        return new Json()
                .put("points", row.points())
                .put("evaluations", (long) row.evaluations())
                .put("value", row.value())
                .put("relativeError", row.relativeError())
                .put("elapsedSeconds", row.elapsedSeconds());
    }
}
