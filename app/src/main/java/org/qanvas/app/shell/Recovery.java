package org.qanvas.app.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import org.qanvas.app.document.Document;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.util.Spelling;

/** Keeps a copy of a window's unsaved work after each change, and offers the work that an earlier process left behind. */
final class Recovery {
    /** A burst of changes is written once, this long after the first. */
    private static final double DELAY_MILLIS = 400;

    private final Workbench bench;
    private final Workspace workspace;
    private final RecoveryFolder copies;
    private final Job job;
    private final PauseTransition delay = new PauseTransition(javafx.util.Duration.millis(DELAY_MILLIS));

    /** The copy that this window's work was restored from, until the window has one of its own. */
    private Optional<Path> replaced = Optional.empty();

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

    Recovery(Workbench bench) {
        this.bench = bench;
        workspace = bench.workspace();
        copies = new RecoveryFolder(bench.windows().settings().folder().resolve("unsaved"));
        job = workspace.jobs().create("Keeping a copy");
        delay.setOnFinished(event -> keep());
        workspace.document().modelProperty().addListener((property, old, model) -> delay.play());
        workspace.document().originProperty().addListener((property, old, origin) -> delay.play());
    }

    /** Offers all the work that was left behind, and goes on with {@code then} whatever the answer. */
    void offer(Runnable then) {
        Job looking = workspace.jobs().create("Looking for unsaved work");
        looking.start(attempt -> copies.leftovers(), found -> offer(found, then), reason -> then.run());
    }

    private void offer(RecoveryFolder.Leftovers found, Runnable then) {
        if (found.orphans().isEmpty()) {
            then.run();
        } else {
            ask(found.orphans(), then);
        }
        if (!found.unreadable().isEmpty()) {
            Dialogs.tell(
                    bench.stage(),
                    "A copy of unsaved work can't be read",
                    "It is kept. Mend it in a text editor and open it, or delete it.\n"
                            + String.join("\n", found.unreadable()));
        }
    }

    private void ask(List<RecoveryFolder.Orphan> orphans, Runnable then) {
        boolean several = orphans.size() > 1;
        String subject = several ? orphans.size() + " models" : quotedName(orphans.get(0));
        String list = orphans.stream()
                .map(orphan -> "\n•  " + quotedName(orphan)
                        + orphan.file()
                                .map(file -> ", from " + file.getFileName())
                                .orElse(""))
                .collect(Collectors.joining());
        Dialogs.ask(
                bench.stage(),
                "Restore the unsaved work on " + subject + "?",
                "Qanvas ended before it was saved. Cancel keeps it for next time." + (several ? list : ""),
                List.of(OrphanAnswer.values()),
                answer -> {
                    if (answer == OrphanAnswer.DISCARD) {
                        orphans.forEach(orphan -> RecoveryFolder.delete(orphan.copy()));
                    } else {
                        orphans.forEach(
                                orphan -> bench.vacantWindow().recovery().restore(orphan));
                    }
                    then.run();
                },
                then);
    }

    private static String quotedName(RecoveryFolder.Orphan orphan) {
        return "“" + Spelling.excerpt(orphan.model().name()) + "”";
    }

    /** The work opens as unsaved, and its old copy goes only once this window has written its own. */
    private void restore(RecoveryFolder.Orphan orphan) {
        workspace.document().open(orphan.model(), new Document.Origin(orphan.file(), Model.named("")));
        orphan.onDisk().ifPresent(bench.files()::remember);
        replaced = Optional.of(orphan.copy());
        keep();
    }

    /** After an orderly end, the user has saved the work or given it up. */
    void close() {
        delay.stop();
        copies.close();
        deleteReplaced();
    }

    private void deleteReplaced() {
        replaced.ifPresent(RecoveryFolder::delete);
        replaced = Optional.empty();
    }

    private void keep() {
        Document document = workspace.document();
        Optional<Model> unsaved = Optional.of(document.model()).filter(any -> document.isModified());
        Optional<Path> file = document.origin().file();
        job.start(
                attempt -> {
                    copies.keep(unsaved, file);
                    return file;
                },
                kept -> deleteReplaced(),
                workspace::say);
    }
}
