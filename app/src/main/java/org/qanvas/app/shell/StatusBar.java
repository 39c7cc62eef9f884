package org.qanvas.app.shell;

import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Selection;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Placeholders;
import org.qanvas.model.Problem;
import org.qanvas.solution.Solution;
import org.qanvas.util.Numbers;

/** The window's last line: problems or news, the progress of long work, and how the results were made. */
final class StatusBar extends HBox {
    /** Work that ends sooner shows no progress bar, which would only flicker. */
    private static final long PATIENCE_MILLIS = 250;

    private final Workspace workspace;
    private final Button message =
            Controls.named(Controls.button("", this::selectProblem, "flat", "status-message"), "Status");
    private final Label summary = Controls.label("", "status-summary");
    private final Label activity = Controls.label("", "text-muted");
    private final ProgressBar progress = Controls.named(Controls.styled(new ProgressBar(), "small"), "Progress");
    private final HBox busy;
    private final Timeline ticks =
            new Timeline(new KeyFrame(javafx.util.Duration.millis(PATIENCE_MILLIS), event -> tick()));
    private final PauseTransition expiry = new PauseTransition(javafx.util.Duration.seconds(8));

    StatusBar(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().addAll("row", "status");
        busy = Controls.row(activity, progress, Controls.button("Cancel", workspace.jobs()::cancelAll, "small"));
        busy.setMinWidth(USE_PREF_SIZE);
        summary.setMinWidth(USE_PREF_SIZE);
        message.setMinWidth(0);
        getChildren().addAll(sideEffects(workspace.document()), message, Controls.spacer(), busy, summary);
        Controls.setPresent(busy, false);
        ticks.setCycleCount(Animation.INDEFINITE);
        workspace.jobs().running().addListener((InvalidationListener) list -> {
            if (workspace.jobs().running().isEmpty()) {
                ticks.stop();
                tick();
            } else {
                ticks.play();
            }
        });
        expiry.setOnFinished(event -> workspace.notice().set(""));
        workspace.notice().addListener((property, old, text) -> expiry.playFromStart());
        workspace
                .document()
                .modelProperty()
                .addListener((property, old, model) -> workspace.notice().set(""));
        Refresher.keep(this::refresh, workspace.solving().resultsProperty(), workspace.notice());
    }

    /** What the last edit did unasked stays until the next one, with a way back. */
    private static Node sideEffects(Document document) {
        Label sentence = Controls.label("");
        sentence.setGraphic(new FontIcon(Feather.CORNER_UP_RIGHT));
        HBox line = Controls.styled(
                Controls.row(
                        sentence,
                        Controls.named(Controls.button("Undo", document::undo, "small", "accent"), "Undo this change")),
                "side-effects");
        Refresher.keep(
                () -> {
                    sentence.setText(document.sideEffects().get());
                    sentence.setTooltip(Controls.tooltip(sentence.getText()));
                    Controls.setPresent(line, !sentence.getText().isEmpty());
                },
                document.sideEffects());
        return line;
    }

    private void tick() {
        List<Job> running = workspace.jobs().running();
        Controls.setPresent(busy, !running.isEmpty());
        progress.setProgress(running.isEmpty() ? 0 : running.get(0).progress());
        activity.setText(running.isEmpty() ? "" : running.get(0).activity() + "…");
    }

    private void refresh() {
        SolveStatus results = workspace.results();
        List<Problem> problems = results.problems();
        String notice = workspace.notice().get();
        String trouble = problems.isEmpty()
                ? results.message()
                : problems.get(0) + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : "");
        boolean error = notice.isEmpty() && results.state() == SolveStatus.State.INVALID;
        message.setText((notice.isEmpty() ? trouble : notice).replace('\n', ' '));
        message.setAccessibleText("Status: " + message.getText());
        message.setGraphic(
                new FontIcon(!notice.isEmpty() ? Feather.INFO : error ? Feather.ALERT_CIRCLE : Feather.ALERT_TRIANGLE));
        message.setTooltip(message.getText().isEmpty() ? null : Controls.tooltip(message.getText()));
        Controls.setPresent(message, !message.getText().isEmpty());
        Controls.setState(message, "error", error);
        Optional<Solution> solution = results.current().map(SharedSolution::solution);
        int placeholders = results.current()
                .map(answer -> Placeholders.count(answer.model()))
                .orElse(0);
        summary.setText(solution.map(SolutionTables::summary)
                .map(text -> placeholders == 0 ? text : Numbers.count(placeholders, "placeholder") + " · " + text)
                .orElse(results.answer().isPresent() ? "Results are out of date" : ""));
        summary.setTooltip(solution.map(s -> String.join("\n", s.notes()))
                .filter(notes -> !notes.isEmpty())
                .map(Controls::tooltip)
                .orElse(null));
        Controls.setState(summary, "warning", !solution.map(Solution::exact).orElse(false));
    }

    private void selectProblem() {
        workspace.results().problems().stream()
                .findFirst()
                .ifPresent(problem -> workspace.document().select(Selection.of(problem.element())));
    }
}
