package org.qanvas.app.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.qanvas.app.ui.FilePrompts;

/** Asks for files with the system's own dialogs. */
record SystemPrompts(Stage stage, Settings settings) implements FilePrompts {
    @Override
    public Optional<Path> toOpen() {
        FileChooser chooser = chooser("Open a model");
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("Models", "*.json", "*.jmva", "*.csv", "*.tsv"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return Optional.ofNullable(chooser.showOpenDialog(stage)).map(File::toPath);
    }

    @Override
    public Optional<Path> toSave(String title, String suggestedName) {
        String extension = suggestedName.substring(suggestedName.lastIndexOf('.'));
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggestedName);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(extension.substring(1).toUpperCase(Locale.ROOT), "*" + extension));
        Optional<Path> chosen =
                Optional.ofNullable(chooser.showSaveDialog(stage)).map(File::toPath);
        if (chosen.isEmpty() || chosen.get().toString().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return chosen;
        }
        // The dialog asked about replacing the name as typed, and not this one.
        Path completed = Path.of(chosen.get() + extension);
        return Optional.of(completed)
                .filter(file -> Files.notExists(file)
                        || Dialogs.confirm(
                                stage,
                                "Replace " + file.getFileName() + "?",
                                "A file of this name exists.",
                                "Replace"));
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        settings.recentFiles().stream()
                .map(Path::getParent)
                .filter(folder -> folder != null && Files.isDirectory(folder))
                .findFirst()
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return chooser;
    }
}
