package org.qanvas.app.shell;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow.AnchorLocation;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.TextEntry;
import org.qanvas.app.ui.Workspace;

/** Shows the precision that the simulation aims at, and opens its settings. It is there only while something is simulated. */
final class SimulationButton extends Button {
    private static final double GAP = 4;

    private final SimulationSettingsViewModel viewModel;
    private final Popup popup = new Popup();

    SimulationButton(Workspace workspace) {
        viewModel = new SimulationSettingsViewModel(workspace);
        getStyleClass().add("flat");
        setAccessibleText("Simulation settings");
        setGraphic(new FontIcon(Feather.SLIDERS));
        setTooltip(Controls.tooltip("The precision, the time limit and the seed of the simulation"));
        setMinWidth(USE_PREF_SIZE);
        textProperty().bind(viewModel.label());
        Controls.follow(viewModel.offered(), offered -> Controls.setPresent(this, offered));
        setOnAction(event -> open());
    }

    private VBox fields() {
        VBox card = Controls.styled(new VBox(), "simulation-settings");
        add(
                card,
                "Precision",
                viewModel.precision(),
                Controls.label("%", "text-muted"),
                GlossaryTerm.PRECISION.meaning());
        add(
                card,
                "Time limit",
                viewModel.timeLimit(),
                Controls.label("s", "text-muted"),
                "It stops then, with the precision that it has reached.");
        add(
                card,
                "Seed",
                viewModel.seed(),
                Controls.link("Another", Feather.SHUFFLE, viewModel::nextSeed),
                "The same seed gives the same results.");

        return card;
    }

    private void fill() {
        VBox card = fields();
        card.addEventHandler(KeyEvent.ANY, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                popup.hide();
            }
            // A key that is left over would go on to the window behind, and edit the model. Tab must go on to move the
            // focus.
            if (event.getCode() != KeyCode.TAB) {
                event.consume();
            }
        });
        popup.getContent().add(card);
        popup.setAutoHide(true);
        popup.setAnchorLocation(AnchorLocation.CONTENT_TOP_LEFT);
        // What was typed and not entered counts, as it does when any other field is left.
        popup.setOnHiding(event -> card.lookupAll(".text-field").forEach(field -> ((CommittingField) field).commit()));
    }

    private void open() {
        if (popup.getContent().isEmpty()) {
            fill();
        }
        popup.getScene().getStylesheets().setAll(getScene().getStylesheets());
        popup.getScene().getRoot().setStyle(getScene().getRoot().getStyle());
        Bounds place = localToScreen(getLayoutBounds());
        popup.show(this, Math.rint(place.getMinX()), Math.rint(place.getMaxY() + GAP));
    }

    private static void add(VBox card, String name, TextEntry entry, Node after, String help) {
        CommittingField field = CommittingField.of(name, entry);
        Label note = Controls.paragraph(help, "note");
        Controls.follow(field.error(), error -> {
            note.setText(error.isEmpty() ? help : error);
            Controls.setState(note, "error", !error.isEmpty());
        });
        card.getChildren().addAll(Controls.row(Controls.label(name, "form-label"), field, after), note);
    }
}
