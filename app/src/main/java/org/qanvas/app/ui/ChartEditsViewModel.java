package org.qanvas.app.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.qanvas.app.plot.Chart;
import org.qanvas.app.plot.ChartEdits;
import org.qanvas.app.plot.Subject;
import org.qanvas.app.plot.TargetLine;
import org.qanvas.model.ModelException;

/**
 * The titles and target lines that the user has given the charts of one pane. Each is kept with its subject, so it
 * outlasts new numbers, leaves with the subject and comes back with it. Opening a model drops them all.
 */
final class ChartEditsViewModel {
    private final Workspace workspace;
    private final Map<Subject, String> titles = new HashMap<>();
    private final Map<List<String>, TargetLine> targets = new HashMap<>();
    private final ReadOnlyObjectWrapper<Optional<Edited>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Form> form = new ReadOnlyObjectWrapper<>(Form.NONE);
    private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");

    /** A chart with what the user has added to it. */
    record Edited(Chart chart, ChartEdits edits) {
        String title() {
            return edits.titleOf(chart);
        }
    }

    /** What is being edited. */
    enum Form {
        NONE,
        TITLE,
        TARGET
    }

    ChartEditsViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.document().openings().addListener((property, old, count) -> {
            titles.clear();
            targets.clear();
            change(chart -> {});
        });
    }

    /** Empty before the first chart. */
    ReadOnlyObjectProperty<Optional<Edited>> shown() {
        return shown.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Form> form() {
        return form.getReadOnlyProperty();
    }

    /** Why the form's text was refused; empty if it wasn't. */
    ReadOnlyStringProperty error() {
        return error.getReadOnlyProperty();
    }

    Optional<Chart> chart() {
        return shown.get().map(Edited::chart);
    }

    Optional<TargetLine> target() {
        return shown.get().flatMap(edited -> edited.edits().target());
    }

    /** Shows a chart. A form that was opened for another subject closes. */
    void show(Chart chart) {
        if (!chart().map(Chart::subject).equals(Optional.of(chart.subject()))) {
            open(Form.NONE);
        }
        Optional<TargetLine> target =
                Optional.ofNullable(targets.get(chart.subject().measured()));
        shown.set(Optional.of(new Edited(chart, new ChartEdits(titles.getOrDefault(chart.subject(), ""), target))));
    }

    void open(Form wanted) {
        error.set("");
        form.set(wanted);
    }

    /** A blank title brings back the chart's own. */
    void setTitle(String typed) {
        change(chart -> titles.put(chart.subject(), typed.equals(chart.title()) ? "" : ChartEdits.readTitle(typed)));
    }

    void setTarget(String value, String label) {
        change(chart ->
                targets.put(chart.subject().measured(), TargetLine.read(value, label, chart, workspace.model())));
    }

    void removeTarget() {
        change(chart -> targets.remove(chart.subject().measured()));
    }

    /** Makes a change and closes the form. If the change is refused, the form stays and says why. */
    private void change(Consumer<Chart> change) {
        try {
            chart().ifPresent(change);
            open(Form.NONE);
            chart().ifPresent(this::show);
        } catch (ModelException refused) {
            error.set(refused.getMessage());
        }
    }
}
