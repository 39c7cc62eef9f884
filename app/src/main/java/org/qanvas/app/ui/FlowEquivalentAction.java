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
                equivalent -> replace(model, equivalent),
                workspace::say);
    }

    /** The equivalent is dropped if the model was edited while it was computed. */
    private void replace(Model original, FlowEquivalent equivalent) {
        if (workspace.model().equals(original)) {
            Selection added = Selection.ofStations(List.of(equivalent.station()));
            workspace.document().edit("Flow equivalent", old -> equivalent.model(), added);
            workspace.say(describe(equivalent));
        }
    }

    private static String describe(FlowEquivalent equivalent) {
        String reach = "The equivalent is exact for up to " + Numbers.count(equivalent.exactUpTo(), "job") + ".";
        if (equivalent.droppedMeasures().isEmpty()) {
            return reach;
        }
        return reach + " Measures of the replaced stations were removed: "
                + String.join(", ", equivalent.droppedMeasures()) + ".";
    }
}
