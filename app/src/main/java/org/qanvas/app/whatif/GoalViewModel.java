package org.qanvas.app.whatif;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.qanvas.analysis.GoalSeek;
import org.qanvas.analysis.Metric;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.TextEntry;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Target;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;

/** Seeks the fewest or the most of something that meets a goal, and suggests the rest of the question as it is filled in. */
final class GoalViewModel {
    /** The suggested search ends at this multiple of the present value, or at the least end for its kind if that is more. */
    private static final double SEARCH_FACTOR = 5;

    private static final double LEAST_END_FOR_USERS = 1000;
    private static final double LEAST_END_FOR_RESOURCES = 50;

    private final Workspace workspace;
    private final Consumer<WhatIf.Sweep> plotting;
    private final Job job;
    private final Choice<Extreme> extreme = new Choice<>(chosen -> refresh());
    private final Choice<Target> target = new Choice<>(chosen -> {
        suggestRange(chosen);
        refresh();
    });
    private final Choice<Relation> relation = new Choice<>(chosen -> refresh());
    private final Choice<Metric> metric = new Choice<>(chosen -> {
        suggestRelation(chosen);
        refresh();
    });
    private final MetricNumber number;
    private final TextEntry limit = new TextEntry(this::enterLimit);
    private final ReadOnlyStringWrapper example = new ReadOnlyStringWrapper("");
    private final TextEntry from = new TextEntry(typed -> refresh());
    private final TextEntry to = new TextEntry(typed -> refresh());
    private final ReadOnlyObjectWrapper<GoalAnswer> answer = new ReadOnlyObjectWrapper<>(GoalAnswer.saying(""));
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();

    /** Which end of the values that meet the goal is wanted. */
    enum Extreme {
        MOST,
        FEWEST
    }

    /** Which side of the limit the result must stay on. */
    enum Relation {
        AT_MOST,
        AT_LEAST
    }

    /** A goal seek that hands {@code plotting} the sweep around an answer, when the user asks for it. */
    GoalViewModel(Workspace workspace, Consumer<WhatIf.Sweep> plotting) {
        this.workspace = workspace;
        this.plotting = plotting;
        number = new MetricNumber(workspace, typed -> {
            metric.offer(Choice.options(List.of(typed), VariableInputs::label));
            refresh();
        });
        job = workspace.jobs().create("Seeking the goal");
        extreme.offer(List.of(
                new Choice.Option<>(Extreme.MOST, "the most"), new Choice.Option<>(Extreme.FEWEST, "the fewest")));
        relation.offer(List.of(
                new Choice.Option<>(Relation.AT_MOST, "at most"), new Choice.Option<>(Relation.AT_LEAST, "at least")));
        workspace.document().openings().addListener((property, old, count) -> {
            limit.show("");
            target.offer(List.of());
            metric.offer(List.of());
        });
    }

    Choice<Extreme> extreme() {
        return extreme;
    }

    /** The whole number to seek. */
    Choice<Target> target() {
        return target;
    }

    /** The result that must meet the goal. */
    Choice<Metric> metric() {
        return metric;
    }

    MetricNumber number() {
        return number;
    }

    Choice<Relation> relation() {
        return relation;
    }

    /** The goal, with or without a unit. */
    TextEntry limit() {
        return limit;
    }

    /** A goal that would suit the result, for the empty field. */
    ReadOnlyStringProperty example() {
        return example.getReadOnlyProperty();
    }

    TextEntry from() {
        return from;
    }

    TextEntry to() {
        return to;
    }

    ReadOnlyObjectProperty<GoalAnswer> answer() {
        return answer.getReadOnlyProperty();
    }

    /** Whether a search is under way that will replace the answer. */
    ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    /** Sets the number that was found in the model. */
    void apply() {
        answer.get()
                .search()
                .ifPresent(search -> workspace
                        .editor()
                        .set(
                                search.goal().target(),
                                Integer.toString(search.outcome().value())));
    }

    void plot() {
        answer.get().search().map(GoalAnswer.Search::sweep).ifPresent(plotting);
    }

    /** Stops work that nobody is looking at. */
    void suspend() {
        job.abandon();
    }

    /** Follows the open model, which must have a chain, and seeks again. */
    void refresh() {
        Model model = workspace.model();
        offerTargets(model);
        offerMetrics(model);
        job.abandon();
        if (target.chosen().isEmpty()) {
            say("This model has no whole number to seek: no population and no servers.");
        } else if (limit.text().isBlank()) {
            say("Type the goal, such as " + example.get() + ".");
        } else {
            seek(model);
        }
    }

    private void offerTargets(Model model) {
        boolean kept = target.offer(VariableInputs.targets(model).stream()
                .filter(option -> option.value().isWhole(model))
                .toList());
        if (!kept) {
            target.chosen().ifPresent(this::suggestRange);
        }
    }

    private void offerMetrics(Model model) {
        // A model whose capacity is sought has losses to watch, though it has none as it stands.
        Model varied = target.chosen()
                .filter(sought -> sought.isUnlimited(model))
                .map(sought -> sought.set(model, 1))
                .orElse(model);
        List<Choice.Option<Metric>> offered = VariableInputs.metrics(varied, metric.chosen());
        if (!metric.offer(offered)) {
            metric.suggest(GoalSuggestions.usualMetric(model, offered));
            metric.chosen().ifPresent(this::suggestRelation);
        }
        number.show(metric.chosen());
        example.set(metric.chosen()
                .map(watched -> GoalLimit.example(watched, model))
                .orElse(""));
    }

    /** What was typed is shown as it was understood, so that 80 becomes 80 %. */
    private void enterLimit(String typed) {
        metric.chosen().ifPresent(watched -> limit.show(GoalLimit.understood(typed, watched, workspace.model())));
        refresh();
    }

    /** Users are wanted as many as possible; servers, copies, repairers and spares as few. */
    private void suggestRange(Target sought) {
        Model model = workspace.model();
        boolean users = GoalSuggestions.countsUsers(sought, model);
        double leastEnd = users ? LEAST_END_FOR_USERS : LEAST_END_FOR_RESOURCES;
        extreme.suggest(users ? Extreme.MOST : Extreme.FEWEST);
        from.show("1");
        to.show(Numbers.exact(
                VariableInputs.roundUp(Math.max(leastEnd, SEARCH_FACTOR * VariableInputs.finiteValue(sought, model)))));
    }

    private void suggestRelation(Metric watched) {
        relation.suggest(GoalSuggestions.isBetterHigh(watched) ? Relation.AT_LEAST : Relation.AT_MOST);
    }

    private void seek(Model model) {
        GoalSeek goal;
        try {
            goal = question(model);
        } catch (ModelException unreadable) {
            say(unreadable.getMessage());
            return;
        }
        SolveOptions options = workspace.options();
        stale.set(true);
        job.start(
                attempt -> goal.run(model, attempt.run(options)),
                outcome -> show(GoalAnswer.of(goal, outcome, model)),
                this::say);
    }

    private GoalSeek question(Model model) {
        Metric watched = metric.chosen().orElseThrow();
        return new GoalSeek(
                target.chosen().orElseThrow(),
                (int) Math.ceil(TypedNumbers.parse(from.text())),
                (int) TypedNumbers.parse(to.text()),
                extreme.chosen().orElseThrow() == Extreme.MOST,
                watched,
                relation.chosen().orElseThrow() == Relation.AT_MOST,
                GoalLimit.read(limit.text(), watched, model));
    }

    private void say(String text) {
        show(GoalAnswer.saying(text));
    }

    private void show(GoalAnswer next) {
        stale.set(false);
        answer.set(next);
    }
}
