package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.testing.Cases.assertClose;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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

        assertThat(graph.states()).hasSizeGreaterThan(7);
        assertBalanced(graph, Integer.MAX_VALUE);
    }

    @Test
    void theOrderInLineTellsStatesApart() {
        StateGraph graph = graph("""
     {stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', discipline: 'fcfs'}],
      chains: [{name: 'c', population: 1, service: {Z: 1, Q: 1}}, {name: 'd', population: 1, service: {Z: 1, Q: 2}}]}""");

        assertThat(graph.states()).map(StateGraph.State::level).containsExactlyInAnyOrder(0, 1, 1, 2, 2);
        assertThat(graph.states())
                .map(StateGraph.State::detail)
                .containsExactlyInAnyOrder("", "", "", "Q: c | d", "Q: d | c");
        assertThat(graph.goesOn()).isFalse();
        assertBalanced(graph, Integer.MAX_VALUE);
    }

    @Test
    void anEndlessChainShowsItsFirstLevels() {
        StateGraph graph = graph("""
     {stations: [{name: 'Q', discipline: 'fcfs'}],
      chains: [{name: 'c', arrivalRate: 0.5, service: {Q: 1}, shapes: {Q: {kind: 'erlang', phases: 2}}}]}""");

        assertThat(graph.goesOn()).isTrue();
        assertThat(graph.states()).hasSize(1 + 2 * 5);
        assertClose("empty", graph.states().get(0).probability(), 0.5);
        assertBalanced(graph, 5);
    }

    private static StateGraph graph(String model) {
        return StateGraph.of(Network.of(Cases.parse(model)), Cases.run());
    }

    /** The flows in and out balance in the states below a level. */
    private static void assertBalanced(StateGraph graph, int level) {
        ToDoubleFunction<StateGraph.Transition> flow =
                transition -> graph.states().get(transition.from()).probability() * transition.rate();
        IntStream.range(0, graph.states().size())
                .filter(state -> graph.states().get(state).level() < level)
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
