package org.qanvas.app.results;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.qanvas.analysis.Comparison;
import org.qanvas.app.report.StudyTables;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DataTable;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;

/** The tab that runs every solver, and shows time and error side by side. */
public final class ComparePanel extends Panel {
    /** The comparison runs unasked after every edit, so it leaves out slow solvers unless told otherwise. */
    private static final double BRIEF_SECONDS = 2;

    private final DataTable table;
    private final BooleanProperty patient = new SimpleBooleanProperty();
    private final Job job = job("Comparing the solvers");

    public ComparePanel(Workspace workspace) {
        super(workspace, "Compare");
        table = new DataTable(workspace, "Comparison of the solvers");
        setControls(Controls.check("Include solvers that take over " + Numbers.seconds(BRIEF_SECONDS), patient));
        setExports(table::exportItems);
        watch(patient);
    }

    @Override
    protected void refresh() {
        SolveOptions options =
                patient.get() ? workspace.options() : workspace.options().withTimeLimit(BRIEF_SECONDS);
        currentAnswer()
                .ifPresent(answer -> compute(
                        job,
                        attempt -> Comparison.of(
                                answer.network(), attempt.run(options), rows -> attempt.publish(() -> show(rows))),
                        this::show));
    }

    private void show(List<Comparison.Row> rows) {
        table.show(StudyTables.comparison(rows));
        display(table);
        setCaption(
                "The error is the largest relative difference from the reference in any throughput, queue length or utilization.");
    }
}
