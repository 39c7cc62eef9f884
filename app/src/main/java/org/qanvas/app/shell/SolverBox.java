package org.qanvas.app.shell;

import java.util.Optional;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.app.solving.SolveService;
import org.qanvas.app.ui.Controls;
import org.qanvas.engine.Methods;
import org.qanvas.solution.SolveOptions;

/** The choice of solver. One that can't take the model is disabled, with the reason under its name. */
final class SolverBox extends MenuButton {
    SolverBox(SolveService solving) {
        setAccessibleText("Solver");
        getStyleClass().add("solver-box");
        setMinWidth(USE_PREF_SIZE);
        textProperty().bind(solving.options().map(options -> "Solver: " + options.solver()));
        setOnShowing(event -> getItems()
                .setAll(Methods.REGISTERED.ids().stream()
                        .map(id -> item(id, solving))
                        .toList()));
    }

    private static MenuItem item(String id, SolveService solving) {
        Optional<String> refusal = Optional.ofNullable(solving.refusals().get().get(id));
        RadioMenuItem item = new RadioMenuItem(refusal.orElseGet(() -> remark(id)), Controls.label(id, "solver-name"));
        item.getStyleClass().add("solver-item");
        item.setMnemonicParsing(false);
        item.setDisable(refusal.isPresent());
        item.setSelected(id.equals(solving.options().get().solver()));
        item.setOnAction(event -> solving.options().set(solving.options().get().withSolver(id)));
        return item;
    }

    private static String remark(String id) {
        if (id.equals(SolveOptions.AUTO)) {
            return "picks the cheapest exact solver, or else simulates";
        }
        if (SimulationReport.isSimulation(id)) {
            return "estimates for any model, with 95 % intervals";
        }
        return Methods.REGISTERED.byId(id).isExact() ? "exact" : "approximate";
    }
}
