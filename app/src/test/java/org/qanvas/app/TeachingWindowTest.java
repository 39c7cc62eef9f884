package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import org.junit.jupiter.api.Test;
import org.qanvas.app.drawing.Diagram;

class TeachingWindowTest extends WindowTest {
    private List<String> lit(String state) {
        return fx(() -> nodes().filter(node -> node instanceof TableCell
                        && node.getPseudoClassStates().contains(PseudoClass.getPseudoClass(state)))
                .map(node -> ((Labeled) node).getText())
                .toList());
    }

    /** A student opens the rate-shift example, follows the convolution table, and sees why the two rules converge so differently. */
    @Test
    void theStudentsWalk() {
        click("Open a sample", "Rate-shift example");
        sees("Three jobs visit a queue");
        tab("Steps");
        sees("1 of 15");
        IntStream.range(0, 11).forEach(step -> click("Next step"));
        assertThat(lit("written")).containsExactly("418.5");
        assertThat(lit("read")).containsExactlyInAnyOrder("46", "74.5");
        click("Previous step");
        assertThat(lit("written")).containsExactly("74.5");
        click("Fractions");
        assertThat(lit("written")).containsExactly("149/2");
        click("Play or pause");
        sees("12 of 15");

        tab("Convergence");
        named("The nodes of the two rules");
        sees("counts the angles 0 and 2π both");
        double[] published = series().get(1).y();
        assertThat(series().get(0).y()[0]).isLessThan(1e-14);
        assertThat(published[published.length - 2] / published[published.length - 1])
                .isCloseTo(2, within(0.01));
    }

    @Test
    void theTutorialFollowsTheUsersOwnDrawing() {
        click("Take the first steps");
        sees("1 of 6");
        addStation("delay", "People", 160, 140);
        sees("next to People");
        addStation("queue", "Desk", 460, 140);
        sees("3 of 6");
        dragBetween(centre(named("Add closed chain")), station("People"));
        link("People", "Desk");
        sees("back to People");
        link("Desk", "People");
        sees("5 of 6");
        enter("Jobs", "10");
        click("Add a slider", "Service time at People");
        sees("Move the slider");
        click("Close the tutorial");
        assertThat(texts()).noneMatch(text -> text.contains("Move the slider"));
    }

    @Test
    void anOpenChainHasASourceAndASinkAndOverloadIsNamed() {
        addStation("queue", "Server", 400, 140);
        dragBetween(centre(named("Add open chain")), station("Server"));
        assertThat(fx(() -> bench.canvas().diagram().gates()))
                .extracting(Diagram.Gate::source)
                .containsExactly(true, false);
        tab("States");
        click("Diagram");
        sees("The states go on for ever");
        enter("Arrival rate", "2");
        sees("highest stable arrival rate is just under 1");
    }
}
