package org.qanvas.app.whatif;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.WhatIf;

/** Keeps either the sweep or the goal seek up to date. Its result says which of the two is on view. */
final class WhatIfViewModel extends PanelViewModel<WhatIfViewModel.Mode> {
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.SWEEP);
    private final ReadOnlyBooleanWrapper sweeping = new ReadOnlyBooleanWrapper(true);
    private final SweepViewModel sweep;
    private final GoalViewModel goal;

    /** The kind of question. */
    enum Mode {
        SWEEP,
        GOAL_SEEK
    }

    WhatIfViewModel(Workspace workspace) {
        super(workspace);
        sweep = new SweepViewModel(workspace);
        goal = new GoalViewModel(workspace, this::plot);
        watch(mode, workspace.document().modelProperty());
        shown().addListener((property, old, value) -> suspend());
        mode.addListener((property, old, value) -> suspend());
        workspace.document().openings().addListener((property, old, value) -> suspend());
    }

    ObjectProperty<Mode> mode() {
        return mode;
    }

    /** Whether a sweep is on view, so that its controls apply. */
    ReadOnlyBooleanProperty sweeping() {
        return sweeping.getReadOnlyProperty();
    }

    SweepViewModel sweep() {
        return sweep;
    }

    GoalViewModel goal() {
        return goal;
    }

    @Override
    protected void refresh() {
        boolean hasChains = !workspace.model().chains().isEmpty();
        sweeping.set(hasChains && mode.get() == Mode.SWEEP);
        if (!hasChains) {
            sweep.suspend();
            say("Once a chain visits a station, you can ask here what happens as its numbers change.");
            return;
        }
        show(mode.get(), "");
        switch (mode.get()) {
            case SWEEP -> sweep.refresh();
            case GOAL_SEEK -> goal.refresh();
        }
    }

    private void plot(WhatIf.Sweep aroundTheGoal) {
        sweep.add(aroundTheGoal);
        mode.set(Mode.SWEEP);
    }

    private void suspend() {
        sweep.suspend();
        goal.suspend();
    }
}
