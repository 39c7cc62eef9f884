package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.document.RegionEdits;
import org.qanvas.app.document.Selection;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.edit.Regions;
import org.qanvas.edit.Renames;
import org.qanvas.edit.Target;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Element;
import org.qanvas.model.Model;

/** The fields of a region, and its rows in the forms of its stations and of the model. */
record RegionForm(Form form) {
    private static final String NO_REGION = "None";

    void fill(String name) {
        Function<Model, List<String>> members = model ->
                Regions.named(model, name).map(CapacityRegion::stations).orElse(List.of());
        form.title("Region", new FontIcon(Feather.MAXIMIZE), Element.MODEL::equals);
        form.row("Name", form.text("Region name", model -> Optional.of(name), typed -> edits().rename(name, typed)));
        form.row(
                "Stations",
                ticks(
                        "Stations of the region",
                        members,
                        () -> items(
                                Renames.names(model(), Element.Type.STATION),
                                members.apply(model()),
                                station -> toggle(name, station))));
        form.row(DetailTerm.REGION_CAPACITY, capacity(name));
        form.setting(DetailTerm.REGION_WHEN_FULL, Settings.regionWhenFull(name));
        form.note(DetailTerm.REGION.help() + " " + DetailTerm.REGION_WHEN_FULL.help());
    }

    /** The row that tells and changes which regions a station is in. */
    void fillMembership(String station) {
        form.row(
                DetailTerm.REGION,
                ticks("Regions of the station", model -> around(model, station), () -> regionItems(station)));
    }

    private static List<String> around(Model model, String station) {
        return Regions.holding(model, station).stream()
                .map(CapacityRegion::name)
                .toList();
    }

    private List<MenuItem> regionItems(String station) {
        List<MenuItem> items = new ArrayList<>(
                items(Regions.names(model()), around(model(), station), region -> toggle(region, station)));
        items.add(Controls.item("New region", () -> edits().add(List.of(station))));
        return items;
    }

    /** The model's regions with their capacities, if it has any. */
    void fillList() {
        List<String> names = form.depending(Regions::names);
        if (!names.isEmpty()) {
            form.heading("Regions and their capacities", DetailTerm.REGION);
        }
        for (String name : form.capped(names)) {
            form.row(
                    Controls.paragraph(name),
                    capacity(name),
                    Controls.icon(
                            Feather.EDIT_2,
                            "Edit " + name,
                            () -> form.workspace.document().select(Selection.ofRegion(name))),
                    Controls.icon(
                            Feather.X,
                            "Remove " + name,
                            () -> form.workspace
                                    .document()
                                    .edit("Remove " + name, model -> Regions.without(model, name))));
        }
    }

    private CommittingField capacity(String name) {
        return form.number("Capacity of " + name, Target.of(Target.Kind.REGION_CAPACITY, name));
    }

    /** A menu that shows which of its items are ticked. */
    private MenuButton ticks(String name, Function<Model, List<String>> ticked, Supplier<List<MenuItem>> items) {
        MenuButton menu = Controls.named(Controls.styled(new MenuButton(), "ticks"), name);
        menu.setMnemonicParsing(false);
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
        form.follow(model ->
                menu.setText(ticked.apply(model).isEmpty() ? NO_REGION : String.join(", ", ticked.apply(model))));
        return menu;
    }

    private static List<MenuItem> items(List<String> names, List<String> ticked, Consumer<String> toggle) {
        return names.stream()
                .<MenuItem>map(name -> {
                    CheckMenuItem item = new CheckMenuItem(name);
                    item.setMnemonicParsing(false);
                    item.setSelected(ticked.contains(name));
                    item.setOnAction(event -> toggle.accept(name));
                    return item;
                })
                .toList();
    }

    private void toggle(String region, String station) {
        if (around(model(), station).contains(region)) {
            edits().leave(region, List.of(station));
        } else {
            edits().join(region, List.of(station));
        }
    }

    private RegionEdits edits() {
        return new RegionEdits(form.workspace.document());
    }

    private Model model() {
        return form.workspace.model();
    }
}
