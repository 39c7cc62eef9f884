package org.qanvas.app.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.qanvas.edit.Components;
import org.qanvas.edit.Renames;
import org.qanvas.edit.SideEffects;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;

/** The open model. Every change goes through a named edit, so undo is a list of earlier values. */
public final class Document {
    public static final String UNTITLED = "Untitled";

    /** Each step holds a whole model, so the oldest are forgotten. */
    private static final int MOST_UNDO_STEPS = 500;

    private final ReadOnlyObjectWrapper<Model> model = new ReadOnlyObjectWrapper<>(Model.named(UNTITLED));
    private final ReadOnlyObjectWrapper<Selection> selection = new ReadOnlyObjectWrapper<>(Selection.NONE);
    private final ReadOnlyStringWrapper activeChain = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Origin> origin =
            new ReadOnlyObjectWrapper<>(new Origin(Optional.empty(), model.get()));
    private final ReadOnlyIntegerWrapper openings = new ReadOnlyIntegerWrapper();
    private final ReadOnlyStringWrapper sideEffects = new ReadOnlyStringWrapper("");
    private final ObservableList<Step> undo = FXCollections.observableArrayList();
    private final ObservableList<Step> redo = FXCollections.observableArrayList();
    private @Nullable Drag drag;

    /** The file that Save writes to, and the model that needs no saving. */
    public record Origin(Optional<Path> file, Model saved) {}

    /** An edit's name, and the state that undoing or redoing it leads to. */
    private record Step(String name, Model model, Selection selection) {}

    public Model model() {
        return model.get();
    }

    public ReadOnlyObjectProperty<Model> modelProperty() {
        return model.getReadOnlyProperty();
    }

    public Selection selection() {
        return selection.get();
    }

    public ReadOnlyObjectProperty<Selection> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    /** The chain that new links belong to: the one last selected. Empty if the model has none. */
    public String activeChain() {
        return activeChain.get();
    }

    public ReadOnlyStringProperty activeChainProperty() {
        return activeChain.getReadOnlyProperty();
    }

    public Origin origin() {
        return origin.get();
    }

    public ReadOnlyObjectProperty<Origin> originProperty() {
        return origin.getReadOnlyProperty();
    }

    /** Changes whenever another model has replaced the open one. */
    public ReadOnlyIntegerProperty openings() {
        return openings.getReadOnlyProperty();
    }

    /** What the last edit changed besides what it was pointed at; empty if nothing, or once the model changes again. */
    public ReadOnlyStringProperty sideEffects() {
        return sideEffects.getReadOnlyProperty();
    }

    /** Replaces the description of the last edit's side effects, which is otherwise derived from its changes to the routes. */
    public void explain(String sentence) {
        sideEffects.set(sentence);
    }

    /** Adds a sentence to the description of the last edit's side effects. */
    public void explainAlso(String sentence) {
        sideEffects.set((sideEffects.get() + " " + sentence).strip());
    }

    public boolean isModified() {
        return !model().equals(origin().saved());
    }

    /** The name of the edit that undo would take back; empty if there is none. */
    public ObservableValue<String> undoName() {
        return lastName(undo);
    }

    public ObservableValue<String> redoName() {
        return lastName(redo);
    }

    /** Replaces the model, and forgets the history. */
    public void open(Model opened, Origin from) {
        drag = null;
        undo.clear();
        redo.clear();
        activeChain.set("");
        sideEffects.set("");
        show(opened, Selection.NONE);
        origin.set(from);
        openings.set(openings.get() + 1);
    }

    public void savedAs(Origin saved) {
        origin.set(saved);
    }

    public void select(Selection wanted) {
        show(model(), wanted);
    }

    /** Makes one undoable change. If the change throws, nothing has happened. */
    public void edit(String name, UnaryOperator<Model> change) {
        edit(name, change, selection());
    }

    /** Makes one undoable change, and selects something in the changed model. */
    public void edit(String name, UnaryOperator<Model> change, Selection afterwards) {
        finishDrag();
        Step before = new Step(name, model(), selection());
        show(Bends.withoutLost(change.apply(model())), afterwards);
        remember(before);
    }

    /** Starts a change that follows the pointer, and is one step to undo. */
    public Drag drag(String name) {
        finishDrag();
        Drag started = new Drag(new Step(name, model(), selection()));
        drag = started;
        return started;
    }

    public void undo() {
        moveThroughHistory(undo, redo);
    }

    public void redo() {
        moveThroughHistory(redo, undo);
    }

    private void moveThroughHistory(List<Step> from, List<Step> to) {
        finishDrag();
        if (!from.isEmpty()) {
            Step step = from.remove(from.size() - 1);
            to.add(new Step(step.name(), model(), selection()));
            show(step.model(), step.selection());
        }
    }

    private void finishDrag() {
        if (drag != null) {
            drag.finish();
        }
    }

    /** An edit that changed nothing leaves no step. */
    private void remember(Step before) {
        if (!before.model().equals(model())) {
            sideEffects.set(String.join(" ", SideEffects.of(before.model(), model())));
            redo.clear();
            undo.add(before);
            if (undo.size() > MOST_UNDO_STEPS) {
                undo.remove(0);
            }
        }
    }

    private void show(Model next, Selection wanted) {
        Selection kept = wanted.within(next);

        if (!next.equals(model())) {
            sideEffects.set("");
        }
        model.set(next);
        if (!kept.equals(selection())) {
            selection.set(kept);
        }
        activeChain.set(kept.chain().or(() -> unitsOfFirstGroup(next, kept)).orElseGet(() -> activeOrFirstChain(next)));
    }

    /** Selecting a component group selects the chain of its units. */
    private static Optional<String> unitsOfFirstGroup(Model model, Selection selection) {
        return selection.stations().stream()
                .findFirst()
                .flatMap(station -> Components.units(model, station))
                .map(Chain::name);
    }

    private String activeOrFirstChain(Model next) {
        List<String> chains = Renames.names(next, Element.Type.CHAIN);
        return chains.contains(activeChain())
                ? activeChain()
                : chains.stream().findFirst().orElse("");
    }

    private static ObservableValue<String> lastName(ObservableList<Step> steps) {
        return Bindings.createStringBinding(
                () -> steps.isEmpty() ? "" : steps.get(steps.size() - 1).name(), steps);
    }

    /** A change in progress. Any other edit ends it, after which its methods do nothing. */
    public final class Drag {
        private final Step before;

        private Drag(Step before) {
            this.before = before;
        }

        /** Shows the change, applied to the model as it was when the drag began. */
        public void update(UnaryOperator<Model> change) {
            if (equals(drag)) {
                show(Bends.withoutLost(change.apply(before.model())), selection());
            }
        }

        public void finish() {
            if (equals(drag)) {
                drag = null;
                remember(before);
            }
        }

        public void cancel() {
            update(UnaryOperator.identity());
            finish();
        }
    }
}
