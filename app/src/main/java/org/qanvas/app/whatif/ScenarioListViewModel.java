package org.qanvas.app.whatif;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.StringProperty;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;

/** The named baselines, and the one that tables and charts compare with. */
final class ScenarioListViewModel {
    private final Workspace workspace;
    private final StringProperty compared;
    private final Job layout;
    private final ReadOnlyBooleanWrapper available = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<List<String>> names = new ReadOnlyObjectWrapper<>(List.of());

    ScenarioListViewModel(Workspace workspace) {
        this.workspace = workspace;
        compared = workspace.baselines().chosen();
        layout = workspace.jobs().create("Going back to the baseline");
        workspace.document().openings().addListener((property, old, count) -> layout.abandon());
        workspace.refresher(this::refresh).follow(workspace.document().modelProperty());
    }

    /** Whether the model has a chain, without which there is nothing to keep. */
    ReadOnlyBooleanProperty available() {
        return available.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<List<String>> names() {
        return names.getReadOnlyProperty();
    }

    /** The name of the baseline to compare with; empty for none. */
    ReadOnlyStringProperty compared() {
        return compared;
    }

    /** Starts or stops comparing with a baseline. */
    void compareWith(String name, boolean on) {
        compared.set(on ? name : "");
    }

    /** Keeps the open model as a baseline, and compares with it. */
    void keep() {
        String name = Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? "Baseline" : "Baseline " + n)
                .filter(free -> !savedNames().contains(free))
                .findFirst()
                .orElseThrow();
        WhatIf.Scenario kept = new WhatIf.Scenario(name, workspace.model().withWhatIf(WhatIf.NONE));
        store("Keep a baseline", Stream.concat(saved(), Stream.of(kept)));
        compared.set(name);
    }

    /**
     * Renames a baseline.
     *
     * @throws ModelException if the new name is blank or taken
     */
    void rename(String name, String typed) {
        String newName = typed.strip();
        if (newName.isEmpty() || savedNames().contains(newName)) {
            throw new ModelException(
                    newName.isEmpty() ? Cause.INCOMPLETE : Cause.CONFLICT,
                    Element.MODEL,
                    "A baseline needs a name of its own.");
        }
        store(
                "Rename " + name,
                saved().map(scenario ->
                        scenario.name().equals(name) ? new WhatIf.Scenario(newName, scenario.model()) : scenario));
        if (compared.get().equals(name)) {
            compared.set(newName);
        }
    }

    /** Makes a baseline the open model. One from a file may have no positions, so it is laid out in the background first. */
    void restore(String name) {
        saved().filter(scenario -> scenario.name().equals(name))
                .findFirst()
                .ifPresent(scenario -> layout.start(
                        attempt -> new WhatIf.Scenario(name, AutoLayout.complete(scenario.model())),
                        laidOut -> workspace.attempt(() -> workspace.editor().restore(laidOut)),
                        workspace::say));
    }

    void forget(String name) {
        store("Forget " + name, saved().filter(scenario -> !scenario.name().equals(name)));
    }

    /** The names are set only if they differ, so that the view keeps its rows and their focus. */
    private void refresh() {
        available.set(!workspace.model().chains().isEmpty());
        if (!savedNames().equals(names.get())) {
            names.set(savedNames());
        }
    }

    private Stream<WhatIf.Scenario> saved() {
        return workspace.model().whatIf().scenarios().stream();
    }

    private List<String> savedNames() {
        return saved().map(WhatIf.Scenario::name).toList();
    }

    private void store(String action, Stream<WhatIf.Scenario> scenarios) {
        List<WhatIf.Scenario> all = scenarios.toList();
        workspace
                .document()
                .edit(action, model -> model.withWhatIf(model.whatIf().withScenarios(all)));
    }
}
