package org.qanvas.app.whatif;

import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;
import org.qanvas.app.whatif.WhatIfViewModel.Mode;

/** The panel with sweeps and the goal seek. */
public final class WhatIfPanel extends BoundPanel<WhatIfViewModel.Mode> {
    private final SweepView sweep;
    private final GoalView goal;
    private final ObjectProperty<Mode> mode;

    /** Runs {@code sweepShown} when it goes from a goal seek to a sweep, as it does to plot the goal. */
    public WhatIfPanel(Workspace workspace, Runnable sweepShown) {
        this(new WhatIfViewModel(workspace), sweepShown);
    }

    private WhatIfPanel(WhatIfViewModel viewModel, Runnable sweepShown) {
        super("What-if", viewModel);
        mode = viewModel.mode();
        sweep = new SweepView(workspace, viewModel.sweep());
        goal = new GoalView(viewModel.goal());
        setControls(sweep.createControls());
        setExports(sweep::exportItems);
        Controls.follow(viewModel.sweeping(), sweeping -> Controls.setPresent(getTop(), sweeping));
        mode.addListener((property, old, next) -> {
            if (next == Mode.SWEEP) {
                sweepShown.run();
            }
        });
    }

    /** Shows the goal seek, or else the sweep. */
    public void showGoalSeek(boolean seeking) {
        mode.set(seeking ? Mode.GOAL_SEEK : Mode.SWEEP);
    }

    @Override
    protected Node render(Mode mode) {
        return mode == Mode.SWEEP ? sweep : goal;
    }
}
