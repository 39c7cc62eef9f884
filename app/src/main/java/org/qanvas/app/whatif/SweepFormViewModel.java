package org.qanvas.app.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sweep;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.TextEntry;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;
import org.qanvas.util.Numbers;

/** The fields of one sweep. They show a saved sweep, and hand a changed one back. */
final class SweepFormViewModel {
    /** About how many steps a suggested axis has. Each step of the second axis is a curve, so it has few. */
    private static final int FIRST_AXIS_STEPS = 50;

    private static final int FIRST_AXIS_WHOLE_STEPS = 100;
    private static final int SECOND_AXIS_STEPS = 5;

    private static final Choice.Option<Spelt<Target>> NO_TARGET =
            new Choice.Option<>(new Spelt<>("", Optional.empty()), "nothing else");

    private final Workspace workspace;
    private final Consumer<WhatIf.Sweep> changed;
    private final Choice<Spelt<Metric>> metric = new Choice<>(this::changeMetric);
    private final MetricNumber number;
    private final Axis first = new Axis(0);
    private final Axis second = new Axis(1);
    private WhatIf.Sweep sweep = new WhatIf.Sweep(List.of(), "");

    /**
     * A target or a metric as a saved sweep spells it.
     *
     * @param known what it stands for; empty if the model has no such thing
     */
    record Spelt<T>(String spelling, Optional<T> known) {}

    SweepFormViewModel(Workspace workspace, Consumer<WhatIf.Sweep> changed) {
        this.workspace = workspace;
        this.changed = changed;
        number = new MetricNumber(workspace, typed -> changeMetric(new Spelt<>(typed.toString(), Optional.of(typed))));
    }

    /** The sweep that most users would ask for first. */
    static WhatIf.Sweep suggested(Model model) {
        Chain chain = model.chains().get(0);
        Target target = Target.of(chain.isOpen() ? Target.Kind.ARRIVAL_RATE : Target.Kind.POPULATION, chain.name())
                .unshadowed(model);
        Metric metric = VariableInputs.availability(model)
                .orElse(Metric.of(chain.isOpen() ? Metric.Kind.RESPONSE_TIME : Metric.Kind.THROUGHPUT, chain.name()));
        return new WhatIf.Sweep(List.of(firstAxis(target, model)), metric.toString());
    }

    private static String firstAxis(Target target, Model model) {
        return axis(target, model, target.isWhole(model) ? FIRST_AXIS_WHOLE_STEPS : FIRST_AXIS_STEPS);
    }

    private static String axis(Target target, Model model, int steps) {
        VariableInputs.Range range = VariableInputs.around(target, model, steps);
        return target + "=" + Numbers.exact(range.from()) + ":" + Numbers.exact(range.to()) + ":"
                + Numbers.exact(range.step());
    }

    /** The result to plot. */
    Choice<Spelt<Metric>> metric() {
        return metric;
    }

    MetricNumber number() {
        return number;
    }

    Axis first() {
        return first;
    }

    Axis second() {
        return second;
    }

    void show(WhatIf.Sweep next) {
        sweep = next;
        Function<String, Metric> parser = text -> Metric.parse(text, workspace.model());
        Optional<Metric> plotted = parsed(next.metric(), parser);
        offer(metric, spelt(VariableInputs.metrics(swept(workspace.model()), plotted)), next.metric(), parser);
        number.show(plotted);
        first.show();
        second.show();
    }

    /** A model that is swept over a capacity has losses to plot, though it has none as it stands. */
    private Model swept(Model model) {
        try {
            return Sweep.parse(model, sweep.vary()).example();
        } catch (ModelException unreadable) {
            return model;
        }
    }

    private void changeMetric(Spelt<Metric> chosen) {
        changed.accept(new WhatIf.Sweep(sweep.vary(), chosen.spelling()));
    }

    private static <T> List<Choice.Option<Spelt<T>>> spelt(List<Choice.Option<T>> options) {
        return options.stream()
                .map(option -> new Choice.Option<>(
                        new Spelt<>(option.value().toString(), Optional.of(option.value())), option.label()))
                .toList();
    }

    /**
     * Offers some options, with the one that a saved sweep names chosen. A file may spell it in another way than we do.
     * Something that is not among them is offered last, as it is spelt.
     */
    private static <T> void offer(
            Choice<Spelt<T>> choice,
            List<Choice.Option<Spelt<T>>> options,
            String spelling,
            Function<String, T> parser) {
        Choice.Option<Spelt<T>> named = parsed(spelling, parser)
                .flatMap(meant -> options.stream()
                        .filter(option -> option.value().known().equals(Optional.of(meant)))
                        .findFirst())
                .orElse(new Choice.Option<>(new Spelt<>(spelling, Optional.empty()), spelling));
        offerWith(choice, options, named);
    }

    private static <T> Optional<T> parsed(String spelling, Function<String, T> parser) {
        try {
            return Optional.of(parser.apply(spelling));
        } catch (ModelException unknown) {
            return Optional.empty();
        }
    }

    private static <T> void offerWith(Choice<T> choice, List<Choice.Option<T>> options, Choice.Option<T> chosen) {
        choice.offer(
                Stream.concat(options.stream(), Stream.of(chosen)).distinct().toList(), chosen.value());
    }

    /** The fields of one axis, which a saved sweep holds as {@code TARGET=FROM:TO:STEP}. */
    final class Axis {
        private final int index;
        private final Choice<Spelt<Target>> target = new Choice<>(this::changeTarget);
        private final TextEntry from = new TextEntry(typed -> changeRange());
        private final TextEntry to = new TextEntry(typed -> changeRange());
        private final TextEntry step = new TextEntry(typed -> changeRange());
        private final List<TextEntry> range = List.of(from, to, step);
        private final ReadOnlyBooleanWrapper used = new ReadOnlyBooleanWrapper(true);

        private Axis(int index) {
            this.index = index;
        }

        Choice<Spelt<Target>> target() {
            return target;
        }

        TextEntry from() {
            return from;
        }

        TextEntry to() {
            return to;
        }

        TextEntry step() {
            return step;
        }

        /** Whether the sweep has this axis. */
        ReadOnlyBooleanProperty used() {
            return used.getReadOnlyProperty();
        }

        private void show() {
            List<Choice.Option<Spelt<Target>>> options =
                    new ArrayList<>(spelt(VariableInputs.targets(workspace.model())));
            if (index > 0) {
                options.add(0, NO_TARGET);
            }
            used.set(index < sweep.vary().size());
            if (used.get() && sweep.vary().get(index).contains("=")) {
                offer(target, options, sides().get(0), text -> Target.parse(text, workspace.model()));
                showRange(sides().get(1));
            } else {
                offerWith(target, options, NO_TARGET);
                showRange("");
            }
        }

        private void showRange(String text) {
            String[] parts = text.split(":", range.size());
            for (int i = 0; i < range.size(); i++) {
                range.get(i).show(i < parts.length ? parts[i] : "");
            }
        }

        /** The saved axis before and after its equals sign. */
        private List<String> sides() {
            return NameWithArguments.sides(sweep.vary().get(index), "");
        }

        private void changeTarget(Spelt<Target> chosen) {
            Model model = workspace.model();
            replaceWith(chosen.known()
                    .map(varied -> index == 0 ? firstAxis(varied, model) : axis(varied, model, SECOND_AXIS_STEPS)));
        }

        private void changeRange() {
            String values = range.stream()
                    .map(entry -> entry.text().strip())
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(":"));
            replaceWith(Optional.of(sides().get(0) + "=" + values));
        }

        /** Hands back the sweep with another axis in this one's place, or with none. */
        private void replaceWith(Optional<String> axis) {
            List<String> axes =
                    new ArrayList<>(sweep.vary().stream().limit(index).toList());
            axis.ifPresent(axes::add);
            sweep.vary().stream().skip(index + 1L).forEach(axes::add);
            changed.accept(new WhatIf.Sweep(axes, sweep.metric()));
        }
    }
}
