package org.qanvas.app.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.solving.Failure;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.model.Model;

/** One tab under the canvas: a row of controls above a result. It does no work while it is hidden. */
public abstract class Panel extends BorderPane {
    protected final Workspace workspace;
    private final String title;
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final Refresher refresher = new Refresher(Platform::runLater, this::refreshIfShown);
    private final FlowPane controls = Controls.styled(new FlowPane(), "controls");
    private final HBox bar = Controls.styled(Controls.row(Controls.growing(controls)), "panel-bar");
    private final Label message = Controls.paragraph("", "placeholder");
    private final Label caption = Controls.paragraph("", "caption");
    private final Button retry = Controls.button("Try again", this::requestRefresh);
    private final VBox placeholder = Controls.styled(new VBox(message, retry), "placeholder-box");
    private final StackPane content = Controls.styled(new StackPane(), "panel-content");
    private final List<Job> jobs = new ArrayList<>();

    protected Panel(Workspace workspace, String title) {
        this.workspace = workspace;
        this.title = title;
        getStyleClass().add("panel");
        setMinSize(0, 0);
        content.setMinSize(0, 0);
        controls.setMinWidth(0);
        setCenter(content);
        setBottom(caption);
        setCaption("");
        watch(
                shown,
                workspace.solving().resultsProperty(),
                workspace.baselines().baseline());
    }

    public final String title() {
        return title;
    }

    public final BooleanProperty shown() {
        return shown;
    }

    /** Whether the tab has anything to offer for a model. */
    public boolean suits(Model model) {
        return true;
    }

    /** Brings the panel up to date. */
    protected abstract void refresh();

    protected final void watch(ObservableValue<?>... sources) {
        refresher.follow(sources);
    }

    protected final void requestRefresh() {
        refresher.request();
    }

    protected final void setControls(Node... nodes) {
        controls.getChildren().setAll(nodes);
        setTop(bar);
    }

    protected final Node setExports(Supplier<List<MenuItem>> items) {
        Node menu = Controls.menu("Export", Feather.DOWNLOAD, items);
        bar.getChildren().add(menu);
        setTop(bar);
        return menu;
    }

    /** A line of explanation under the result. */
    protected final void setCaption(String text) {
        caption.setText(text);
        Controls.setPresent(caption, !text.isEmpty());
    }

    /** A job that is abandoned whenever the panel is refreshed or hidden. */
    protected final Job job(String activity) {
        Job job = workspace.jobs().create(activity);
        jobs.add(job);
        return job;
    }

    protected final void display(Node result) {
        if (!content.getChildren().equals(List.of(result))) {
            content.getChildren().setAll(result);
        }
        setStale(false);
    }

    /** Shows a sentence in place of a result. */
    protected final void say(String text) {
        message.setText(text);
        Controls.setPresent(retry, text.equals(new Failure.Cancelled().message()));
        setCaption("");
        display(placeholder);
    }

    protected final void setStale(boolean stale) {
        Controls.setState(content, "stale", stale);
    }

    /** Computes a result in the background; until it is there, the old one looks out of date. */
    protected final <T> void compute(Job job, Function<Job.Attempt, T> work, Consumer<T> done) {
        if (content.getChildren().isEmpty() || content.getChildren().contains(placeholder)) {
            say(job.activity() + "…");
        }
        setStale(true);
        job.start(work, done, this::say);
    }

    /** The answer for the open model. While there is none, the panel shows the old result dimmed, or says why. */
    protected final Optional<SharedSolution> currentAnswer() {
        SolveStatus results = workspace.results();
        if (results.state() == SolveStatus.State.SOLVING && results.answer().isPresent()) {
            setStale(true);
        } else if (!results.isCurrent()) {
            say(
                    results.state() == SolveStatus.State.EMPTY
                            ? "Results appear here as soon as a chain visits a station."
                            : results.message().isEmpty() ? "Solving…" : results.message());
        }
        return results.current();
    }

    private void refreshIfShown() {
        jobs.forEach(Job::abandon);
        if (shown.get()) {
            refresh();
        }
    }
}
