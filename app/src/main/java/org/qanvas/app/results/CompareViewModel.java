package org.qanvas.app.results;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.qanvas.analysis.Comparison;
import org.qanvas.app.report.StudyTables;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.engine.Methods;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;

/** The time and the error of every solver, row by row as they finish. */
final class CompareViewModel extends PanelViewModel<Table> {
    /** The comparison runs unasked after every edit, so it leaves out slow solvers unless told otherwise. */
    static final double BRIEF_SECONDS = 2;

    private final BooleanProperty includeSlow = new SimpleBooleanProperty();
    private final Job job = job("Comparing the solvers");

    CompareViewModel(Workspace workspace) {
        super(workspace);
        watch(includeSlow);
    }

    /** Whether solvers that are estimated to take over {@link #BRIEF_SECONDS} are run too. */
    BooleanProperty includeSlow() {
        return includeSlow;
    }

    @Override
    protected void refresh() {
        currentAnswer().ifPresent(answer -> compare(answer.network()));
    }

    private void compare(Network network) {
        SolveOptions options =
                includeSlow.get() ? workspace.options() : workspace.options().withTimeLimit(BRIEF_SECONDS);
        compute(
                job,
                attempt -> Comparison.of(network, attempt.run(options), rows -> attempt.publish(() -> showRows(rows))),
                this::showRows);
    }

    /** Without product form nearly all solvers refuse for the same reason, and their rows would push the result out of view. */
    private void showRows(List<Comparison.Row> rows) {
        List<Comparison.Row> shown = rows.stream()
                .filter(row -> row.refusal()
                        .filter(refusal -> refusal.cause() == Cause.NO_PRODUCT_FORM
                                && Methods.REGISTERED
                                        .byId(row.solver())
                                        .profile()
                                        .overcomes()
                                        .isEmpty())
                        .isEmpty())
                .toList();
        show(
                StudyTables.comparison(shown),
                "The error is the largest relative difference from the reference in any throughput, number of jobs present or utilization."
                        + ofSimulation(rows)
                        + (shown.size() < rows.size()
                                ? " The solvers that need product form are left out, since this model has none."
                                : ""));
    }

    private static String ofSimulation(List<Comparison.Row> rows) {
        if (rows.stream().anyMatch(row -> row.errorRange().isPresent())) {
            return " No exact solver fits, so the simulation is the reference.";
        }
        return rows.stream()
                .flatMap(row -> row.coverage().stream())
                .findFirst()
                .map(coverage -> " The simulation's intervals hold " + coverage.inside() + " of " + coverage.figures()
                        + " exact values; on average they hold 95 %.")
                .orElse("");
    }
}
