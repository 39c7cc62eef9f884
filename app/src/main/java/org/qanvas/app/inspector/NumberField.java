package org.qanvas.app.inspector;

import java.util.Optional;
import javafx.scene.control.ContextMenu;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Routing;

/** A field for one number of the model, which may be a formula and can be pinned as a slider. */
final class NumberField extends CommittingField {
    private final Target target;

    NumberField(String name, Target target, Workspace workspace) {
        super(
                name,
                typed -> DetailEdits.edit(
                        workspace.document(), "Change " + target, model -> DetailEdits.typed(model, target, typed)));
        this.target = target;
        if (target.kind() == Target.Kind.SERVICE) {
            getStyleClass().add("time");
        }
        if (!target.names().contains(Routing.OUTSIDE)) {
            setContextMenu(new ContextMenu(
                    Controls.item("Pin as a slider", () -> workspace.editor().pin(target)),
                    Controls.item("Copy", this::copy),
                    Controls.item("Paste", this::paste)));
        }
    }

    void showIn(Model model) {
        try {
            Optional<String> absent = DetailEdits.wordForAbsent(model, target);
            show(absent.orElse(target.get(model).text()), absent.isPresent() || target.isDefault(model));
        } catch (ModelException gone) {
            // The form is about to be rebuilt without this field.
        }
        flag(target.problem(model));
    }
}
