package org.qanvas.app.shell;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The user's preferences, in a properties file. Losing them is never worth an error. */
public final class Settings {
    private static final int MOST_RECENT = 8;
    private static final System.Logger LOG = System.getLogger("org.qanvas");
    private final Path folder;
    private final Properties values = new Properties();

    public Settings(Path folder) {
        this.folder = folder;
        try (Reader reader = Files.newBufferedReader(file())) {
            values.load(reader);
        } catch (IOException | IllegalArgumentException unreadable) {
            LOG.log(System.Logger.Level.DEBUG, "No settings were read", unreadable);
        }
    }

    static Path defaultFolder() {
        return Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(System::getenv)
                .filter(value -> value != null && !value.isBlank())
                .map(Path::of)
                .findFirst()
                .orElseGet(() -> Path.of(
                        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")), ".config"))
                .resolve("qanvas");
    }

    Path folder() {
        return folder;
    }

    /** A switch that is remembered. Two of the same name don't follow each other. */
    BooleanProperty flag(String name, boolean atFirst) {
        BooleanProperty flag =
                new SimpleBooleanProperty(Boolean.parseBoolean(values.getProperty(name, Boolean.toString(atFirst))));
        flag.addListener((property, old, on) -> put(name, on.toString()));
        return flag;
    }

    List<Path> recentFiles() {
        return values.getProperty("recent", "").lines().map(Path::of).toList();
    }

    void addRecent(Path file) {
        put(
                "recent",
                Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }

    private void put(String name, String value) {
        values.setProperty(name, value);
        try {
            Files.createDirectories(folder);
            try (Writer writer = Files.newBufferedWriter(file())) {
                values.store(writer, "Qanvas");
            }
        } catch (IOException unwritable) {
            LOG.log(System.Logger.Level.DEBUG, "The settings were not saved", unwritable);
        }
    }
}
