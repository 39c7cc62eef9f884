package org.qanvas.app.shell;

import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.PauseTransition;
import javafx.animation.Timeline;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.document.Document;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;

/** The window's last line: problems or news, the progress of long work, and how the results were made. */
final class StatusBar extends HBox {
    /** Work that ends sooner shows no progress bar, which would only flicker. */
    private static final long PATIENCE_MILLIS = 250;

    private static final double NOTICE_SECONDS = 8;

    /** A long message beside it leaves the sentence on what an edit changed this much room. */
    private static final double WIDTH_KEPT_FOR_SIDE_EFFECTS = 420;

    private final Workspace workspace;
    private final Button message =
            Controls.named(Controls.button("", this::selectProblem, "flat", "status-message"), "Status");
    private final Label summary = Controls.label("", "status-summary");
    private final Label activity = Controls.label("", "text-muted");
    private final ProgressBar progress = Controls.named(Controls.styled(new ProgressBar(), "small"), "Progress");
    private final Button stop;
    private final HBox busy;

    /** A tooltip is a window, and too slow to make anew for every result. */
    private final Tooltip messageTooltip = Controls.tooltip("");

    private final Tooltip summaryTooltip = Controls.tooltip("");
    private final Timeline ticks =
            new Timeline(new KeyFrame(javafx.util.Duration.millis(PATIENCE_MILLIS), event -> showProgress()));
    private final PauseTransition expiry = new PauseTransition(javafx.util.Duration.seconds(NOTICE_SECONDS));

    StatusBar(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().addAll("row", "status");
        stop = Controls.button("Cancel", workspace.jobs()::cancelAll, "small");
        busy = Controls.row(activity, progress, stop);
        busy.setMinWidth(USE_PREF_SIZE);
        summary.setMinWidth(USE_PREF_SIZE);
        message.setMinWidth(0);
        getChildren().addAll(sideEffects(workspace.document()), message, Controls.spacer(), busy, summary);
        Controls.setPresent(busy, false);
        ticks.setCycleCount(Animation.INDEFINITE);
        workspace.jobs().running().addListener((InvalidationListener) list -> {
            if (workspace.jobs().running().isEmpty()) {
                ticks.stop();
                showProgress();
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

    /** The line that says what the last edit changed unasked. It stays until the next edit, and offers to undo this one. */
    private static Node sideEffects(Document document) {
        Label sentence = new Label() {
            @Override
            protected double computeMinWidth(double height) {
                return Math.min(computePrefWidth(height), WIDTH_KEPT_FOR_SIDE_EFFECTS);
            }
        };
        sentence.setMnemonicParsing(false);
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

    private void showProgress() {
        // Work that starts after the window has closed never ends, and the ticks would keep the window in memory.
        if (!getScene().getWindow().isShowing()) {
            ticks.stop();
        }
        List<Job> running = workspace.jobs().running();
        Controls.setPresent(busy, !running.isEmpty());
        progress.setProgress(running.isEmpty() ? 0 : running.get(0).progress());
        activity.setText(running.isEmpty() ? "" : running.get(0).activity() + "…");
    }

    private StatusViewModel viewModel() {
        return new StatusViewModel(workspace.results(), workspace.notice().get());
    }

    private void refresh() {
        StatusViewModel viewModel = viewModel();
        String text = viewModel.message();
        message.setText(text);
        message.setAccessibleText("Status: " + text);
        message.setGraphic(new FontIcon(icon(viewModel.severity())));
        messageTooltip.setText(text);
        message.setTooltip(text.isEmpty() ? null : messageTooltip);
        Controls.setPresent(message, !text.isEmpty());
        Controls.setState(message, "error", viewModel.severity() == StatusViewModel.Severity.ERROR);
        summary.setText(viewModel.summary());
        summaryTooltip.setText(viewModel.notes().orElse(""));
        summary.setTooltip(viewModel.notes().isEmpty() ? null : summaryTooltip);
        Controls.setState(summary, "warning", !viewModel.isAsAsked());
        // The button beside the summary must not move from under the pointer.
        Controls.keepWidth(summary, workspace.results().isTightening());
        stop.setText(viewModel.stopLabel());
        stop.setAccessibleText(viewModel.stopLabel());
    }

    private static Feather icon(StatusViewModel.Severity severity) {
        return switch (severity) {
            case NEWS -> Feather.INFO;
            case WARNING -> Feather.ALERT_TRIANGLE;
            case ERROR -> Feather.ALERT_CIRCLE;
        };
    }

    private void selectProblem() {
        viewModel().faultyElement().ifPresent(workspace.document()::select);
    }
}
