package org.qanvas.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.qanvas.analysis.Explanation;
import org.qanvas.app.report.ExplanationDocument;
import org.qanvas.app.report.FormattedExplanation;
import org.qanvas.app.report.Table;
import org.qanvas.method.Run;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Show a solver's working on a small model, step by step.",
        footer = {
            "",
            "Examples:",
            "  qanvas explain samples/rate-shift.json --solver rate-shift-convolution",
            "  qanvas explain samples/cpu-memory.json --solver dac --fractions --format latex"
        })
final class ExplainCommand extends ModelCommand {
    private enum Form {
        TABLE,
        JSON,
        CSV,
        MARKDOWN,
        LATEX
    }

    @Parameters(paramLabel = "FILE", description = "A small model.")
    private String file = "";

    @Mixin
    private SolverChoice solver = new SolverChoice();

    @Option(names = "--fractions", description = "Write numbers as fractions where they are small ones.")
    private boolean fractions;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), json, csv, markdown or latex.")
    private Form format = Form.TABLE;

    @Override
    public Integer call() {
        Run run = new Run(solver.applyTo(options()), terminal());
        return withModel(file, model -> {
            FormattedExplanation working = new FormattedExplanation(Explanation.of(network(model), run), fractions);
            PrintWriter out = terminal().out;
            switch (format) {
                case TABLE -> out.print(Table.printable(ExplanationDocument.plain(model.name(), working)));
                case MARKDOWN -> out.print(ExplanationDocument.markdown(model.name(), working));
                case LATEX -> out.print(ExplanationDocument.latex(model.name(), working));
                case CSV -> out.print(working.cells().csv());
                case JSON ->
                    new Json()
                            .put("file", file)
                            .put("solver", working.explanation().solver())
                            .put("remarks", working.explanation().remarks())
                            .put(
                                    "steps",
                                    working.steps().size(),
                                    i -> json(working, working.steps().get(i)))
                            .print(out);
            }
        });
    }

    @Override
    boolean printsJson() {
        return format == Form.JSON;
    }

    private static Json json(FormattedExplanation working, Step step) {
        List<Map.Entry<SheetCell, Double>> cells = List.copyOf(step.written().entrySet());
        return new Json()
                .put("text", step.text())
                .put("formula", step.formula())
                .put("worked", working.worked(step))
                .put(
                        "cells",
                        cells.size(),
                        i -> new Json()
                                .put("table", cells.get(i).getKey().sheet())
                                .put("row", cells.get(i).getKey().row())
                                .put("column", cells.get(i).getKey().column())
                                .put("value", cells.get(i).getValue().doubleValue()));
    }
}
