package org.qanvas.app.teaching;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.qanvas.app.report.FormattedExplanation;
import org.qanvas.app.ui.Controls;

/** A list of symbols under a title, each typeset beside its value and its meaning. */
final class SymbolsView extends VBox {
    private final GridPane grid = Controls.styled(new GridPane(), "symbols");

    SymbolsView(String title) {
        getChildren().addAll(Controls.label(title, "sheet-title"), Controls.growing(Controls.scrolling(grid)));
        setMinHeight(0);
    }

    void show(List<FormattedExplanation.Entry> entries, double fontSize) {
        grid.getChildren().clear();
        for (int row = 0; row < entries.size(); row++) {
            FormattedExplanation.Entry entry = entries.get(row);
            FormulaView symbol = new FormulaView();
            symbol.show(entry.tex(), fontSize);
            symbol.setMinWidth(Math.ceil(symbol.unbrokenWidth()));
            symbol.setMaxHeight(USE_PREF_SIZE);
            Label value = Controls.label(entry.value(), "text-bold");
            value.setMinWidth(USE_PREF_SIZE);
            Label meaning = Controls.paragraph(entry.meaning());
            meaning.setMinWidth(0);
            meaning.setPrefWidth(0);
            meaning.setMaxWidth(Double.MAX_VALUE);
            GridPane.setHgrow(meaning, Priority.ALWAYS);
            grid.addRow(row, symbol, value, meaning);
        }
        grid.getChildren().forEach(cell -> GridPane.setValignment(cell, VPos.TOP));
    }
}
