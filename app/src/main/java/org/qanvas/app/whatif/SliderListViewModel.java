package org.qanvas.app.whatif;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;

/** The numbers that are pinned as sliders, and those that could be. */
final class SliderListViewModel {

    private final Workspace workspace;
    private final ReadOnlyBooleanWrapper available = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<List<SliderViewModel>> sliders = new ReadOnlyObjectWrapper<>(List.of());
    private Optional<Lineup> lineup = Optional.empty();

    /** While this stays equal the sliders are kept, and with them their ranges and any drag. */
    private record Lineup(List<Target> targets, List<String> names, int opening) {}

    SliderListViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace
                .refresher(this::refresh)
                .follow(
                        workspace.document().modelProperty(),
                        workspace.document().openings());
    }

    /** Whether the model has a chain, without which there is nothing to slide. */
    ReadOnlyBooleanProperty available() {
        return available.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<List<SliderViewModel>> sliders() {
        return sliders.getReadOnlyProperty();
    }

    /** The numbers to offer for pinning. */
    List<Choice.Option<Target>> candidates() {
        return VariableInputs.targets(workspace.model());
    }

    void pin(Target target) {
        workspace.editor().pin(target);
    }

    private void refresh() {
        Model model = workspace.model();
        List<Target> targets = model.whatIf().sliders().stream()
                .flatMap(text -> parse(text, model).stream())
                .toList();
        List<String> names =
                targets.stream().map(target -> DisplayNames.of(target, model)).toList();
        Optional<Lineup> next = Optional.of(
                new Lineup(targets, names, workspace.document().openings().get()));
        available.set(!model.chains().isEmpty());
        if (!next.equals(lineup)) {
            lineup = next;
            sliders.set(targets.stream()
                    .map(target -> new SliderViewModel(workspace, target))
                    .toList());
        }
        sliders.get().forEach(SliderViewModel::refresh);
    }

    /** A slider for a number that the model lacks is left out. */
    private static Optional<Target> parse(String text, Model model) {
        try {
            return Optional.of(Target.parse(text, model));
        } catch (ModelException lacking) {
            return Optional.empty();
        }
    }
}
