package org.qanvas.app.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.document.Document;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.Numbers;

/** The numbers that are pinned as sliders. Everything follows a drag, which is one step to undo. */
public final class SliderList extends VBox {
    private static final int STEPS = 200;
    private final Workspace workspace;
    private final List<Runnable> updates = new ArrayList<>();
    private List<Object> shape = List.of();

    public SliderList(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("section");
        Refresher.keep(
                this::refresh,
                workspace.document().modelProperty(),
                workspace.document().openings());
    }

    private void refresh() {
        Model model = workspace.model();
        List<Target> targets = model.whatIf().sliders().stream()
                .flatMap(text -> {
                    try {
                        return Stream.of(Target.parse(text, model));
                    } catch (ModelException gone) {
                        return Stream.empty();
                    }
                })
                .toList();
        List<Object> next = List.of(
                targets,
                targets.stream().map(target -> DisplayNames.of(target, model)).toList(),
                workspace.document().openings().get());
        Controls.setPresent(this, !model.chains().isEmpty());
        if (!next.equals(shape)) {
            shape = next;
            updates.clear();
            getChildren().setAll(Controls.label("What if", "heading"));
            targets.forEach(target -> getChildren().add(new Row(target)));
            getChildren()
                    .add(Controls.menu(
                            "Add a slider",
                            Feather.SLIDERS,
                            () -> VariableInputs.of(workspace.model()).entrySet().stream()
                                    .limit(200)
                                    .map(e -> Controls.item(
                                            e.getKey(), () -> workspace.editor().pin(e.getValue())))
                                    .toList()));
        }
        updates.forEach(Runnable::run);
    }

    private final class Row extends VBox {
        private final Target target;
        private final Slider slider;
        private final CommittingField field;
        private Document.@Nullable Drag drag;
        private boolean updating;

        Row(Target target) {
            super(3);
            this.target = target;
            String name = DisplayNames.of(target, workspace.model());
            slider = Controls.named(Controls.styled(new Slider(), "small"), "Slider for " + name);
            field = Controls.styled(
                    new CommittingField(
                            "Value of " + name, typed -> workspace.editor().set(target, typed)),
                    "slider-value");
            Label label = Controls.growing(Controls.label(name));
            label.setTooltip(Controls.tooltip(name));
            getChildren()
                    .addAll(
                            Controls.row(
                                    label,
                                    Controls.styled(
                                            Controls.icon(
                                                    Feather.X,
                                                    "Unpin " + name,
                                                    () -> workspace.editor().unpin(target)),
                                            "tiny")),
                            Controls.row(Controls.sharing(slider), field));
            slider.addEventFilter(
                    MouseEvent.MOUSE_PRESSED,
                    event -> drag = workspace.document().drag("Slide " + name));
            slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> end(Document.Drag::finish));
            slider.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ESCAPE) {
                    end(Document.Drag::cancel);
                }
            });
            slider.valueProperty().addListener((property, old, value) -> {
                if (!updating) {
                    workspace.attempt(() -> slide(value.doubleValue(), name));
                }
            });
            fitRange();
            updates.add(this::update);
        }

        private void slide(double position, String name) {
            double value = Numbers.tidy(Math.rint(position / slider.getBlockIncrement()) * slider.getBlockIncrement());
            if (drag != null) {
                drag.update(model -> target.set(model, value));
            } else if (!slider.isPressed()) {
                workspace.document().edit("Slide " + name, model -> target.set(model, value));
            }
        }

        private void end(Consumer<Document.Drag> how) {
            if (drag != null) {
                how.accept(drag);
            }
            drag = null;
            update();
        }

        /** A value at or past an end gets more room, once the hand has let go. */
        private void update() {
            double value = VariableInputs.value(target, workspace.model());
            field.show(Numbers.exact(value));
            if (drag == null) {
                if (value >= slider.getMax() || value < slider.getMin()) {
                    fitRange();
                }
                updating = true;
                slider.setValue(value);
                updating = false;
            }
        }

        private void fitRange() {
            VariableInputs.Range range = VariableInputs.around(target, workspace.model(), STEPS);
            updating = true;
            slider.setMax(range.to());
            slider.setMin(range.from());
            slider.setBlockIncrement(range.step());
            updating = false;
        }
    }
}
