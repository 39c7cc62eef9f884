package org.qanvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.qanvas.testing.ApiSignatures;

/** Holds the exported API to a frozen list of the released one, which needs neither a published artifact nor git. */
class ReleasedApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/api/released.txt");

    /** What the frozen list is replaced with at a release. */
    private static final Path PRESENT = Path.of("target/api.txt");

    private static List<String> exportedPackages() throws IOException {
        try (InputStream descriptor = Files.newInputStream(Path.of("target/classes/module-info.class"))) {
            return ModuleDescriptor.read(descriptor).exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .toList();
        }
    }

    @Test
    void everyReleasedSignatureIsStillThere() throws IOException {
        List<String> present = ApiSignatures.of(ApiSignatures.typesIn(exportedPackages()));
        Files.write(PRESENT, present);
        List<String> released = Files.readAllLines(RELEASED);

        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !present.contains(line)))
                .as("released signatures that are gone or changed")
                .isEmpty();
    }

    @Test
    void noExportedSignatureNamesAnInternalClass() throws IOException {
        List<String> exported = exportedPackages();
        Pattern packageOfAClass = Pattern.compile("org\\.qanvas[a-z.]*(?=\\.[A-Z])");

        assertThat(ApiSignatures.of(ApiSignatures.typesIn(exported)))
                .allSatisfy(line -> assertThat(
                                packageOfAClass.matcher(line).results().map(MatchResult::group))
                        .isSubsetOf(exported));
    }
}
