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
import org.qanvas.trace.Symbol;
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
            "  qanvas explain samples/mmc.json",
            "  qanvas explain samples/rate-shift.json --solver rate-shift-convolution",
            "  qanvas explain samples/cpu-memory.json --solver dac --fractions --format latex"
        })
final class ExplainCommand extends ModelCommand {
    private enum DocumentFormat {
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
    private DocumentFormat format = DocumentFormat.TABLE;

    @Override
    public Integer call() {
        Run run = new Run(solver.applyTo(options()), terminal());
        return withModel(file, model -> {
            FormattedExplanation formatted = new FormattedExplanation(Explanation.of(network(model), run), fractions);
            PrintWriter out = terminal().out;
            switch (format) {
                case TABLE -> out.print(Table.printable(ExplanationDocument.plain(model.name(), formatted)));
                case MARKDOWN -> out.print(ExplanationDocument.markdown(model.name(), formatted));
                case LATEX -> out.print(ExplanationDocument.latex(model.name(), formatted));
                case CSV -> out.print(formatted.cells().csv());
                case JSON -> json(formatted).print(out);
            }
        });
    }

    @Override
    boolean printsJson() {
        return format == DocumentFormat.JSON;
    }

    private Json json(FormattedExplanation formatted) {
        List<Step> steps = formatted.steps();
        List<Symbol> inputs = formatted.explanation().inputs();
        List<Symbol> symbols = formatted.explanation().symbols();
        return new Json()
                .put("file", file)
                .put("solver", formatted.explanation().solver())
                .put("approach", formatted.explanation().approach())
                .put("inputs", inputs.size(), i -> json(inputs.get(i)))
                .put("symbols", symbols.size(), i -> json(symbols.get(i)))
                .put("remarks", formatted.explanation().remarks())
                .put("steps", steps.size(), i -> json(formatted, steps.get(i)));
    }

    private static Json json(FormattedExplanation formatted, Step step) {
        List<Map.Entry<SheetCell, Double>> cells = List.copyOf(step.written().entrySet());
        return new Json()
                .put("text", step.text())
                .put("formula", step.formula())
                .put("worked", formatted.worked(step))
                .put(
                        "cells",
                        cells.size(),
                        i -> json(cells.get(i).getKey(), cells.get(i).getValue()));
    }

    private static Json json(Symbol symbol) {
        Json json = new Json().put("symbol", symbol.tex()).put("meaning", symbol.meaning());
        symbol.value().ifPresent(value -> json.put("value", value).put("unit", symbol.unit()));
        return json;
    }

    private static Json json(SheetCell cell, double value) {
        return new Json()
                .put("table", cell.sheet())
                .put("row", cell.row())
                .put("column", cell.column())
                .put("value", value);
    }
}
