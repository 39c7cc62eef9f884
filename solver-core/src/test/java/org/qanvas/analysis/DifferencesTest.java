package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.method.Run;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;

/** Holds the derivatives that are found by differences to those of closed forms. */
class DifferencesTest {
    private static Model queue(String station, String chain) {
        return Cases.parse(
                "{stations: [{name: 'Q', kind: 'queue', discipline: 'fcfs', %s}], chains: [{name: 'c', service: {Q: 1}, %s}]}"
                        .formatted(station, chain));
    }

    private static Sensitivity.Derivative derivative(Model model, String result, String target) {
        return Sensitivity.of(model, result, Cases.run()).derivatives().stream()
                .filter(one -> one.target().toString().equals(target))
                .findFirst()
                .orElseThrow();
    }

    /** The stated error holds, and is no greater than given. */
    private static void assertHolds(Sensitivity.Derivative found, double truth, double mostError) {
        assertThat(found.error().orElseThrow(() -> new AssertionError(found))).isLessThanOrEqualTo(mostError);
        assertThat(found.derivative().orElseThrow())
                .isCloseTo(truth, within(found.error().orElseThrow()));
    }

    /** M/M/1/2 loses ρ²/(1 + ρ + ρ²). */
    @Test
    void lossesOfAFiniteQueue() {
        assertHolds(
                derivative(queue("capacity: 2", "arrivalRate: 0.5"), "dropProbability(Q)", "arrivalRate(c)"),
                20.0 / 49,
                1e-6);
    }

    /** In M/M/1, Wq = λ/(1 − λ), P(wait ≤ t) = 1 − λ·exp(−(1 − λ)t), and the response time is exponential with the rate 1 − λ. */
    @Test
    void waitsServiceLevelsAndPercentilesOfAProductForm() {
        Model model = queue("servers: 1", "arrivalRate: 0.5");

        assertHolds(derivative(model, "waitingTime(Q)", "arrivalRate(c)"), 4, 1e-5);
        assertHolds(derivative(model, "serviceLevel(Q, 2)", "arrivalRate(c)"), -2 / Math.E, 1e-2);
        assertHolds(derivative(model, "percentile(c, 95)", "arrivalRate(c)"), 4 * Math.log(20), 1e-1);
    }

    @Test
    void stepsKeepClearOfOverload() {
        assertHolds(
                derivative(queue("servers: 1", "arrivalRate: 0.9999"), "waitingTime(Q)", "arrivalRate(c)"), 1e8, 1e3);
    }

    /** Pollaczek and Khinchine's wait is ρ(1 + scv)/2(1 − ρ). At an scv of 1 the model has product form, whose formulas know no shape. */
    @ParameterizedTest
    @CsvSource({"gamma, 0.7, ''", "gamma, 1, ''", "hyperexponential, 1, for a rise only"})
    void theVariabilityOfAService(String kind, double scv, String side) {
        Model model = queue("servers: 1", "arrivalRate: 0.5, shapes: {Q: {kind: '%s', scv: %s}}".formatted(kind, scv));
        Sensitivity.Derivative found = derivative(model, "responseTime(c)", "scv(Q, c)");

        assertHolds(found, 0.5, 1e-4);
        assertThat(found.remark()).endsWith(side);
    }

    @Test
    void aShapeWhoseNeighboursWouldBeSimulatedHasNone() {
        Model model = queue("capacity: 2", "arrivalRate: 0.5, shapes: {Q: {kind: 'gamma', scv: 0.5}}");
        Sensitivity.Derivative found = derivative(model, "queueLength(Q)", "scv(Q, c)");

        assertThat(found.derivative()).isEmpty();
        assertThat(found.remark()).contains("no exact solver");
    }

    /** With room for one to wait and a patience of p, the weights are 1, 1 and p/(p + 1), so the queue is full with p/(3p + 2). */
    @Test
    void patience() {
        assertHolds(
                derivative(queue("capacity: 2", "arrivalRate: 1, patience: {Q: 2}"), "n(Q) == 2", "patience(Q, c)"),
                1.0 / 32,
                1e-7);
    }

    /** A lone job's visit to Q takes 1, or 3 with the probability b, so it is there for a share (1 + 2b)/(2 + 2b) of its time. */
    @Test
    void aChangeOfChain() {
        Model model = Cases.parse("""
            {stations: [{name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue'}],
             chains: [{name: 'c', population: 1, service: {Z: 1, Q: 1}, routing: {Z: {Q: 1}, Q: {Z: 1}}, becomes: {Z: {d: 0.5}}},
                      {name: 'd', population: 0, service: {Z: 1, Q: 3}, routing: {Z: {Q: 1}, Q: {Z: 1}}, becomes: {Q: {c: 1}}}]}""");

        assertHolds(derivative(model, "queueLength(Q)", "becomes(Z, c, d)"), 2.0 / 9, 1e-5);
    }

    /** Under first come first served Wq = Σλs²/(1 − ρ), which processor sharing would not give. */
    @Test
    void oneOfTwoEqualTimesInALine() {
        Model model = queue("servers: 1", "arrivalRate: 0.25")
                .with(Chain.open("d", 0.25).withService("Q", 1));

        assertHolds(derivative(model, "responseTime(d)", "service(Q, c)"), 1.5, 1e-5);
    }

    /** The queue is full with about ρ⁴, which is lost in the rounding of its complement. */
    @Test
    void aNearlySureConditionKeepsTheDigitsOfItsDerivative() {
        assertHolds(
                derivative(queue("capacity: 4", "arrivalRate: 1e-5"), "n(Q) < 4", "arrivalRate(c)"),
                -4e-15 + 5e-20,
                1e-20);
    }

    @Test
    void aKinkAJumpAndACountHaveNone() {
        Model model = queue("capacity: 'room'", "arrivalRate: 'min(kink, 1) + floor(jump) + min(near, 1)'")
                .withParameters(Map.of(
                        "room",
                        Quantity.of(1),
                        "kink",
                        Quantity.of(1),
                        "jump",
                        Quantity.of(1),
                        "near",
                        Quantity.of(1.01)));

        assertThat(Sensitivity.of(model, "queueLength(Q)", Cases.run()).derivatives())
                .filteredOn(one -> one.derivative().isEmpty())
                .extracting(one -> one.target().toString())
                .containsExactlyInAnyOrder("room", "kink", "jump");
    }

    @Test
    void whatIsSimulatedPointsToASweep() {
        Model fixed = queue("capacity: 3, servers: 2", "arrivalRate: 1, shapes: {Q: {kind: 'deterministic'}}");

        assertThatThrownBy(() -> Sensitivity.of(fixed, "throughput(c)", Cases.run()))
                .isInstanceOf(SolverRefusal.class)
                .hasMessageContainingAll("'Q'", "Sweep");
    }

    @Test
    void itCanBeCancelledOnTheWay() {
        AtomicBoolean begun = new AtomicBoolean();
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return begun.get();
            }

            @Override
            public void progress(double fraction) {
                begun.compareAndSet(false, fraction > 0 && fraction < 1);
            }
        };

        assertThatThrownBy(() -> Sensitivity.of(
                        queue("capacity: 2", "arrivalRate: 1"),
                        "throughput(c)",
                        new Run(SolveOptions.DEFAULT, monitor)))
                .isInstanceOf(CancellationException.class);
    }
}
