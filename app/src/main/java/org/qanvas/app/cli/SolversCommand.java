package org.qanvas.app.cli;

import java.util.List;
import java.util.stream.Stream;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.app.report.Table;
import org.qanvas.engine.Methods;
import org.qanvas.method.Assessment;
import org.qanvas.method.Method;
import org.qanvas.solution.SolveOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "solvers",
        description = "List the solvers; with a file, say whether each can take it, or why not.",
        footer = {"", "Example:", "  qanvas solvers samples/rate-shift.json"})
final class SolversCommand extends ReportCommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A model.")
    private String file = "";

    /** One solver. Its {@code seconds} are not a number where there is no estimate. */
    private record Row(String id, String takes, boolean exact, boolean accepts, String refusal, double seconds) {
        static Row withoutModel(Method method) {
            return new Row(method.id(), method.profile().takes(), method.isExact(), true, "", Double.NaN);
        }

        static Row of(Assessment assessment) {
            Method method = assessment.method();
            double seconds = assessment.accepts() ? assessment.cost().seconds() : Double.NaN;
            return new Row(
                    method.id(),
                    method.profile().takes(),
                    method.isExact(),
                    assessment.accepts(),
                    assessment.reason(),
                    seconds);
        }
    }

    @Override
    public Integer call() {
        if (file.isEmpty()) {
            report(Methods.REGISTERED.all().stream().map(Row::withoutModel).toList());
            return 0;
        }
        return withModel(
                file,
                model -> report(Methods.REGISTERED.assess(network(model), run()).stream()
                        .map(Row::of)
                        .toList()));
    }

    private void report(List<Row> solvers) {
        List<Row> able = solvers.stream().filter(Row::accepts).toList();
        Row auto = new Row(
                SolveOptions.AUTO,
                "everything; picks the cheapest exact solver, or else simulates",
                able.stream().anyMatch(Row::exact),
                !able.isEmpty(),
                able.isEmpty() ? "no solver can" : "",
                Double.NaN);
        List<Row> rows = Stream.concat(Stream.of(auto), solvers.stream()).toList();
        List<String> headings = file.isEmpty()
                ? List.of("Solver", "Takes", "Exact")
                : List.of("Solver", "Exact", "Estimated time", "Can take it");
        Table table =
                new Table("Solvers", headings, rows.stream().map(this::cells).toList());
        print(file, () -> new Json().put("solvers", rows.size(), i -> json(rows.get(i))), table::text, () -> table);
    }

    private List<Cell> cells(Row row) {
        Cell exact = Cell.of(row.exact() ? "yes" : "no");
        return file.isEmpty()
                ? List.of(Cell.of(row.id()), Cell.of(row.takes()), exact)
                : List.of(Cell.of(row.id()), exact, time(row), Cell.of(row.accepts() ? "yes" : "no: " + row.refusal()));
    }

    /** A simulation's time follows from the precision, and can't be told before it runs. */
    private static Cell time(Row row) {
        if (Double.isNaN(row.seconds())) {
            return Cell.NONE;
        }
        return SimulationReport.isSimulation(row.id())
                ? new Cell("until precise", row.seconds())
                : Cell.seconds(row.seconds());
    }

    private Json json(Row row) {
        Json json = new Json().put("id", row.id()).put("takes", row.takes()).put("exact", row.exact());
        return file.isEmpty()
                ? json
                : json.put("accepts", row.accepts())
                        .put("reason", row.refusal())
                        .put("estimatedSeconds", row.seconds());
    }
}
