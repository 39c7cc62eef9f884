package org.qanvas.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void writesThroughLinksOfBothKindsEvenToAFileThatIsNotThereYet() throws IOException {
        Path file = folder.resolve("model.json");
        Path symbolic = Files.createSymbolicLink(folder.resolve("symbolic"), Path.of("model.json"));
        AtomicFiles.write(symbolic, "the first");
        Path hard = Files.createLink(folder.resolve("hard"), file);
        AtomicFiles.write(symbolic, "second");
        assertThat(symbolic).isSymbolicLink();
        assertThat(List.of(Files.readString(file), Files.readString(hard))).containsOnly("second");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void keepsTheOwnerAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("model.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        // Only the administrator can give a file away; for others, it stays their own.
        if (Files.getAttribute(file, "unix:uid").equals(0)) {
            Files.setAttribute(file, "unix:uid", 1234);
            Files.setAttribute(file, "unix:gid", 4321);
        }
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        AtomicFiles.write(file, "new");
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
        assertThat(file).hasContent("new");
    }
}
