package org.qanvas.app.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.qanvas.app.SteppedExecutor;
import org.qanvas.app.WorkspaceTest;
import org.qanvas.app.document.Document;
import org.qanvas.app.solving.Jobs;
import org.qanvas.edit.Target;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;

class ShapeViewModelTest extends WorkspaceTest {
    private static final ShapeSite SERVICE = new ShapeSite("calls", Optional.of("Desk"));
    private static final ShapeSite ARRIVALS = new ShapeSite("calls", Optional.empty());

    // This workspace's own solver never runs, since these shapes would have to be simulated.
    private final SteppedExecutor steps = new SteppedExecutor();
    private final Jobs jobs = new Jobs(steps, Runnable::run);
    private final ShapeViewModel shape = new ShapeViewModel(document, SERVICE, jobs.create("Drawing"));

    @BeforeEach
    void openDesk() {
        document.open(DetailEditsTest.DESK, new Document.Origin(Optional.empty(), DetailEditsTest.DESK));
    }

    private String written() {
        return ShapeText.format(SERVICE.in(model()));
    }

    private void typeShape(String text) {
        document.edit("Shape", model -> SERVICE.with(model, ShapeText.parse(text)));
    }

    private ShapeViewModel.Preview preview() {
        shape.refresh();
        steps.runAll();
        return shape.preview().get();
    }

    private PastedTimesViewModel pasted(ShapeSite site, String text) {
        PastedTimesViewModel pasted = new PastedTimesViewModel(document, site, jobs.create("Reading"));
        pasted.enter(text);
        steps.runAll();
        return pasted;
    }

    @Test
    void anotherKindKeepsTheScvOrSaysThatItCannot() {
        typeShape("erlang 4");
        shape.choose(ShapeKind.LOGNORMAL);
        assertThat(written()).isEqualTo("lognormal 0.25");
        assertThat(document.sideEffects().get()).isEmpty();
        shape.choose(ShapeKind.HYPEREXPONENTIAL);
        assertThat(document.sideEffects().get()).isEqualTo("The SCV is now 4, in place of 0.25.");
        shape.switchNotation();
        assertThat(written()).isEqualTo("hyperexponential 0.1127, 7.873");
        shape.choose(ShapeKind.EXPONENTIAL);
        assertThat(model()).isEqualTo(DetailEditsTest.DESK);
    }

    @Test
    void thePictureFollowsAParameterAndIsLabelledInTheModelsUnit() {
        document.edit("Add", model -> model.withParameters(Map.of("c", new Quantity("1/3"))));
        typeShape("uniform c");
        preview();
        assertThat(shape.caption().replace('\u00a0', ' ')).isEqualTo("Median 1 s, 95 % within 1.9 s, SCV 0.333.");
        workspace.editor().set(SERVICE.scale(), "2");
        shape.refresh();
        assertThat(steps.isIdle()).isTrue();
        assertThat(shape.time(3)).isEqualTo("6\u00a0s");
        workspace.editor().set(Target.of(Target.Kind.PARAMETER, "c"), "2");
        assertThat(preview().fault()).contains("to 1/3");
    }

    @Test
    void matricesAreTypedAndTheirDiagonalIsWorkedOut() {
        shape.choose(ShapeKind.MARKOVIAN);
        assertThat(preview().density().orElseThrow().bursty()).isTrue();
        shape.typeD1("[[9, 0], [0, 1]]");
        assertThat(preview().fault()).contains("row 1");
        shape.completeDiagonal();
        assertThat(ShapeText.formatMatrix(SERVICE.in(model()).d0())).isEqualTo("-9.1   0.1\n 0.1  -1.1");
        assertThat(preview().fault()).isEmpty();
    }

    @Test
    void aMatrixReadsBackHoweverItIsWritten() {
        List<List<Quantity>> plain =
                List.of(List.of(Quantity.of(-1), Quantity.of(0.5)), List.of(Quantity.of(0), Quantity.of(2)));
        assertThat(List.of("-1 0.5\n0 2", "[-1 0.5; 0 2]", "−1\t0,5\r\n0\t2\r\n", "-1,0.5\n0,2", "-1 0,5; 0 2"))
                .allSatisfy(text -> assertThat(ShapeText.parseMatrix(text)).isEqualTo(plain));
        List<List<Quantity>> formulas = List.of(List.of(new Quantity("-(a + b)"), new Quantity("min(a, 2) * b")));
        assertThat(ShapeText.parseMatrix(ShapeText.formatMatrix(formulas))).isEqualTo(formulas);
    }

    @Test
    void pastedTimesSetTheShapeAndTheMeanInOneStep() {
        PastedTimesViewModel pasted = pasted(SERVICE, "Latency (ms)\n800\n400\n0\n400");
        assertThat(pasted.reading().get().sentence()).isEqualTo("4 times from 0 to 800 ms. Mean 400 ms, SCV 0.5.");
        pasted.useAsTheyAre();
        assertThat(SERVICE.in(model()).values()).containsExactly(800.0, 400.0, 0.0, 400.0);
        assertThat(document.sideEffects().get())
                .isEqualTo("The service time is now 0.4 s, in place of 1. Times are drawn from the 4 measured.");
        document.undo();
        assertThat(model()).isEqualTo(DetailEditsTest.DESK);
    }

    @Test
    void fittedGapsSetTheArrivalRate() {
        pasted(ARRIVALS, "1 min, 3 min").fit();
        assertThat(ARRIVALS.mean(model()).orElseThrow()).isCloseTo(120, within(1e-9));
        assertThat(ShapeText.format(ARRIVALS.in(model()))).isEqualTo("gamma 0.25");
        assertThat(document.sideEffects().get()).startsWith("The arrival rate is now");
    }

    @Test
    void anotherColumnCanBeChosenAndABadOneIsNotUsed() {
        PastedTimesViewModel pasted = pasted(SERVICE, "wait,work\n1,5\n3,-2");
        assertThat(pasted.reading().get().sentence()).startsWith("Line 3");
        pasted.fit();
        assertThat(model()).isEqualTo(DetailEditsTest.DESK);
        assertThat(labels(pasted.column())).containsExactly("wait", "work", "All columns");
        pasted.column().choose(0);
        steps.runAll();
        assertThat(pasted.reading().get().found().orElseThrow().mean()).isEqualTo(2);
    }
}
