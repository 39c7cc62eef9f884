package org.qanvas.app.whatif;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;

/** The named baselines. Tables and charts compare with the ticked one. */
public final class ScenarioList extends VBox {
    private final Workspace workspace;
    private final StringProperty chosen;
    private final Map<String, CheckBox> ticks = new LinkedHashMap<>();

    public ScenarioList(Workspace workspace) {
        this.workspace = workspace;
        chosen = workspace.baselines().chosen();
        getStyleClass().add("section");
        Refresher.keep(this::refresh, workspace.document().modelProperty(), chosen);
    }

    private void refresh() {
        Controls.setPresent(this, !workspace.model().chains().isEmpty());
        if (getChildren().isEmpty() || !names().equals(List.copyOf(ticks.keySet()))) {
            ticks.clear();
            getChildren().setAll(names().stream().map(this::row).toList());
            getChildren().add(Controls.link("Keep as a baseline", Feather.BOOKMARK, this::keep));
        }
        ticks.forEach((name, tick) -> tick.setSelected(name.equals(chosen.get())));
    }

    private List<String> names() {
        return workspace.model().whatIf().scenarios().stream()
                .map(WhatIf.Scenario::name)
                .toList();
    }

    private Node row(String name) {
        CheckBox tick = Controls.named(new CheckBox(), "Compare with " + name);
        tick.setTooltip(Controls.tooltip("Compare with this baseline"));
        tick.setOnAction(event -> chosen.set(tick.isSelected() ? name : ""));
        ticks.put(name, tick);
        CommittingField field =
                Controls.sharing(new CommittingField("Name of " + name, typed -> rename(name, typed.strip())));
        field.show(name);
        return Controls.row(
                tick,
                Controls.styled(field, "compact"),
                Controls.styled(Controls.icon(Feather.ROTATE_CCW, "Go back to " + name, () -> restore(name)), "tiny"),
                Controls.styled(
                        Controls.icon(
                                Feather.X,
                                "Forget " + name,
                                () -> change(
                                        "Forget " + name,
                                        scenarios -> scenarios.filter(
                                                own -> !own.name().equals(name)))),
                        "tiny"));
    }

    private void keep() {
        String name = Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? "Baseline" : "Baseline " + n)
                .filter(free -> !names().contains(free))
                .findFirst()
                .orElseThrow();
        change(
                "Keep a baseline",
                scenarios -> Stream.concat(
                        scenarios,
                        Stream.of(new WhatIf.Scenario(name, workspace.model().withWhatIf(WhatIf.NONE)))));
        chosen.set(name);
    }

    private void rename(String name, String typed) {
        if (typed.isEmpty() || names().contains(typed)) {
            throw new ModelException("A baseline needs a name of its own.");
        }
        change(
                "Rename " + name,
                scenarios ->
                        scenarios.map(own -> own.name().equals(name) ? new WhatIf.Scenario(typed, own.model()) : own));
        chosen.set(chosen.get().equals(name) ? typed : chosen.get());
    }

    private void restore(String name) {
        workspace.model().whatIf().scenarios().stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .ifPresent(workspace.editor()::restore);
    }

    private void change(String action, UnaryOperator<Stream<WhatIf.Scenario>> change) {
        workspace
                .document()
                .edit(
                        action,
                        model -> model.withWhatIf(model.whatIf()
                                .withScenarios(change.apply(model.whatIf().scenarios().stream())
                                        .toList())));
    }
}
