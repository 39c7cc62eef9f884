package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.testing.Cases.assertClose;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.engine.Engine;
import org.qanvas.network.Network;
import org.qanvas.testing.Cases;

class StateGraphTest {
    @ParameterizedTest
    @ValueSource(strings = {"small/cpu-memory-hot-spare", "small/rate-shift-example"})
    void flowsInAndOutOfEveryStateBalance(String name) {
        StateGraph graph = StateGraph.of(Engine.means(Network.of(Cases.model(name)), Cases.run()), Cases.run());
        ToDoubleFunction<StateGraph.Transition> flow =
                transition -> graph.states().get(transition.from()).probability() * transition.rate();
        assertThat(graph.states()).hasSizeGreaterThan(7);
        IntStream.range(0, graph.states().size())
                .forEach(state -> assertClose(
                        "balance",
                        graph.transitions().stream()
                                .filter(t -> t.to() == state)
                                .mapToDouble(flow)
                                .sum(),
                        graph.transitions().stream()
                                .filter(t -> t.from() == state)
                                .mapToDouble(flow)
                                .sum()));
    }
}
