package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import org.junit.jupiter.api.Test;
import org.qanvas.app.shell.Samples;
import org.qanvas.app.shell.Workbench;
import org.qanvas.model.Model;
import org.qanvas.model.Position;

class DrawingTest extends WindowTest {
    @Test
    void drawsTheCpuAndMemoryModelFromAnEmptyCanvas() {
        sees("Draw a queueing network");
        addStation("delay", "CPU", 140, 80);
        addStation("load-dependent", "Memory", 140, 260);
        enter("Rate 2", "2");
        enter("Rate 3", "2");
        addStation("queue", "Repair", 500, 160);
        addChain("cpu", "CPU", "1");
        link("CPU", "Repair");
        link("Repair", "CPU");
        enter("Service time of cpu at CPU", "5");
        type(KeyCode.TAB);
        keys("2");
        type(KeyCode.ENTER);
        addChain("memory", "Memory", "3");
        link("Memory", "Repair");
        link("Repair", "Memory");
        enter("Service time of memory at Memory", "10");
        click(at(800, 300));
        click("Add a measure");
        enter("Name of measure 1", "availability");
        enter("Formula of measure 1", "n(CPU) >= 1 and n(Memory) >= 1");
        sees("0.667241");

        click(station("Memory"));
        enter("Rate 3", "2.5");
        sees("0.658895");
        shortcut(KeyCode.Z);
        sees("0.667241");

        chosenFile = folder.resolve("drawn.json");
        shortcut(KeyCode.S);
        Model drawn = model();
        shortcut(KeyCode.N);
        Workbench first = bench;
        workIn(windows().get(1));
        interact(first.stage()::hide);
        interact(stage::requestFocus);
        assertThat(model().stations()).isEmpty();
        shortcut(KeyCode.O);
        sees("0.667241");
        assertThat(model()).isEqualTo(drawn);
        assertThat(fx(stage::getTitle)).isEqualTo("drawn – Qanvas");
    }

    @Test
    void aDragIsOneStepToUndoAndEscapeCancelsIt() {
        openSample("central-server");
        Model before = model();
        carry(station("CPU"), at(380, 60));
        assertThat(model()).isNotEqualTo(before);
        type(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
        assertThat(model()).isEqualTo(before);
        dragBetween(station("CPU"), at(383, 64));
        assertThat(model().station("CPU").orElseThrow().position()).isEqualTo(new Position(380, 60));
        shortcut(KeyCode.Z);
        assertThat(model()).isEqualTo(before);
        shortcut(KeyCode.Y);
        type(KeyCode.RIGHT);
        assertThat(model().station("CPU").orElseThrow().position()).isEqualTo(new Position(400, 60));
    }

    @Test
    void splicesAndReconnectsLinks() {
        openSample("central-server");
        dragBetween(centre(named("Add delay")), onLink("Users", "CPU", 0.5));
        assertThat(model().chains().get(0).routing().row("Users")).containsOnlyKeys("Delay");
        assertThat(solution().station("Delay").throughput())
                .isEqualTo(solution().chain("requests").throughput());
        shortcut(KeyCode.Z);
        click(onLink("Fast disk", "CPU", 0.3));
        dragBetween(onLink("Fast disk", "CPU", 1), station("Slow disk"));
        assertThat(model().chains().get(0).routing().row("Fast disk")).containsOnlyKeys("Slow disk");
    }

    @Test
    void lassoesCopiesAndDeletes() {
        openSample("rate-shift");
        dragBetween(at(480, 20), at(400, 240));
        assertThat(fx(() -> workspace.document().selection().stations()))
                .containsExactlyInAnyOrder("Queue", "Balanced");
        shortcut(KeyCode.C);
        shortcut(KeyCode.V);
        assertThat(solution().station("Queue2").queueLength())
                .isCloseTo(solution().station("Queue").queueLength(), within(1e-12));
        type(KeyCode.DELETE);
        assertThat(model()).isEqualTo(Samples.model("rate-shift.json"));
    }

    @Test
    void renamingOnTheCanvasUpdatesFormulas() {
        openSample("cpu-memory");
        doubleClick(station("Memory"));
        keys("Main memory");
        type(KeyCode.ENTER);
        assertThat(model().measures()).containsValue("n(CPU) >= 1 and n('Main memory') >= 1");
    }

    /** Nothing is awaited between the clicks, since on a busy machine that would make them two single ones. */
    private void doubleClick(Point2D point) {
        jumpTo(point);
        interact(() -> {
            Robot robot = new Robot();
            robot.mouseClick(MouseButton.PRIMARY);
            robot.mouseClick(MouseButton.PRIMARY);
        });
        settle();
    }

    @Test
    void spacePansWhileHeldAndTheMenuKeyLinksStations() {
        openSample("central-server");
        Model before = model();
        Point2D cpu = station("CPU");
        click(cpu);
        press(KeyCode.SPACE);
        dragBetween(cpu, cpu.add(40, 20));
        release(KeyCode.SPACE);
        assertThat(station("CPU").distance(cpu.add(40, 20))).isLessThan(2);
        assertThat(model()).isEqualTo(before);
        push(KeyCode.SHIFT, KeyCode.F10);
        sees("Link to");
    }

    @Test
    void asksBeforeUnsavedWorkIsLost() {
        click("Add queue");
        shortcut(KeyCode.W);
        sees("Save the changes");
        click("Cancel");
        assertThat(model().stations()).hasSize(1);
        shortcut(KeyCode.W);
        interact(((Button) named("Don't save"))::fire);
        assertThat(fx(stage::isShowing)).isFalse();
    }
}
