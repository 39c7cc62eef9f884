package org.qanvas;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.qanvas");
    private static final List<String> LAYERS = List.of(
            "util",
            "numeric",
            "model",
            "expression",
            "network",
            "edit",
            "io",
            "solution",
            "trace",
            "method",
            "productform",
            "engine",
            "analysis");

    @Test
    void aLayerUsesOnlyThoseBelowIt() {
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("org.qanvas." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.stream()
                            .skip(i + 1L)
                            .map(layer -> "org.qanvas." + layer + "..")
                            .toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    @Test
    void nothingCallsAConstructorThatDropsDetails() {
        noClasses()
                .should()
                .callConstructorWhere(DescribedPredicate.describe(
                        "one kept for older programs",
                        call -> Stream.of(Model.class, Chain.class, Station.class)
                                .anyMatch(type -> call.getTargetOwner().isEquivalentTo(type)
                                        && call.getTarget()
                                                        .getRawParameterTypes()
                                                        .size()
                                                < type.getRecordComponents().length)))
                .check(CLASSES);
    }

    @Test
    void noSolverRunsAnotherFamilyBehindItsName() {
        slices().matching("org.qanvas.productform.solver.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(DescribedPredicate.alwaysTrue(), JavaClass.Predicates.resideInAPackage("..saddle"))
                .check(CLASSES);
    }
}
