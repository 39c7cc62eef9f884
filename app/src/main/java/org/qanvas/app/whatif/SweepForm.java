package org.qanvas.app.whatif;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.qanvas.analysis.Metric;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DropDown;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Groups;
import org.qanvas.util.Numbers;

/** The fields of one sweep. They show a saved sweep, and hand a changed one back. */
final class SweepForm extends VBox {
    private static final String NOTHING = "nothing else";
    private static final int STEPS = 50;
    private final Workspace workspace;
    private final Consumer<WhatIf.Sweep> changed;
    private final DropDown metric;
    private final List<AxisFields> axes;
    private WhatIf.Sweep sweep = new WhatIf.Sweep(List.of(), "");

    SweepForm(Workspace workspace, Consumer<WhatIf.Sweep> changed) {
        this.workspace = workspace;
        this.changed = changed;
        getStyleClass().add("question");
        metric = new DropDown(
                "Result to plot",
                name -> changed.accept(new WhatIf.Sweep(
                        sweep.vary(),
                        String.valueOf(VariableInputs.metrics(workspace.model()).get(name)))));
        getChildren().add(Controls.row(Controls.label("Plot", "question-label"), Controls.sharing(metric)));
        axes = List.of(new AxisFields(0, "against", "First"), new AxisFields(1, "and", "Second"));
    }

    /** The sweep that most users would ask for first. */
    static WhatIf.Sweep suggested(Model model) {
        Chain chain = model.chains().get(0);
        Target target = Target.of(chain.isOpen() ? Target.Kind.ARRIVAL_RATE : Target.Kind.POPULATION, chain.name())
                .unshadowed(model);
        Metric metric = Groups.upCondition(model).isPresent()
                ? Metric.parse("availability", model)
                : Metric.of(chain.isOpen() ? Metric.Kind.RESPONSE_TIME : Metric.Kind.THROUGHPUT, chain.name());
        return new WhatIf.Sweep(List.of(axis(target, model, STEPS)), metric.toString());
    }

    private static String axis(Target target, Model model, int steps) {
        VariableInputs.Range range =
                VariableInputs.around(target, model, target.isWhole(model) && steps == STEPS ? 2 * STEPS : steps);
        return target + "=" + Numbers.exact(range.from()) + ":" + Numbers.exact(range.to()) + ":"
                + Numbers.exact(range.step());
    }

    void show(WhatIf.Sweep next) {
        sweep = next;
        offer(metric, VariableInputs.metrics(workspace.model()), next.metric(), List.of());
        axes.forEach(AxisFields::show);
    }

    /** Offers things by name, with the one that is spelt as given chosen. One that the model lacks is offered as it is spelt. */
    private static void offer(DropDown choice, Map<String, ?> things, String spelling, List<String> first) {
        String name = things.entrySet().stream()
                .filter(e -> e.getValue().toString().equals(spelling))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(spelling);
        choice.offer(
                Stream.of(first, things.keySet(), List.of(name))
                        .flatMap(Collection::stream)
                        .distinct()
                        .toList(),
                name);
    }

    private final class AxisFields {
        private final int index;
        private final DropDown target;
        private final List<CommittingField> fields;
        private final HBox range;

        AxisFields(int index, String label, String ordinal) {
            this.index = index;
            target = new DropDown(ordinal + " target", this::choose);
            fields = Stream.of("from", "to", "step")
                    .map(part -> Controls.sharing(new CommittingField(ordinal + " target " + part, typed -> retype())))
                    .toList();
            fields.get(2).setPromptText("step");
            fields.forEach(field -> field.getStyleClass().add("compact"));
            range = Controls.row(
                    Controls.label("from", "question-label"),
                    fields.get(0),
                    Controls.label("to", "word"),
                    fields.get(1),
                    Controls.label("by", "word"),
                    fields.get(2));
            getChildren()
                    .addAll(Controls.row(Controls.label(label, "question-label"), Controls.sharing(target)), range);
        }

        void show() {
            List<String> sides =
                    index < sweep.vary().size() && sweep.vary().get(index).contains("=")
                            ? NameWithArguments.sides(sweep.vary().get(index), "")
                            : List.of(NOTHING, "");
            offer(
                    target,
                    VariableInputs.of(workspace.model()),
                    sides.get(0),
                    index == 0 ? List.of() : List.of(NOTHING));
            String[] parts = sides.get(1).split(":", 3);
            IntStream.range(0, fields.size()).forEach(i -> fields.get(i).show(i < parts.length ? parts[i] : ""));
            Controls.setPresent(range, index < sweep.vary().size());
        }

        private void choose(String name) {
            set(Optional.ofNullable(VariableInputs.of(workspace.model()).get(name))
                    .map(chosen -> axis(chosen, workspace.model(), index == 0 ? STEPS : 5)));
        }

        private void retype() {
            set(Optional.of(NameWithArguments.sides(sweep.vary().get(index), "").get(0) + "="
                    + fields.stream()
                            .map(field -> field.getText().strip())
                            .filter(text -> !text.isEmpty())
                            .collect(Collectors.joining(":"))));
        }

        private void set(Optional<String> axis) {
            changed.accept(new WhatIf.Sweep(
                    Stream.of(
                                    sweep.vary().stream().limit(index),
                                    axis.stream(),
                                    sweep.vary().stream().skip(index + 1L))
                            .flatMap(own -> own)
                            .toList(),
                    sweep.metric()));
        }
    }
}
