package org.qanvas.app.inspector;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.stage.Popup;
import org.qanvas.app.document.Document;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;

/** A field for a formula over the state. It completes names, and marks a fault's characters as they are typed. */
final class FormulaField extends CommittingField {
    private static final double GAP_ABOVE_POPUP = 2;

    private final FormulaViewModel viewModel;
    private final TextFlow fault = Controls.styled(new TextFlow(), "formula-fault");
    private final VBox suggestions = Controls.styled(new VBox(), "suggestions");
    private final Popup popup = new Popup();
    private FormulaViewModel.Completions offered = FormulaViewModel.Completions.NONE;
    private int highlighted;

    FormulaField(String name, Document document, Consumer<String> commit) {
        super(name, commit);
        viewModel = new FormulaViewModel(document);
        getStyleClass().add("formula");
        popup.getContent().add(suggestions);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        Controls.setPresent(fault, false);
        textProperty()
                .addListener((property, old, text) -> Platform.runLater(() -> {
                    check();
                    suggest();
                }));
        focusedProperty().addListener((property, old, focused) -> popup.hide());
        addEventFilter(KeyEvent.KEY_PRESSED, this::chooseByKey);
    }

    /** The line that quotes the formula with its fault marked. */
    Node fault() {
        return fault;
    }

    private void check() {
        fault.getChildren()
                .setAll(viewModel.faultIn(getText()).map(FormulaField::texts).orElse(List.of()));
        Controls.setPresent(fault, !fault.getChildren().isEmpty());
    }

    private static List<Text> texts(FormulaViewModel.Fault found) {
        return found.quotation()
                .map(quotation -> List.of(
                        new Text(quotation.before()),
                        Controls.styled(new Text(quotation.marked()), "marked"),
                        new Text(quotation.after() + "\n" + found.message())))
                .orElseGet(() -> List.of(new Text(found.message())));
    }

    private void suggest() {
        boolean typing = isFocused() && isEdited();
        offered = typing
                ? viewModel.complete(getText().substring(0, getCaretPosition()))
                : FormulaViewModel.Completions.NONE;
        highlight(0);
    }

    private Label suggestion(String name) {
        Label label = Controls.growing(Controls.label(name));
        Controls.setState(label, "active", name.equals(offered.names().get(highlighted)));
        label.setOnMousePressed(event -> accept(name));
        return label;
    }

    private void highlight(int index) {
        if (offered.names().isEmpty()) {
            popup.hide();
            return;
        }
        highlighted = Math.floorMod(index, offered.names().size());
        suggestions
                .getChildren()
                .setAll(offered.names().stream().map(this::suggestion).toList());
        Bounds bounds = localToScreen(getLayoutBounds());
        if (bounds != null) {
            popup.show(this, bounds.getMinX(), bounds.getMaxY() + GAP_ABOVE_POPUP);
        }
    }

    private void chooseByKey(KeyEvent event) {
        if (popup.isShowing()) {
            switch (event.getCode()) {
                case DOWN -> highlight(highlighted + 1);
                case UP -> highlight(highlighted - 1);
                case TAB, ENTER -> accept(offered.names().get(highlighted));
                default -> {
                    return;
                }
            }
            event.consume();
        }
    }

    private void accept(String name) {
        popup.hide();
        replaceText(offered.start(), Math.max(offered.start(), getCaretPosition()), name);
    }
}
