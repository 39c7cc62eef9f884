package org.qanvas.app.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.qanvas.app.solving.Failure;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.model.Model;

/**
 * What a tab under the canvas shows: a result with its caption, or a message in its place. It is refreshed when the
 * results, the baseline or anything that it watches has changed, and does no work while the tab is hidden. A
 * simulation's early estimates refresh it only if it asks for that.
 *
 * @param <R> the kind of result, ready to be shown
 */
public abstract class PanelViewModel<R> {
    protected final Workspace workspace;
    private final Refresher refresher;
    private final List<Job> jobs = new ArrayList<>();
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<R>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Message>> message = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyStringWrapper caption = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();

    /**
     * Why there is no result.
     *
     * @param canRetry whether the work was cancelled, so that the user may want it started again
     */
    public record Message(String text, boolean canRetry) {}

    protected PanelViewModel(Workspace workspace) {
        this.workspace = workspace;
        refresher = workspace.refresher(this::refreshIfShown);
        watch(
                shown,
                workspace.solving().settledProperty(),
                workspace.baselines().baseline());
    }

    public final BooleanProperty shown() {
        return shown;
    }

    /** Empty while there is a message, and before the tab is first shown. */
    public final ReadOnlyObjectProperty<Optional<R>> result() {
        return result.getReadOnlyProperty();
    }

    public final ReadOnlyObjectProperty<Optional<Message>> message() {
        return message.getReadOnlyProperty();
    }

    /** A line of explanation under the result; empty for none. */
    public final ReadOnlyStringProperty caption() {
        return caption.getReadOnlyProperty();
    }

    /** Whether what is on view is about to be replaced. */
    public final ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    /** Whether the tab has anything to offer for a model. */
    public boolean suits(Model model) {
        return true;
    }

    public final void requestRefresh() {
        refresher.request();
    }

    /** Starts again what the user cancelled, which is either the solve or this tab's own work. */
    public final void retry() {
        if (workspace.results().cancelled()) {
            workspace.solving().solveNow();
        }
        requestRefresh();
    }

    /** Brings the result up to date, or starts the work that will. */
    protected abstract void refresh();

    /** Has a change of any of these refresh the result. */
    protected final void watch(ObservableValue<?>... sources) {
        refresher.follow(sources);
    }

    /** Has each early estimate of a simulation refresh the result, which must then be cheap to make. */
    protected final void watchEstimates() {
        watch(workspace.solving().resultsProperty());
    }

    /** A job that is abandoned whenever the tab is refreshed or hidden. */
    protected final Job job(String activity) {
        Job job = workspace.jobs().create(activity);
        jobs.add(job);
        return job;
    }

    protected final void show(R next, String nextCaption) {
        message.set(Optional.empty());
        result.set(Optional.of(next));
        caption.set(nextCaption);
        stale.set(false);
    }

    /** Shows a sentence in place of a result. */
    protected final void say(String text) {
        say(new Message(text, false));
    }

    private void say(Message next) {
        result.set(Optional.empty());
        message.set(Optional.of(next));
        caption.set("");
        stale.set(false);
    }

    /** Computes a result in the background. Until it is there, the old one looks out of date. */
    protected final <T> void compute(Job job, Function<Job.Attempt, T> work, Consumer<T> done) {
        if (result.get().isEmpty()) {
            say(job.activity() + "…");
        }
        stale.set(true);
        job.submit(work, done, failure -> say(new Message(failure.message(), failure instanceof Failure.Cancelled)));
    }

    /** The final answer for the open model. While there is none, this marks the old result as stale, or says why. */
    protected final Optional<SharedSolution> currentAnswer() {
        SolveStatus status = workspace.solving().settledProperty().get();
        if (workspace.results().isTightening() && result.get().isEmpty()) {
            say(
                    workspace.results().isPreview()
                            ? "This follows with the exact results."
                            : "This follows when the simulation ends. Stop it to go on with the estimates so far.");
        } else if (status.state() == SolveStatus.State.SOLVING
                && status.answer().isPresent()) {
            stale.set(true);
        } else if (status.state() == SolveStatus.State.EMPTY) {
            say("Results appear here as soon as a chain visits a station.");
        } else if (!status.isCurrent()) {
            say(new Message(status.message().isEmpty() ? "Solving…" : status.message(), status.cancelled()));
        }
        return status.current();
    }

    private void refreshIfShown() {
        jobs.forEach(Job::abandon);
        if (shown.get()) {
            refresh();
        }
    }
}
