package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.analysis.Bottleneck;
import org.qanvas.app.document.Selection;
import org.qanvas.app.plot.RankedBars;
import org.qanvas.app.shell.Workbench;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;

/** The manual's three walks. With the system property {@code screenshots}, they also remake its pictures. */
class WalksTest extends WindowTest {
    /** An engineer draws a three-tier system with a batch chain, finds its bottleneck and its most users, and saves the chart. */
    @Test
    void thePerformanceEngineersWalk() throws IOException {
        addStation("delay", "Users", 100, 200);
        addStation("multi-server", "Web", 320, 200);
        enter("Servers", "4");
        addStation("queue", "Database", 540, 200);
        addStation("queue", "Disk 1", 780, 100);
        addStation("queue", "Disk 2", 780, 300);
        addChain("users", "Users", "50");
        List.of(
                        "Users>Web",
                        "Web>Database",
                        "Database>Disk 1",
                        "Database>Disk 2",
                        "Database>Users",
                        "Disk 1>Database",
                        "Disk 2>Database")
                .forEach(link -> link(link.split(">", -1)[0], link.split(">", -1)[1]));
        Map.of("Users", "10", "Web", "0.2", "Database", "0.02", "Disk 1", "0.03", "Disk 2", "0.08")
                .forEach((station, time) -> enter("Service time of users at " + station, time));
        addChain("batch", "Database", "1");
        dragBetween(centre(named("Chain batch")), station("Disk 1"));
        enter("Service time of batch at Database", "0.01");
        enter("Service time of batch at Disk 1", "0.01");
        assertThat(fx(() -> workspace
                        .results()
                        .current()
                        .map(answer -> Bottleneck.of(answer.network(), answer.solution()))
                        .orElseThrow()))
                .containsExactly("Database");

        tab("What-if");
        click("Goal seek");
        enter("Goal", "1");
        click("Apply");
        Target users = Target.parse("population(users)", model());
        assertThat(solution().chain("users").responseTime().orElseThrow()).isLessThanOrEqualTo(1);
        assertThat(Qanvas.solve(users.set(model(), users.value(model()) + 1))
                        .chain("users")
                        .responseTime()
                        .orElseThrow())
                .isGreaterThan(1);

        click("Plot it");
        interact(() -> workspace.document().select(Selection.NONE));
        picture("performance");
        chosenFile = folder.resolve("slide.svg");
        click("Export", "Save as SVG…");
        assertThat(Files.readString(chosenFile)).contains("Response time of users against Jobs in users");
    }

    /** A student opens the rate-shift example, follows the convolution table, and sees why the two rules converge so differently. */
    @Test
    void theStudentsWalk() {
        click("Open a sample", "Rate-shift example");
        sees("Three jobs visit a queue");
        tab("Steps");
        sees("Population of jobs");
        IntStream.range(0, 12).forEach(step -> click("Next step"));
        assertThat(lit("written")).containsExactly("418.5");
        assertThat(lit("read")).containsExactlyInAnyOrder("46", "74.5");
        picture("steps");
        click("Previous step");
        assertThat(lit("written")).containsExactly("74.5");
        click("Fractions");
        assertThat(lit("written")).containsExactly("149/2");
        click("Play or pause");
        sees("12 of 15");

        tab("Convergence");
        named("The nodes of the two rules");
        sees("counts the angles 0 and 2π both");
        click("Switch between light and dark");
        picture("convergence");
        double[] published = series().get(1).y();
        assertThat(series().get(0).y()[0]).isLessThan(1e-14);
        assertThat(published[published.length - 2] / published[published.length - 1])
                .isCloseTo(2, within(0.01));
    }

    /** A reliability engineer draws the CPU/memory system, compares cold and hot spares, and learns which MTTR matters most. */
    @Test
    void theReliabilityEngineersWalk() {
        addStation("repair facility", "Repair", 500, 160);
        addGroup("CPU", 80, Map.of("Units", "1", "MTTF", "5", "MTTR", "2"));
        addGroup("Memory", 240, Map.of("Units", "3", "Active", "2", "MTTF", "10", "MTTR", "1"));
        assertThat(figures().availability()).isCloseTo(1550 / 2323.0, within(1e-12));
        assertThat(figures().meanUpTime().orElseThrow()).isCloseTo(1550 / 315.0, within(1e-11));
        tab("Availability");
        sees("4.92 h");
        sees("CPU has failed");
        sees("Units keep failing");
        picture("availability");

        choose("Spares", "Warm: fail less often");
        assertThat(figures().availability()).isCloseTo(1300 / 1973.0, within(1e-12));

        tab("Sensitivity");
        assertThat(((RankedBars) chart()).names()).containsSubsequence("MTTR of CPU", "MTTR of Memory");
        click("One unit fewer");
        sees("Change");

        chosenFile = folder.resolve("groups.json");
        shortcut(KeyCode.S);
        Model drawn = model();
        shortcut(KeyCode.N);
        Workbench fresh = windows().get(1);
        interact(stage::close);
        workIn(fresh);
        shortcut(KeyCode.O);
        assertThat(model()).isEqualTo(drawn);
        click(station("Memory"));
        choose("Spares", "Cold: can't fail");
        assertThat(figures().availability()).isCloseTo(1550 / 2323.0, within(1e-12));
    }

    private void addGroup(String name, double y, Map<String, String> fields) {
        addStation("component group", name, 140, y);
        fields.forEach(this::enter);
    }

    private List<String> lit(String state) {
        return fx(() -> nodes().filter(node -> node instanceof TableCell
                        && node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(state)))
                .map(node -> ((Labeled) node).getText())
                .toList());
    }

    @Test
    void theReadmesFirstCommand() {
        interact(() -> bench.start(Optional.of(Path.of("../samples/cpu-memory.json"))));
        sees("0.667241");
        assertThat(fx(stage::getTitle)).isEqualTo("CPU and memory – Qanvas");
        picture("workbench");
    }

    private void picture(String name) {
        if (System.getProperty("screenshots") != null) {
            settle();
            interact(() -> {
                workspace.notice().set("");
                bench.canvas().fit();
                bench.canvas().requestFocus();
            });
            jumpTo(new Point2D(700, 20));
            try {
                javax.imageio.ImageIO.write(
                        SwingFXUtils.fromFXImage(fx(() -> stage.getScene().snapshot(null)), null),
                        "png",
                        new File("../docs/images/" + name + ".png"));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
