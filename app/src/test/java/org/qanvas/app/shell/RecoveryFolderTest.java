package org.qanvas.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

class RecoveryFolderTest {
    private final Model work = Samples.model("mm1.json");

    @TempDir
    Path folder;

    @Test
    void offersTheCopyOfAProcessThatEndedButNotOfOneThatRuns() throws IOException {
        RecoveryFolder copies = new RecoveryFolder(folder);
        Path file = folder.resolve("model.json");
        copies.keep(Optional.of(work), Optional.of(file));
        assertThat(copies.leftovers().orphans()).isEmpty();
        // The same process number with another start is another process.
        for (File copy : folder.toFile().listFiles()) {
            Files.move(copy.toPath(), folder.resolve(copy.getName().replaceFirst("-\\d+", "-1")));
        }
        RecoveryFolder.Orphan orphan = copies.leftovers().orphans().get(0);
        assertThat(orphan.model()).isEqualTo(work);
        assertThat(orphan.file()).contains(file);
    }

    @Test
    void everyWindowHasACopyOfItsOwnAndAllAreOfferedLaidOut() throws IOException {
        Model unplaced = Model.named("Unplaced").with(Station.queue("Disk"));
        RecoveryFolder closed = new RecoveryFolder(folder);
        closed.keep(Optional.of(Model.named("Given up")), Optional.empty());
        new RecoveryFolder(folder).keep(Optional.of(work), Optional.empty());
        new RecoveryFolder(folder).keep(Optional.of(unplaced), Optional.empty());
        closed.close();
        for (File copy : folder.toFile().listFiles()) {
            Files.move(copy.toPath(), folder.resolve(copy.getName().replaceFirst("-\\d+", "-1")));
        }

        assertThat(new RecoveryFolder(folder).leftovers().orphans())
                .extracting(RecoveryFolder.Orphan::model)
                .containsExactlyInAnyOrder(work, AutoLayout.complete(unplaced));
    }

    @Test
    void keepsNothingOnceTheWorkIsSavedOrTheWindowIsClosed() {
        RecoveryFolder copies = new RecoveryFolder(folder);
        copies.keep(Optional.of(work), Optional.empty());
        assertThat(folder).isNotEmptyDirectory();
        copies.keep(Optional.empty(), Optional.empty());
        assertThat(folder).isEmptyDirectory();
        copies.close();
        copies.keep(Optional.of(work), Optional.empty());
        assertThat(folder).isEmptyDirectory();
    }
}
