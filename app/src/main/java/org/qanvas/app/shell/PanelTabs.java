package org.qanvas.app.shell;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.charts.ConvergencePanel;
import org.qanvas.app.charts.DistributionsPanel;
import org.qanvas.app.charts.OverTimePanel;
import org.qanvas.app.charts.RatesPanel;
import org.qanvas.app.charts.ResponseTimesPanel;
import org.qanvas.app.inspector.ModelTable;
import org.qanvas.app.playback.JobsLayer;
import org.qanvas.app.playback.WatchPanel;
import org.qanvas.app.results.AvailabilityPanel;
import org.qanvas.app.results.ComparePanel;
import org.qanvas.app.results.ResultsPanel;
import org.qanvas.app.results.SensitivityPanel;
import org.qanvas.app.results.StatesPanel;
import org.qanvas.app.teaching.StepsPanel;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.app.whatif.WhatIfPanel;

/** The row of tabs under the canvas, above the panel of the chosen view. */
final class PanelTabs extends BorderPane {
    private final Map<View, Panel> panels = new EnumMap<>(View.class);
    private final StackPane stack = new StackPane();
    private final TabsViewModel viewModel;
    private final TabRow row;
    private final WhatIfPanel whatIf;
    private final WatchPanel watch;

    PanelTabs(Workspace workspace, PanesViewModel panes, JobsLayer jobs) {
        viewModel = new TabsViewModel(
                workspace, panes.tabs(), (view, model) -> panel(view).suits(model));
        whatIf = new WhatIfPanel(workspace, () -> viewModel.show(View.SWEEP));
        watch = new WatchPanel(workspace, jobs);
        for (View view : View.values()) {
            Panel panel = createPanel(view, workspace);
            panels.put(view, Controls.named(panel, panel.title() + " panel"));
        }
        row = new TabRow(
                viewModel,
                workspace.theme(),
                toggle("Enlarge or shrink the results", panes.enlarged(), Feather.MINIMIZE_2, Feather.MAXIMIZE_2),
                toggle("Show or hide the results", panes.tabs(), Feather.CHEVRON_DOWN, Feather.CHEVRON_UP));
        setAccessibleText("Results and analyses");
        stack.getChildren().setAll(panels.values().stream().distinct().toList());
        stack.setMinSize(0, 0);
        // The row is added first, so that Tab leads from it into the panel.
        setTop(row);
        setCenter(stack);
        setMinWidth(0);
        viewModel.chosen().addListener((property, old, view) -> showChosen());
        Controls.follow(viewModel.expanded(), expanded -> showChosen());
    }

    private Panel createPanel(View view, Workspace workspace) {
        return switch (view) {
            case MEANS -> new ResultsPanel(workspace);
            case RESPONSE_TIMES -> new ResponseTimesPanel(workspace);
            case STATES -> new StatesPanel(workspace);
            case MODEL_TABLE -> new ModelTable(workspace);
            case SWEEP, GOAL_SEEK -> whatIf;
            case SENSITIVITY -> new SensitivityPanel(workspace);
            case COMPARE -> new ComparePanel(workspace);
            case STEPS -> new StepsPanel(workspace);
            case WATCH -> watch;
            case AVAILABILITY -> new AvailabilityPanel(workspace);
            case RATES -> new RatesPanel(workspace);
            case DISTRIBUTIONS -> new DistributionsPanel(workspace);
            case CONVERGENCE -> new ConvergencePanel(workspace);
            case OVER_TIME -> new OverTimePanel(workspace);
        };
    }

    private static Button toggle(String name, BooleanProperty value, Feather whenOn, Feather whenOff) {
        Button button = Controls.icon(whenOff, name, () -> value.set(!value.get()));
        Controls.follow(value, on -> button.setGraphic(new FontIcon(on ? whenOn : whenOff)));
        return button;
    }

    TabsViewModel viewModel() {
        return viewModel;
    }

    /** Shows a view, and takes the focus there. */
    void goTo(View view) {
        viewModel.show(view);
        row.focusChosen();
    }

    void goToDigit(int digit) {
        if (viewModel.showByDigit(digit)) {
            row.focusChosen();
        }
    }

    /** Plays or pauses the run, and shows its tab. */
    void playOrPause() {
        viewModel.show(View.WATCH);
        if (viewModel.isShown(View.WATCH)) {
            watch.playOrPause();
        }
    }

    /** Ends whatever the panels compute or play. */
    void close() {
        panels.values().forEach(panel -> panel.shown().set(false));
    }

    private Panel panel(View view) {
        return requireNonNull(panels.get(view));
    }

    private void showChosen() {
        View chosen = viewModel.chosen().get();
        boolean expanded = viewModel.expanded().get();
        if (chosen == View.SWEEP || chosen == View.GOAL_SEEK) {
            whatIf.showGoalSeek(chosen == View.GOAL_SEEK);
        }
        for (Panel panel : panels.values()) {
            boolean shown = expanded && panel.equals(panel(chosen));
            Controls.setPresent(panel, shown);
            panel.shown().set(shown);
        }
        setMaxHeight(expanded ? Double.MAX_VALUE : USE_PREF_SIZE);
    }
}
