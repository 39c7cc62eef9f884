package org.qanvas;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qanvas.engine.Methods;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Station;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.MainClasses;

class ArchitectureTest {
    private static final JavaClasses CLASSES = MainClasses.ALL;

    /** From the lowest. Each includes the packages below it. */
    private static final List<String> LAYERS = List.of(
            "util",
            "numeric",
            "model",
            "expression",
            "shape",
            "network",
            "edit",
            "io",
            "solution",
            "trace",
            "method",
            "ctmc",
            "productform",
            "singlequeue",
            "dynamics",
            "markov",
            "simulation",
            "engine",
            "analysis");

    private static final List<String> PRODUCT_FORM_LAYERS = List.of(
            "productform.solver",
            "productform.reduction",
            "productform.states",
            "productform.waiting",
            "productform.outages");

    private static void assertLayered(List<String> layers) {
        for (int i = 0; i + 1 < layers.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("org.qanvas." + layers.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers.stream()
                            .skip(i + 1L)
                            .map(layer -> "org.qanvas." + layer + "..")
                            .toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void aLayerUsesOnlyThoseBelowIt() {
        assertLayered(LAYERS);
    }

    @Test
    void everyPackageIsInALayer() {
        classes()
                .that()
                .resideOutsideOfPackage("org.qanvas")
                .should()
                .resideInAnyPackage(LAYERS.stream()
                        .map(layer -> "org.qanvas." + layer + "..")
                        .toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void productFormIsLayeredWithin() {
        assertLayered(PRODUCT_FORM_LAYERS);
        noClasses()
                .that()
                .resideInAPackage("org.qanvas.productform.*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.qanvas.productform")
                .check(CLASSES);
    }

    @Test
    void theEngineKnowsProductFormOnlyAsAListOfMethods() {
        noClasses()
                .that()
                .resideInAPackage("org.qanvas.engine")
                .and()
                .doNotBelongToAnyOf(Methods.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.qanvas.productform..")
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

    @Test
    void nothingCallsAConstructorThatDropsDetails() {
        noClasses()
                .should()
                .callConstructorWhere(DescribedPredicate.describe(
                        "one kept for older programs",
                        call -> Stream.of(Model.class, Chain.class, Station.class, Problem.class, Solution.class)
                                .anyMatch(type -> call.getTargetOwner().isEquivalentTo(type)
                                        && call.getTarget()
                                                        .getRawParameterTypes()
                                                        .size()
                                                < type.getRecordComponents().length)))
                .check(CLASSES);
    }

    @Test
    void everyProblemAndRefusalIsGivenACause() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(ModelException.class)
                .should()
                .callConstructor(ModelException.class, String.class)
                .orShould()
                .callConstructor(ModelException.class, Element.class, String.class)
                .orShould()
                .callConstructor(SolverRefusal.class, String.class)
                .check(CLASSES);
    }
}
