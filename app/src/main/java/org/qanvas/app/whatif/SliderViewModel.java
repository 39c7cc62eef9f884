package org.qanvas.app.whatif;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.qanvas.app.document.Document;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.ui.TextEntry;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.util.Numbers;

/** One number that is pinned as a slider. Everything follows a drag, which is one step to undo. */
final class SliderViewModel {
    /** About how many steps the range has. */
    private static final int STEPS = 200;

    /** Stands for a capacity or a patience that isn't set. */
    private static final String UNLIMITED = "∞";

    private final Workspace workspace;
    private final Target target;
    private final String name;
    private final TextEntry value;
    private final ReadOnlyObjectWrapper<Thumb> thumb;
    private Optional<Document.Drag> drag = Optional.empty();

    /** Whether the pointer holds the slider, as it may go on doing after its drag was cancelled. */
    private boolean held;

    /** Where the slider should stand, and in what range. */
    record Thumb(VariableInputs.Range range, double position) {
        /** A limit that isn't set stands at the far end. */
        static Thumb at(VariableInputs.Range range, double value) {
            return new Thumb(range, Double.isFinite(value) ? value : range.to());
        }
    }

    SliderViewModel(Workspace workspace, Target target) {
        this.workspace = workspace;
        this.target = target;
        name = DisplayNames.of(target, workspace.model());
        value = new TextEntry(
                typed -> workspace.editor().set(target, typed.strip().equals(UNLIMITED) ? "" : typed));
        thumb = new ReadOnlyObjectWrapper<>(Thumb.at(
                VariableInputs.around(target, workspace.model(), STEPS),
                VariableInputs.value(target, workspace.model())));
    }

    String name() {
        return name;
    }

    /** The number as text, which the user may also type. */
    TextEntry value() {
        return value;
    }

    /** It is left alone during a drag, when the pointer places the slider. */
    ReadOnlyObjectProperty<Thumb> thumb() {
        return thumb.getReadOnlyProperty();
    }

    void press() {
        held = true;
        drag = Optional.of(workspace.document().drag("Slide " + name));
    }

    /** Sets the number to the step nearest to a position: as part of a drag, or from the keyboard as an edit of its own. */
    void slideTo(double position) {
        double step = thumb.get().range().step();
        double nearest = Numbers.tidy(Math.rint(position / step) * step);
        UnaryOperator<Model> change = model -> target.set(model, nearest);
        if (drag.isPresent()) {
            workspace.attempt(() -> drag.orElseThrow().update(change));
        } else if (!held) {
            workspace.attempt(() -> workspace.document().edit("Slide " + name, change));
        }
    }

    void release() {
        held = false;
        endDrag(Document.Drag::finish);
    }

    /** Takes back the drag, if there is one. */
    void cancel() {
        endDrag(Document.Drag::cancel);
    }

    void unpin() {
        workspace.editor().unpin(target);
    }

    /** Follows the open model. A value at or past an end gets more room, once the pointer has let go. */
    void refresh() {
        double present = VariableInputs.value(target, workspace.model());
        value.show(Double.isFinite(present) ? Numbers.exact(present) : UNLIMITED);
        if (drag.isEmpty()) {
            VariableInputs.Range range = thumb.get().range();
            boolean outgrown = present >= range.to() || present < range.from();
            thumb.set(Thumb.at(outgrown ? VariableInputs.around(target, workspace.model(), STEPS) : range, present));
        }
    }

    private void endDrag(Consumer<Document.Drag> how) {
        drag.ifPresent(how);
        drag = Optional.empty();
        refresh();
    }
}
