package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.method.TransientFigures.AVAILABILITY;
import static org.qanvas.method.TransientFigures.RELIABILITY;
import static org.qanvas.method.TransientFigures.UNAVAILABILITY;
import static org.qanvas.method.TransientFigures.UNRELIABILITY;

import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.qanvas.method.Run;
import org.qanvas.method.TransientFigures;
import org.qanvas.method.TransientPoint;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Note;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;

class TransientTest {
    private static final Figure JOBS = Figure.ofStation("Q", Figure.QUEUE_LENGTH);
    private static final SolveOptions ROUGH = SolveOptions.DEFAULT.withPrecision(0.1);

    /** It fails once in 1e12 hours, and is repaired in 2. */
    private static final Model UNIT = Cases.parse(
            "{timeUnit: 'h', systemUp: 'n(Q) == 0', stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue'}], chains: [{name: 'c', population: 1, service: {Z: 1e12, Q: 2}}]}");

    private static Model open(String station, String chain) {
        return Cases.parse(
                "{stations: [{name: 'Q', " + station + "}], chains: [{name: 'c', service: {Q: 1}, " + chain + "}]}");
    }

    private static Transient study(Model model, SolveOptions options) {
        Network network = Network.of(model);
        return new Transient(network, TransientFigures.all(network), new Run(options, Monitor.NONE));
    }

    private static Transient.Course course(Model model, SolveOptions options, Double... times) {
        return study(model, options).at(List.of(times), early -> {});
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-7 * expected));
    }

    /** A 95 % interval misses too often for a test, so it is stretched to twice its width. */
    private static void assertCovers(TransientPoint point, Figure figure, double expected) {
        Interval interval = point.interval(figure).orElseThrow();
        assertThat(point.value(figure))
                .as("%s at %s", figure, point.time())
                .isCloseTo(expected, within(interval.high() - interval.low()));
    }

    @Test
    void aUnitKeepsTheDigitsOfItsRareOutagesAtAnyTime() {
        for (TransientPoint point :
                course(UNIT, ROUGH, 0.0, 1e-3, 3.0, 876_600.0, 2e14).points()) {
            double rates = 0.5 + 1e-12;
            assertClose(point.value(UNAVAILABILITY), -1e-12 / rates * Math.expm1(-rates * point.time()));
            assertClose(point.value(AVAILABILITY), 1);
            assertClose(point.value(UNRELIABILITY), -Math.expm1(-1e-12 * point.time()));
            assertClose(point.value(RELIABILITY), Math.exp(-1e-12 * point.time()));
        }
    }

    @Test
    void theCutWidensUntilARareMeasureIsRight() {
        Model delay =
                open("kind: 'delay'", "arrivalRate: 2").withMeasures(Map.of("many", "n(Q) > 60", "signed", "n(Q) - 5"));

        for (TransientPoint point : course(delay, ROUGH, 0.5, 40.0).points()) {
            double mean = -2 * Math.expm1(-point.time());
            assertClose(point.value(JOBS), mean);
            assertClose(-point.value(Figure.ofMeasure("signed")), 5 - mean);
            assertClose(
                    point.value(Figure.ofMeasure("many")),
                    PoissonDistribution.of(mean).survivalProbability(60));
        }
    }

    @Test
    void aSimulationStartsItsArrivalsAsTheChainDoes() {
        Model regular = open(
                        "kind: 'queue', discipline: 'fcfs', capacity: 2",
                        "arrivalRate: 1, arrivals: {kind: 'erlang', phases: 4}")
                .withSystemUp("n(Q) < 2");
        List<TransientPoint> exact = course(regular, ROUGH, 0.0, 0.5, 4.0).points();
        Transient.Course simulated = course(regular, ROUGH.withSolver("simulation"), 4.0, 0.5, 0.0);

        assertThat(simulated.error()).isLessThanOrEqualTo(0.1);
        for (int i = 0; i < exact.size(); i++) {
            TransientPoint point = simulated.points().get(i);
            exact.get(i).values().forEach((figure, value) -> assertCovers(point, figure, value));
        }
        assertThat(course(regular, ROUGH.withSolver("simulation"), 0.0, 0.5, 4.0))
                .isEqualTo(simulated);
    }

    @Test
    void whatTheChainCantTakeIsSimulatedAndSaysWhy() {
        Model fixed = open(
                "kind: 'queue', discipline: 'fcfs', capacity: 1",
                "arrivalRate: 2, shapes: {Q: {kind: 'deterministic'}}");
        Transient.Course course = course(fixed, ROUGH, 0.5);

        assertCovers(course.points().get(0), JOBS, -Math.expm1(-1));
        assertThat(course.notes()).extracting(Note::cause).containsExactly(Cause.SOLVER_CHOICE);
        assertThatThrownBy(() -> course(fixed, ROUGH.withSolver("markov"), 0.5)).isInstanceOf(SolverRefusal.class);
        assertThatThrownBy(() -> course(fixed, ROUGH, 1e15)).hasMessageContaining("Ask for an earlier time");
    }

    @Test
    void theUsualTimesShowTheRepairsAndAYear() {
        // The unavailability is within 1 % of its end after 2 ln 100 = 9.2 hours.
        assertThat(study(UNIT, ROUGH).usualTimes())
                .hasSize(12)
                .startsWith(0.0, 1.0)
                .endsWith(10.0, 8766.0);
        assertThat(study(UNIT, ROUGH).horizon(Cases.solve(UNIT, SolveOptions.AUTO)))
                .isEqualTo(87_660);
    }
}
