package org.qanvas.app.ui;

import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** A menu in which to tick the stations of a chart or table. */
public final class StationPicker extends MenuButton {
    private final StationPickerViewModel viewModel;

    public StationPicker(StationPickerViewModel viewModel) {
        this.viewModel = viewModel;
        setAccessibleText("Stations shown");
        setMnemonicParsing(false);
        textProperty().bind(viewModel.summary());
        setOnShowing(event ->
                getItems().setAll(viewModel.names().stream().map(this::item).toList()));
    }

    private MenuItem item(String station) {
        CheckMenuItem item = new CheckMenuItem(station);
        item.setMnemonicParsing(false);
        item.setSelected(viewModel.isShown(station));
        item.setOnAction(event -> viewModel.toggle(station));
        return item;
    }
}
