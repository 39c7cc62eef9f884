package org.qanvas.app.whatif;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.qanvas.analysis.GoalSeek;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DropDown;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Target;
import org.qanvas.edit.TypedTimes;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Groups;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;

/** Asks for the fewest or the most of something that meets a goal, as one sentence to fill in. */
final class GoalView extends BorderPane {
    private static final List<String> EXTREMES = List.of("the most", "the fewest");
    private static final List<String> RELATIONS = List.of("at most", "at least");
    private final Workspace workspace;
    private final DropDown extreme = new DropDown("Most or fewest", name -> refresh());
    private final DropDown target = new DropDown("Number to seek", name -> suggestRange());
    private final DropDown metric = new DropDown("Result to meet", name -> suggestRelation());
    private final DropDown relation = new DropDown("At most or at least", name -> refresh());
    private final CommittingField limit = new CommittingField("Goal", typed -> refresh());
    private final CommittingField from = new CommittingField("Search from", typed -> refresh());
    private final CommittingField to = new CommittingField("Search to", typed -> refresh());
    private final Label headline = Controls.paragraph("", "figure-value");
    private final Label detail = Controls.paragraph("", "placeholder");
    private final Button apply = Controls.button("Apply", () -> {}, "accent");
    private final Button plot = Controls.button("Plot it", () -> {});
    private final HBox actions = new HBox(8, apply, plot);
    private final Consumer<WhatIf.Sweep> plotting;
    private final VBox result =
            Controls.styled(new VBox(headline, detail, actions), "placeholder-box", "panel-content");
    private final Job job;

    GoalView(Workspace workspace, Consumer<WhatIf.Sweep> plotting) {
        this.plotting = plotting;
        actions.setAlignment(Pos.CENTER);
        this.workspace = workspace;
        job = workspace.jobs().create("Seeking the goal");
        extreme.offer(EXTREMES);
        relation.offer(RELATIONS);
        limit.setPromptText("a number");
        setMinSize(0, 0);
        setLeft(Controls.styled(
                Controls.scrolling(Controls.styled(
                        new VBox(
                                row("Find", extreme),
                                row("", target),
                                row("with", metric),
                                row("", relation, limit),
                                Controls.row(
                                        Controls.label("from", "question-label"),
                                        Controls.sharing(from),
                                        Controls.label("to", "word"),
                                        Controls.sharing(to))),
                        "question")),
                "question-pane"));
        setCenter(result);
        workspace.document().openings().addListener((property, old, count) -> {
            limit.show("");
            List.of(target, metric).forEach(choice -> choice.offer(List.of()));
        });
    }

    private static HBox row(String label, Region... controls) {
        return Controls.row(Stream.concat(
                        Stream.of(Controls.label(label, "question-label")),
                        Arrays.stream(controls).map(Controls::sharing))
                .toArray(Node[]::new));
    }

    void rest() {
        job.abandon();
    }

    void refresh() {
        Model model = workspace.model();
        Map<String, Target> targets = new LinkedHashMap<>(VariableInputs.of(model));
        targets.values().removeIf(own -> !own.isWhole(model));
        boolean fresh = !targets.isEmpty() && !targets.containsKey(target.chosen());
        target.offer(List.copyOf(targets.keySet()));
        Map<String, Metric> metrics = VariableInputs.metrics(model);
        String usual = DisplayNames.of(
                Groups.upCondition(model).isPresent()
                        ? Metric.parse("availability", model)
                        : Metric.of(
                                Metric.Kind.RESPONSE_TIME, model.chains().get(0).name()));
        if (!metrics.containsKey(metric.chosen())) {
            metric.offer(List.copyOf(metrics.keySet()), usual);
            relation.offer(RELATIONS, RELATIONS.get(isBetterHigh() ? 1 : 0));
        }
        metric.offer(List.copyOf(metrics.keySet()));
        job.abandon();
        if (fresh) {
            suggestRange();
        } else if (targets.isEmpty() || limit.getText().isBlank()) {
            say(
                    "",
                    targets.isEmpty()
                            ? "This model has no whole number to seek: no population and no servers."
                            : "Type the goal, such as a response time of at most 1.");
        } else {
            seek(model, requireNonNull(targets.get(target.chosen())), requireNonNull(metrics.get(metric.chosen())));
        }
    }

    /** Users are wanted as many as possible; servers, repairers and spares as few. */
    private void suggestRange() {
        Model model = workspace.model();
        Target chosen = requireNonNull(VariableInputs.of(model).get(target.chosen()));
        boolean users = Groups.upCondition(model).isEmpty()
                && model.chains().stream()
                        .anyMatch(chain -> !chain.isOpen()
                                && Target.of(Target.Kind.POPULATION, chain.name())
                                        .unshadowed(model)
                                        .equals(chosen));
        extreme.offer(EXTREMES, EXTREMES.get(users ? 0 : 1));
        from.show("1");
        to.show(Numbers.exact(
                VariableInputs.round(Math.max(users ? 1000 : 50, 5 * VariableInputs.value(chosen, model)))));
        refresh();
    }

    private void suggestRelation() {
        relation.offer(RELATIONS, RELATIONS.get(isBetterHigh() ? 1 : 0));
        refresh();
    }

    private boolean isBetterHigh() {
        return metric.chosen().matches("(?i)(availability|throughput|nines|mean up).*");
    }

    private void seek(Model model, Target sought, Metric watched) {
        GoalSeek goal;
        try {
            goal = new GoalSeek(
                    sought,
                    (int) Math.ceil(TypedNumbers.parse(from.getText())),
                    (int) TypedNumbers.parse(to.getText()),
                    extreme.chosen().equals(EXTREMES.get(0)),
                    watched,
                    relation.chosen().equals(RELATIONS.get(0)),
                    TypedNumbers.parse(
                            TypedTimes.read(limit.getText(), watched.kind().dimension(), model)
                                    .text()));
        } catch (ModelException unreadable) {
            say("", unreadable.getMessage());
            return;
        }
        SolveOptions options = workspace.options();
        Controls.setState(result, "stale", true);
        job.start(
                attempt -> goal.run(model, attempt.run(options)),
                outcome -> {
                    String there = DisplayNames.of(watched) + " is " + (outcome.exact() ? "" : "approximately ")
                            + Cell.of(watched, outcome.metric()).text()
                            + DisplayNames.term(watched).suffix(model.timeUnit()) + " there.";
                    boolean atEnd = goal.greatest() && outcome.value() == goal.to();
                    say(
                            outcome.met()
                                    ? DisplayNames.of(sought, model) + ": " + Numbers.count(outcome.value())
                                            + (atEnd ? " or more" : "")
                                    : "Nothing from " + goal.from() + " to " + Numbers.count(goal.to())
                                            + " meets the goal",
                            outcome.met()
                                    ? there + (atEnd ? " That is the end of the range: search further." : "")
                                    : "The nearest is " + Numbers.count(outcome.value()) + ". " + there);
                    Controls.setPresent(actions, true);
                    Controls.setPresent(apply, outcome.met());
                    int last = (int) Math.max(goal.from() + 4.0, 1.4 * outcome.value());
                    plot.setOnAction(event -> plotting.accept(new WhatIf.Sweep(
                            List.of(sought + "=" + goal.from() + ":" + last + ":"
                                    + Math.max(1, (last - goal.from()) / 200)),
                            watched.toString())));
                    apply.setOnAction(event -> workspace.editor().set(sought, Integer.toString(outcome.value())));
                },
                reason -> say("", reason));
    }

    private void say(String title, String text) {
        Controls.setState(result, "stale", false);
        headline.setText(title);
        detail.setText(text);
        Controls.setPresent(headline, !title.isEmpty());
        Controls.setPresent(actions, false);
    }
}
