package org.qanvas.app.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.stage.Window;
import org.qanvas.app.document.Document;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.util.Spelling;

/** Keeps a copy of unsaved work after each change, and offers the work that an earlier process left behind. */
final class Recovery {
    /** A burst of changes is written once, this long after the first. */
    private static final double DELAY_MILLIS = 400;

    private final Workspace workspace;
    private final RecoveryFolder copies;
    private final Job job;
    private final PauseTransition delay = new PauseTransition(javafx.util.Duration.millis(DELAY_MILLIS));

    /** What to do with work that was left behind. */
    private enum OrphanAnswer implements Dialogs.Answer {
        RESTORE("Restore"),
        DISCARD("Discard");

        private final String text;

        OrphanAnswer(String text) {
            this.text = text;
        }

        @Override
        public String text() {
            return text;
        }
    }

    Recovery(Workspace workspace, Settings settings) {
        this.workspace = workspace;
        copies = new RecoveryFolder(settings.folder().resolve("unsaved"));
        job = workspace.jobs().create("Keeping a copy");
        delay.setOnFinished(event -> keep(() -> {}));
        workspace.document().modelProperty().addListener((property, old, model) -> delay.play());
        workspace.document().originProperty().addListener((property, old, origin) -> delay.play());
    }

    /** Offers the newest work that was left behind, or else goes on with {@code otherwise}. */
    void offer(Window owner, Runnable otherwise) {
        Job looking = workspace.jobs().create("Looking for unsaved work");
        looking.start(
                attempt -> copies.leftovers(), found -> offer(found, owner, otherwise), reason -> otherwise.run());
    }

    private void offer(RecoveryFolder.Leftovers found, Window owner, Runnable otherwise) {
        found.newest().ifPresentOrElse(orphan -> offer(orphan, owner, otherwise), otherwise);
        if (!found.unreadable().isEmpty()) {
            Dialogs.tell(
                    owner,
                    "A copy of unsaved work can't be read",
                    "It is kept. Mend it in a text editor and open it, or delete it.\n"
                            + String.join("\n", found.unreadable()));
        }
    }

    private void offer(RecoveryFolder.Orphan orphan, Window owner, Runnable otherwise) {
        Optional<OrphanAnswer> answer = Dialogs.ask(
                owner,
                "Restore the unsaved work on “"
                        + Spelling.excerpt(orphan.model().name()) + "”?",
                "Qanvas ended before it was saved. Cancel keeps it for next time.",
                List.of(OrphanAnswer.values()));
        if (answer.equals(Optional.of(OrphanAnswer.RESTORE))) {
            restore(orphan);
            return;
        }
        if (answer.equals(Optional.of(OrphanAnswer.DISCARD))) {
            RecoveryFolder.delete(orphan.copy());
        }
        otherwise.run();
    }

    /** The work opens as unsaved, and its old copy goes only once this process has written its own. */
    private void restore(RecoveryFolder.Orphan orphan) {
        workspace
                .document()
                .open(AutoLayout.complete(orphan.model()), new Document.Origin(orphan.file(), Model.named("")));
        keep(() -> RecoveryFolder.delete(orphan.copy()));
    }

    /** After an orderly end, the user has saved the work or given it up. */
    void close() {
        delay.stop();
        copies.close();
    }

    private void keep(Runnable afterwards) {
        Document document = workspace.document();
        Optional<Model> unsaved = Optional.of(document.model()).filter(any -> document.isModified());
        Optional<Path> file = document.origin().file();
        job.start(
                attempt -> {
                    copies.keep(unsaved, file);
                    return afterwards;
                },
                Runnable::run,
                workspace::say);
    }
}
