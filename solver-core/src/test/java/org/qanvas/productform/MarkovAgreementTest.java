package org.qanvas.productform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.qanvas.analysis.Metric;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.TimeLaw;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;

/** The figures that a product form gives by its theorems, held to those that {@code markov} counts. */
class MarkovAgreementTest {
    private static Solved solve(Model model, String solver) {
        return Engine.means(Network.of(model), new Run(SolveOptions.DEFAULT.withSolver(solver), Monitor.NONE));
    }

    /** Returns how many distributions were compared. */
    private static int compare(Model model) {
        Solved productForm = solve(model, "convolution");
        Solved markov = solve(model, "markov");
        Map<Figure, Double> figures =
                productForm.solution(Cases.run()).details().figures();
        Map<Figure, Double> expected = markov.means().details().figures();
        assertThat(figures.keySet()).as(model.name()).containsExactlyInAnyOrderElementsOf(expected.keySet());
        expected.forEach((figure, value) -> Cases.assertClose(model.name() + " " + figure, figures.get(figure), value));
        int compared = 0;
        for (int k = 0; k < model.stations().size(); k++) {
            int station = k;
            compared += compare(model.name(), productForm, markov, solved -> solved.waitingTimes(station, Cases.run()));
        }
        for (int r = 0; r < model.chains().size(); r++) {
            int chain = r;
            compared += compare(model.name(), productForm, markov, solved -> solved.responseTimes(chain, Cases.run()));
        }
        return compared;
    }

    private static int compare(
            String name, Solved productForm, Solved markov, Function<Solved, Optional<TimeLaw>> times) {
        Optional<TimeLaw> law = times.apply(productForm);
        Optional<TimeLaw> counted = law.flatMap(known -> times.apply(markov));
        if (counted.isEmpty()) {
            return 0;
        }
        double expected = counted.orElseThrow().quantile(0.9, Cases.run());
        assertThat(law.orElseThrow().quantile(0.9, Cases.run())).as(name).isCloseTo(expected, within(1e-6 * expected));
        return 1;
    }

    /** The same model, in which a queue with servers has a discipline, and one service time for all chains. */
    private static Model serving(Model model, String name, Station.Discipline discipline) {
        if (!Metric.queuesWithWaits(model).contains(name)) {
            return model;
        }
        Model changed = model.with(model.station(name).orElseThrow().withDiscipline(discipline));
        for (Chain chain : model.chains()) {
            changed = chain.service().containsKey(name) ? changed.with(chain.withService(name, 0.8)) : changed;
        }
        return changed;
    }

    @Test
    void closedModelsWithRoutersCopiesAndChangesOfChain() {
        int compared = 0;
        for (long seed = 0; seed < 5; seed++) {
            Station.Discipline first = seed % 2 == 0 ? Station.Discipline.LCFS : Station.Discipline.FCFS;
            for (Model routed : List.of(RandomModels.switching(seed), RandomModels.routed(seed))) {
                compared += compare(serving(serving(routed, "S1", Station.Discipline.FCFS), "S0", first));
            }
            compared += compare(serving(RandomModels.closed(seed, 2, 2, 3), "S0", Station.Discipline.FCFS));
        }
        assertThat(compared).isGreaterThan(5);
    }

    @Test
    void aMixedDesk() {
        assertThat(compare(new Desk(2, 2, 3, 0.05).model())).isEqualTo(3);
    }

    @Test
    void componentGroups() {
        compare(Cases.model("small/cpu-memory-cold-spare"));
    }

    @Test
    void anOpenLineThatAnotherChainJoins() {
        assertThat(compare(Cases.parse("""
            {'format': 2, 'name': 'line',
             'stations': [{'name': 'A', 'kind': 'queue', 'discipline': 'fcfs'}, {'name': 'B', 'kind': 'queue', 'discipline': 'fcfs'}],
             'chains': [
              {'name': 'through', 'arrivalRate': 0.02, 'service': {'A': 1, 'B': 0.5}, 'entry': {'A': 1}, 'routing': {'A': {'B': 0.75}}},
              {'name': 'late', 'arrivalRate': 0.01, 'service': {'B': 0.5}, 'entry': {'B': 1}, 'routing': {}}]}"""))).isEqualTo(4);
    }
}
