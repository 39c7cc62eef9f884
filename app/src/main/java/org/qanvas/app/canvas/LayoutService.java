package org.qanvas.app.canvas;

import java.util.function.Consumer;
import org.qanvas.app.document.Bends;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;

/** Lays stations out in the background, since that can take seconds. */
final class LayoutService {
    private final Workspace workspace;
    private final Job job;

    LayoutService(Workspace workspace) {
        this.workspace = workspace;
        job = workspace.jobs().create("Laying out the stations");
        workspace.document().openings().addListener((property, old, count) -> job.abandon());
    }

    /** Places all stations anew, as one edit. If the model changes meanwhile it starts again, so that the change isn't lost. */
    void tidy(Runnable done) {
        Document document = workspace.document();
        Model before = document.model();
        job.start(
                attempt -> AutoLayout.arrange(before),
                after -> {
                    if (!document.model().equals(before)) {
                        tidy(done);
                        return;
                    }
                    document.edit("Tidy the layout", model -> after);
                    document.explainAlso(
                            Bends.anyIn(before) ? "Bends, sources and sinks that were placed by hand were reset." : "");
                    done.run();
                },
                workspace::say);
    }

    /** Hands on a model once all its stations have a place: at once if they have one already. */
    void whenPlaced(Model model, Consumer<Model> use) {
        if (model.stations().stream().allMatch(station -> station.position() != null)) {
            use.accept(model);
        } else {
            job.start(attempt -> AutoLayout.complete(model), use, workspace::say);
        }
    }
}
