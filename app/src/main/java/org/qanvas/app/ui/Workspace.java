package org.qanvas.app.ui;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.solving.BaselineService;
import org.qanvas.app.solving.Jobs;
import org.qanvas.app.solving.SolveService;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.solution.SolveOptions;

/**
 * What a part of the window works with. Parts share these and never call each other.
 *
 * @param notice a line for the status bar about what just happened
 */
public record Workspace(
        Document document,
        SolveService solving,
        BaselineService baselines,
        Jobs jobs,
        ObjectProperty<Theme> theme,
        FilePrompts prompts,
        StringProperty notice) {
    /** A workspace with an empty document, in the light theme. */
    public static Workspace create(Jobs jobs, FilePrompts prompts) {
        Document document = new Document();
        StringProperty notice = new SimpleStringProperty("");
        SolveService solving = new SolveService(document, jobs);
        return new Workspace(
                document,
                solving,
                new BaselineService(document, jobs, solving, notice::set),
                jobs,
                new SimpleObjectProperty<>(Theme.LIGHT),
                prompts,
                notice);
    }

    public Editor editor() {
        return new Editor(document);
    }

    public Model model() {
        return document.model();
    }

    public SolveStatus results() {
        return solving.results();
    }

    public Optional<BaselineService.Baseline> baseline() {
        return baselines.baseline().get();
    }

    public SolveOptions options() {
        return solving.options().get();
    }

    /** Runs an update on the thread that the jobs deliver on, so that it needs no window. */
    public Refresher refresher(Runnable update) {
        return new Refresher(jobs.delivery(), update);
    }

    /** Shows a line in the status bar. It is cleared first, so that a repeated line counts as new. */
    public void say(String message) {
        notice.set("");
        notice.set(message);
    }

    /** Runs an edit; if the model refuses it, the status bar says why. */
    public void attempt(Runnable edit) {
        try {
            edit.run();
        } catch (ModelException refused) {
            say(refused.getMessage());
        }
    }
}
