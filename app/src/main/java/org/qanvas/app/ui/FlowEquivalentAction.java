package org.qanvas.app.ui;

import java.util.List;
import org.qanvas.analysis.FlowEquivalent;
import org.qanvas.app.document.Selection;
import org.qanvas.app.solving.Job;
import org.qanvas.model.Model;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;

/** Replaces the selected stations with their flow equivalent. */
public final class FlowEquivalentAction {
    public static final String TITLE = "Replace with a flow equivalent";
    private final Workspace workspace;
    private final Job job;

    public FlowEquivalentAction(Workspace workspace) {
        this.workspace = workspace;
        job = workspace.jobs().create("Computing the flow equivalent");
    }

    public void start() {
        Model model = workspace.model();
        List<String> stations = workspace.document().selection().stations();
        if (stations.isEmpty()) {
            workspace.say("Select the stations to replace first.");
            return;
        }
        job.start(
                attempt -> FlowEquivalent.of(model, stations, attempt.run(SolveOptions.DEFAULT)),
                equivalent -> {
                    if (workspace.model().equals(model)) {
                        workspace
                                .document()
                                .edit(
                                        "Flow equivalent",
                                        old -> equivalent.model(),
                                        Selection.ofStations(List.of(equivalent.station())));
                        workspace.say("The equivalent is exact for up to "
                                + Numbers.count(equivalent.exactUpTo(), "job") + "."
                                + (equivalent.droppedMeasures().isEmpty()
                                        ? ""
                                        : " Measures of the replaced stations were removed: "
                                                + String.join(", ", equivalent.droppedMeasures()) + "."));
                    }
                },
                workspace::say);
    }
}
