package org.qanvas.app.canvas;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramOptions;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Links;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;

/** The open model's diagram. After a change it is there at once, as a draft if need be, and is then finished in the background. */
final class DiagramService {
    private final Document document;
    private final Job routing;
    private final ObjectProperty<DiagramOptions> options = new SimpleObjectProperty<>(DiagramOptions.DEFAULT);
    private final ReadOnlyIntegerWrapper finishes = new ReadOnlyIntegerWrapper();
    private final Refresher finishing;
    private boolean held;
    private Model drawn;
    private Diagram diagram;

    DiagramService(Workspace workspace) {
        document = workspace.document();
        routing = workspace.jobs().create("Drawing the links");
        drawn = Model.named("");
        diagram = new Diagram(drawn);
        finishing = workspace.refresher(this::finish);
        document.modelProperty().addListener((property, old, model) -> {
            showEditedChains(old, model);
            finishing.request();
        });
        options.addListener((property, old, chosen) -> finishing.request());
        document.openings()
                .addListener((property, old, count) ->
                        options.set(new DiagramOptions(Set.of(), options.get().showsFlow())));
    }

    Diagram diagram() {
        if (!drawn.equals(document.model()) || !diagram.options().equals(options.get())) {
            drawn = document.model();
            diagram = diagram.adapted(drawn, options.get());
        }
        return diagram;
    }

    ObjectProperty<DiagramOptions> options() {
        return options;
    }

    /** Changes whenever a finished diagram has replaced a draft. */
    ReadOnlyIntegerProperty finishes() {
        return finishes.getReadOnlyProperty();
    }

    /** While held, a draft stays one. A drag would restart the work in every frame, and slow itself down. */
    void setHeld(boolean value) {
        if (held != value) {
            held = value;
            finishing.request();
        }
    }

    private void finish() {
        Diagram draft = diagram();
        if (held || !draft.isDraft()) {
            routing.abandon();
            return;
        }
        routing.start(
                attempt -> new Diagram(draft.model(), draft.options(), () -> {
                    if (attempt.isCancelled()) {
                        throw new CancellationException();
                    }
                }),
                finished -> {
                    if (draft.equals(diagram())) {
                        diagram = finished;
                        finishes.set(finishes.get() + 1);
                    }
                },
                reason -> {});
    }

    /** A chain whose route is edited shows again, or else the edit would seem to do nothing. */
    private void showEditedChains(Model before, Model after) {
        Function<Chain, Set<Routing.Link>> links = chain -> new HashSet<>(Links.of(chain));
        for (String name : options.get().hiddenChains()) {
            if (!before.chain(name).map(links).equals(after.chain(name).map(links))) {
                options.set(options.get().withHidden(name, false));
            }
        }
    }
}
