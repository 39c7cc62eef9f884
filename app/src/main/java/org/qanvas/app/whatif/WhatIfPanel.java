package org.qanvas.app.whatif;

import java.util.List;
import javafx.scene.Node;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;
import org.qanvas.app.whatif.WhatIfViewModel.Mode;

/** The tab with sweeps and the goal seek. */
public final class WhatIfPanel extends BoundPanel<WhatIfViewModel.Mode> {
    private final SweepView sweep;
    private final GoalView goal;

    public WhatIfPanel(Workspace workspace) {
        this(new WhatIfViewModel(workspace));
    }

    private WhatIfPanel(WhatIfViewModel viewModel) {
        super("What-if", viewModel);
        sweep = new SweepView(workspace, viewModel.sweep());
        goal = new GoalView(viewModel.goal());
        Node sweepControls = sweep.createControls();
        setControls(Controls.segments(viewModel.mode(), List.of(Mode.values()), Mode::label), sweepControls);
        Node export = setExports(sweep::exportItems);
        Controls.follow(viewModel.sweeping(), sweeping -> {
            Controls.setPresent(sweepControls, sweeping);
            Controls.setPresent(export, sweeping);
        });
    }

    @Override
    protected Node render(Mode mode) {
        return mode == Mode.SWEEP ? sweep : goal;
    }
}
