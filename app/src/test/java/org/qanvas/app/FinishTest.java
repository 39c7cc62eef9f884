package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.MenuBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.app.canvas.CanvasView;
import org.qanvas.app.document.Selection;
import org.qanvas.edit.Links;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.solution.SolveOptions;

class FinishTest extends WindowTest {
    private static final SolveOptions HASTY =
            SolveOptions.DEFAULT.withTimeLimit(0.3).withPrecision(0.3);

    private List<String> unnamedOrUnreachable() {
        settle();
        return fx(() -> nodes().filter(FinishTest::isControl)
                .filter(node ->
                        Objects.requireNonNullElse(node.getAccessibleText(), "").isBlank()
                                || !node.isFocusTraversable())
                .map(node -> node + " " + node.getAccessibleText())
                .toList());
    }

    /** What a user operates, without the parts that a skin builds it from. */
    private static boolean isControl(Node node) {
        boolean operated = node instanceof ButtonBase
                || node instanceof TextInputControl
                || node instanceof ComboBoxBase
                || node instanceof Slider
                || node instanceof TableView
                || node instanceof CanvasView;
        return operated
                && Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                        .noneMatch(above -> above instanceof MenuBar || above instanceof ComboBoxBase);
    }

    @ParameterizedTest
    @CsvSource({"cpu-memory-hot, true", "cluster-2-of-3, false", "call-centre, true", "jackson, false"})
    void everyControlHasANameAndTakesTheFocus(String sample, boolean inEveryTab) {
        // The slowest solvers of a comparison and the last digits of a simulation add no control.
        interact(() -> workspace.solving().options().set(HASTY));
        openSample(sample);
        click("Keep as a baseline");
        Set<Node> seen = new HashSet<>();
        for (Node tab : inEveryTab ? buttons("group-tab") : List.<Node>of()) {
            interact(((ButtonBase) tab)::fire);
            assertThat(unnamedOrUnreachable()).as(tab.getAccessibleText()).isEmpty();
            for (Node view : buttons("view-button")) {
                // The charts are offered beside every tab, and looking at them once is enough.
                if (seen.add(view)) {
                    interact(((ButtonBase) view)::fire);
                    assertThat(unnamedOrUnreachable())
                            .as(view.getAccessibleText())
                            .isEmpty();
                }
            }
        }
        shortcut(KeyCode.DIGIT1);
        Chain chain = model().chains().get(0);
        for (Selection selection : Stream.concat(
                        model().stations().stream().map(station -> Selection.NONE.toggled(station.name())),
                        Stream.of(
                                Selection.ofChain(chain.name()),
                                Selection.ofLink(chain.name(), Links.of(chain).get(0))))
                .toList()) {
            interact(() -> workspace.document().select(selection));
            assertThat(unnamedOrUnreachable()).as("%s", selection).isEmpty();
        }
    }

    private List<Node> buttons(String styleClass) {
        return fx(() -> nodes().filter(node -> node.getStyleClass().contains(styleClass))
                .toList());
    }

    @Test
    void aNarrowWindowGivesTheTabsTheInspectorsWidth() {
        openSample("cpu-memory");
        Node tabs = named("Results and analyses");
        assertThat(fx(() -> tabs.localToScene(tabs.getLayoutBounds()).getMaxX()))
                .isLessThan(1200);
        interact(() -> stage.setWidth(960));
        until(() -> Math.abs(tabs.localToScene(tabs.getLayoutBounds()).getMaxX() - 960) < 2);
        enter("Value of parameter 1", "4");
        assertThat(solution().station("Memory").queueLength()).isGreaterThan(3);
    }

    @Test
    void aModelCanBeBuiltWithTheKeyboardAlone() {
        for (String piece : List.of("Add delay", "Add queue")) {
            pressKeyOn(piece, KeyCode.SPACE);
        }
        type(KeyCode.F6).type(KeyCode.ESCAPE);
        pressKeyOn("Add closed chain", KeyCode.SPACE);
        assertThat(solution().chain("jobs").throughput()).isEqualTo(0.5);
        type(KeyCode.F6).type(KeyCode.ESCAPE).type(KeyCode.SPACE).type(KeyCode.F2);
        keys("Think");
        type(KeyCode.ENTER);
        assertThat(model().chains().get(0).service()).containsOnlyKeys("Think", "Queue");
    }

    private void pressKeyOn(String control, KeyCode key) {
        interact(named(control)::requestFocus);
        type(key);
        settle();
    }

    /** 1,800 edits are one every two seconds for an hour. */
    @Test
    void anHoursEditsLeaveNoResultsFormsOrThreadsBehind() {
        interact(() -> workspace.solving().options().set(HASTY));
        openSample("cpu-memory");
        List<WeakReference<Object>> early = new ArrayList<>();
        List<Node> views = fx(() -> Stream.of(".view-button", ".group-tab")
                .flatMap(kind -> stage.getScene().getRoot().lookupAll(kind).stream())
                .sorted(Comparator.comparing(Node::getAccessibleText))
                .toList());
        for (int round = 0; round < 36; round++) {
            int count = round;
            interact(() -> {
                ((ButtonBase) views.get(count % views.size())).fire();
                workspace.document().select(count % 2 == 0 ? Selection.NONE : Selection.NONE.toggled("Memory"));
                IntStream.range(0, 50)
                        .forEach(i -> workspace
                                .editor()
                                .set(
                                        Target.of(Target.Kind.SERVICE, "CPU", "cpu"),
                                        Integer.toString(1 + 50 * count + i)));
            });
            settle();
            if (round < 12) {
                interact(() -> early.addAll(List.of(
                        new WeakReference<>(
                                workspace.results().current().orElseThrow().solved()),
                        new WeakReference<>(workspace.model()),
                        new WeakReference<>(stage.getScene().lookup(".form")))));
            }
        }
        until(() -> {
            System.gc();
            return early.stream().allMatch(reference -> reference.refersTo(null));
        });
        assertThat(workers()).isLessThan(25);
        interact(stage::hide);
        until(() -> workers() == 0);
    }

    private static long workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("qanvas: "))
                .count();
    }
}
