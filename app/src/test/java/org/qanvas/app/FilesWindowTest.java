package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.TKClipboard;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.TableCell;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.Test;
import org.qanvas.app.shell.Workbench;
import org.qanvas.app.ui.Exports;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;

class FilesWindowTest extends WindowTest {
    private Path openCopy(String sample) throws IOException {
        chosenFile = Files.copy(
                Path.of("../samples", sample),
                Files.createDirectories(folder.resolve("models")).resolve(sample));
        click("Open");
        return chosenFile;
    }

    private void paste(String cell, String text) {
        click(centre(fx(() -> nodes().filter(node -> node instanceof TableCell<?, ?> own && cell.equals(own.getText()))
                .findFirst()
                .orElseThrow())));
        interact(() -> Exports.copy(text));
        shortcut(KeyCode.V);
    }

    @Test
    void pastesFromTheClipboardAtTheSelectedCellOrSaysWhyNot() throws IOException {
        openCopy("demands.csv");
        tab("Model table");
        paste("0.25", "0,3\t1/3\r\n2e-3\t0,5\r\n");
        assertThat(model().chain("batch").orElseThrow().service())
                .containsEntry("CPU", new Quantity("1/3"))
                .containsEntry("Disk", Quantity.of(0.5));
        Model before = model();
        paste("8", "3\n#REF!\n");
        sees("Nothing was pasted");
        assertThat(model()).isEqualTo(before);
    }

    @Test
    void unsavedWorkComesBackAfterTheProcessDied() throws IOException {
        Path file = openCopy("mm1.json");
        enter("Value of lambda", "0,25");
        Path unsaved = folder.resolve("settings/unsaved");
        until(() ->
                Files.exists(unsaved) && unsaved.toFile().list((parent, name) -> name.endsWith(".json")).length == 1);
        Model work = model();
        for (File copy : unsaved.toFile().listFiles()) {
            Files.copy(copy.toPath(), unsaved.resolve(copy.getName().replaceFirst("-\\d+", "-1")));
        }
        interact(stage::hide);
        interact(() -> start(stage));
        click("Restore");
        assertThat(model()).isEqualTo(work);
        shortcut(KeyCode.S);
        assertThat(ModelFiles.read(file).model()).isEqualTo(work);
        until(() -> unsaved.toFile().list().length == 0);
    }

    @Test
    void eachModelHasAWindowAndQuitAsksAboutEveryUnsavedOne() throws IOException {
        Path file = openCopy("mm1.json");
        enter("Value of lambda", "0.25");
        Workbench first = bench;
        openCopy("jackson.json");
        workIn(windows().get(1));
        click("Switch between light and dark", "Add delay");
        assertThat(fx(() -> first.workspace().theme().get().dark())).isTrue();

        interact(() -> bench.files().open(file.getParent().resolve("../models/mm1.json")));
        sees("mm1.json is already open here");
        assertThat(windows()).hasSize(2);

        interact(stage::requestFocus);
        shortcut(KeyCode.Q);
        interact(((Button) named("Save"))::fire);
        sees("Save the changes to “Jackson network”?");
        click("Cancel");
        assertThat(windows()).containsExactly(bench);
        assertThat(ModelFiles.read(file).model().parameters()).containsEntry("lambda", Quantity.of(0.25));
    }

    @Test
    void aRecoveryCopyThatCannotBeReadIsReportedAndKept() throws IOException {
        Path copy = Files.writeString(
                Files.createDirectories(folder.resolve("settings/unsaved")).resolve("1-1.json"), "{\"stations\": [");
        interact(() -> bench.start(Optional.empty()));
        sees("A copy of unsaved work can't be read");
        sees(copy.toString());
        click("Close");
        assertThat(copy).exists();
    }

    @Test
    void aFileChangedOnDiskIsNoticedAndNotOverwrittenUnasked() throws IOException {
        Path file = openCopy("mm1.json");
        Files.writeString(file, Files.readString(file).replace("M/M/1", "Changed elsewhere"));
        sees("was changed by another program");
        click("Save the model");
        sees("would replace those changes");
        click("Cancel", "Reload");
        assertThat(model().name()).isEqualTo("Changed elsewhere");
    }

    @Test
    void aFailedSaveLeavesTheWorkOpen() {
        click("Add queue");
        chosenFile = folder.resolve("no such folder/model.json");
        click("Save the model");
        sees("Your work is still open");
        assertThat(fx(() -> workspace.document().isModified())).isTrue();
    }

    @Test
    void aBugOrAFullHeapInTheBackgroundLeavesTheWindowUsable() {
        interact(() -> workspace
                .jobs()
                .create("Failing")
                .start(
                        attempt -> {
                            throw new OutOfMemoryError();
                        },
                        done -> {},
                        workspace::say));
        sees("ran out of memory");
        interact(() -> workspace
                .jobs()
                .create("Failing")
                .start(
                        attempt -> {
                            throw new IllegalStateException("expected by a test");
                        },
                        done -> {},
                        workspace::say));
        sees("Your model is unharmed");
        openSample("cpu-memory");
        sees("0.667241");
    }

    @Test
    void droppingAFileOpensIt() {
        Dragboard board = fx(() -> carrying(new File("../samples/cpu-memory.json")));
        DragEvent over = new DragEvent(DragEvent.DRAG_OVER, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null);
        interact(() -> bench.canvas().fireEvent(over));
        assertThat(over.isAccepted()).isTrue();
        interact(() -> bench.canvas()
                .fireEvent(
                        new DragEvent(DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null)));
        sees("0.667241");
    }

    /** Stands in for the file manager, because the headless toolkit's own drag and drop has races. */
    private static Dragboard carrying(File file) {
        return DragboardHelper.createDragboard((TKClipboard) Proxy.newProxyInstance(
                TKClipboard.class.getClassLoader(),
                new Class<?>[] {TKClipboard.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "hasContent" -> DataFormat.FILES.equals(arguments[0]);
                    case "getContent" -> List.of(file);
                    case "getTransferModes" -> Set.of(TransferMode.COPY);
                    default -> null;
                }));
    }
}
