package org.qanvas.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.qanvas.app");
    private static final List<String> VIEWS = List.of("canvas", "inspector", "results", "charts", "whatif", "teaching");

    @Test
    void viewsKnowNeitherEachOtherNorTheShellNorASolver() {
        for (String view : VIEWS) {
            Stream<String> others =
                    VIEWS.stream().filter(other -> !other.equals(view)).map(other -> "..app." + other);
            noClasses()
                    .that()
                    .resideInAPackage("..app." + view)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Stream.concat(others, Stream.of("..app.shell", "org.qanvas.productform.."))
                            .toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    @Test
    void theCommandLineNeedsNoJavaFx() {
        noClasses()
                .that()
                .resideInAnyPackage("..app.cli", "..app.report", "..app.plot", "..app.drawing")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.qanvas.app.(*)..").should().beFreeOfCycles().check(CLASSES);
    }
}
