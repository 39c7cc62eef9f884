package org.qanvas.productform.solver.contour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.saddle.SaddlePoint;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;

/** Holds the number of nodes that the solver's estimate expects to the number that it then keeps. */
class NodeSelectionTest {
    private static final double TOLERANCE = 1e-10;
    private static final double NANOS_PER_NODE = 2000;

    static Stream<Model> models() {
        return Stream.concat(
                Stream.of(
                                "3x100-fixed",
                                "3x200-twenty-stations",
                                "2x2000-multiserver",
                                "4x50-multiserver",
                                "4x250-fixed",
                                "6x12-six-queues")
                        .map(name -> Cases.model("large/" + name)),
                Stream.of(RandomModels.dense(3, 16, 1), RandomModels.dense(4, 9, 3)));
    }

    @ParameterizedTest
    @MethodSource("models")
    void expectsAboutAsManyNodesAsItKeeps(Model model) {
        NodeSelection selection = new NodeSelection(
                SaddlePoint.of(new Reduction(Network.of(model), Cases.run()).closed(), Cases.run()), TOLERANCE);
        assertThat(selection.expectedNodes()
                        / selection.select(NANOS_PER_NODE, Cases.run()).count())
                .isBetween(0.25, 4.0);
    }
}
