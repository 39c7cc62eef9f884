package org.qanvas.app.whatif;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Workspace;

/** The tab with sweeps and the goal seek. */
public final class WhatIfPanel extends Panel {
    private static final String SWEEP = "Sweep";
    private final StringProperty mode = new SimpleStringProperty(SWEEP);
    private final SweepView sweep;
    private final GoalView goal;
    private final Node sweepControls;
    private final Node export;

    public WhatIfPanel(Workspace workspace) {
        super(workspace, "What-if");
        sweep = new SweepView(workspace);
        goal = new GoalView(workspace, asked -> {
            sweep.add(asked);
            mode.set(SWEEP);
        });
        sweepControls = sweep.controls();
        setControls(Controls.segments(mode, SWEEP, "Goal seek"), sweepControls);
        export = setExports(sweep::exportItems);
        watch(mode, workspace.document().modelProperty());
        for (ObservableValue<?> change :
                List.<ObservableValue<?>>of(shown(), mode, workspace.document().openings())) {
            change.addListener((property, old, value) -> {
                sweep.rest();
                goal.rest();
            });
        }
    }

    @Override
    protected void refresh() {
        boolean sweeping = mode.get().equals(SWEEP);
        boolean empty = workspace.model().chains().isEmpty();
        List.of(sweepControls, export).forEach(control -> Controls.setPresent(control, sweeping && !empty));
        if (empty) {
            sweep.rest();
            say("Once a chain visits a station, you can ask here what happens as its numbers change.");
        } else if (sweeping) {
            display(sweep);
            sweep.refresh();
        } else {
            display(goal);
            goal.refresh();
        }
    }
}
