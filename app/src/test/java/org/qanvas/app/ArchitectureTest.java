package org.qanvas.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.solution.SolverRefusal;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");
    private static final List<String> VIEWS =
            List.of("canvas", "inspector", "results", "charts", "whatif", "teaching", "playback");

    @Test
    void viewsKnowNeitherEachOtherNorTheShell() {
        for (String view : VIEWS) {
            Stream<String> others =
                    VIEWS.stream().filter(other -> !other.equals(view)).map(other -> "..app." + other);
            noClasses()
                    .that()
                    .resideInAPackage("..app." + view)
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            Stream.concat(others, Stream.of("..app.shell")).toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void theCommandLineNeedsNoJavaFx() {
        noClasses()
                .that()
                .resideInAnyPackage("..app.cli", "..app.report", "..app.plot", "..app.drawing", "..app.routing")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.qanvas.app.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void viewModelsAndBackgroundWorkNeedNoWindow() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .or()
                .resideInAnyPackage("..app.document", "..app.solving")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.animation..", "javafx.application..")
                .check(CLASSES);
    }

    @Test
    void nothingHereAssumesProductForm() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.qanvas.productform..")
                .check(CLASSES);
    }

    @Test
    void everyProblemAndRefusalIsGivenACause() {
        noClasses()
                .should()
                .callConstructor(ModelException.class, String.class)
                .orShould()
                .callConstructor(ModelException.class, Element.class, String.class)
                .orShould()
                .callConstructor(Problem.class, Element.class, String.class)
                .orShould()
                .callConstructor(SolverRefusal.class, String.class)
                .check(CLASSES);
    }
}
