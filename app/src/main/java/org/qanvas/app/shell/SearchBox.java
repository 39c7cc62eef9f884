package org.qanvas.app.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.SearchEntry;
import org.qanvas.app.ui.SearchPopup;
import org.qanvas.edit.Renames;
import org.qanvas.model.Element;

/** The box in the top bar that finds stations, chains, views, commands and samples. */
final class SearchBox extends Button {
    static final KeyCombination KEYS = KeyCombination.valueOf("Shortcut+K");

    /** A narrower box has room for its name, but not for its keys too. */
    private static final double EMS_FOR_KEYS = 12;

    private final Workbench bench;
    private final MenuBar menus;
    private final SearchPopup popup = new SearchPopup("Stations, chains, views, commands and samples");
    private final Job reading;
    private List<SearchEntry> samples = List.of();

    SearchBox(Workbench bench, MenuBar menus) {
        this.bench = bench;
        this.menus = menus;
        reading = bench.workspace().jobs().create("Listing the samples");
        Label keys = Controls.label(KEYS.getDisplayText(), "key-cap");
        keys.setMinWidth(USE_PREF_SIZE);
        Refresher.keep(
                () -> Controls.setPresent(
                        keys, getWidth() >= EMS_FOR_KEYS * getFont().getSize()),
                widthProperty());
        setGraphic(Controls.row(
                new FontIcon(Feather.SEARCH), Controls.sharing(Controls.label("Search", "text-muted")), keys));
        getStyleClass().add("search-box");
        setAccessibleText("Search");
        setOnAction(event -> open());
    }

    void open() {
        bench.saver().commitTyping();
        popup.openOver(this, entries());
        if (samples.isEmpty()) {
            reading.start(attempt -> readSamples(), this::addSamples, bench.workspace()::say);
        }
    }

    private void addSamples(List<SearchEntry> read) {
        samples = read;
        if (popup.isShowing()) {
            popup.offer(entries());
        }
    }

    /** Among equal matches, what is in the model comes first. */
    private List<SearchEntry> entries() {
        return Stream.of(
                        elements(Element.Type.STATION, "Station"),
                        elements(Element.Type.CHAIN, "Chain"),
                        views(),
                        MenuCommands.of(menus.getMenus()),
                        samples)
                .flatMap(List::stream)
                .toList();
    }

    private List<SearchEntry> elements(Element.Type type, String kind) {
        return Renames.names(bench.workspace().model(), type).stream()
                .map(name -> new SearchEntry(name, kind, "", "", () -> goTo(new Element(type, name))))
                .toList();
    }

    private void goTo(Element element) {
        bench.panes().enlarged().set(false);
        // The canvas must have its size back before it can bring anything into view.
        getScene().getRoot().layout();
        bench.canvas().goTo(element);
    }

    private List<SearchEntry> views() {
        PanelTabs tabs = bench.tabs();
        return tabs.viewModel().offered().get().stream()
                .map(view -> new SearchEntry(
                        view.label(),
                        view.group() == ViewGroup.CHARTS
                                ? "Chart"
                                : view.group().label() + " tab",
                        "view " + view.summary(),
                        TabRow.keysOf(view),
                        () -> tabs.goTo(view)))
                .toList();
    }

    private List<SearchEntry> readSamples() {
        List<SearchEntry> read = new ArrayList<>();
        Samples.byTopic()
                .forEach((topic, files) -> files.forEach(file -> read.add(new SearchEntry(
                        Samples.asWritten(file).name(),
                        "Sample",
                        topic + " " + file,
                        "",
                        () -> bench.files().openSample(file)))));
        return read;
    }
}
