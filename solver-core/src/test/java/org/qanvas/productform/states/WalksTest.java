package org.qanvas.productform.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.testing.Cases.assertClose;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.core.Sum;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.edit.Links;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Solution;
import org.qanvas.testing.Cases;
import org.qanvas.testing.Listing;
import org.qanvas.testing.RandomModels;

/** The two ways through the states, against each other, a listing and closed forms. */
class WalksTest {
    private static final List<String> FORMULAS = List.of(
            "n(S0) + n(S1) > 2",
            "sqrt(n(S0) + n(S1) + n(S2))",
            "n(S0, c0) + n(S2, c0) == 1",
            "(n(S1) + n(S2)) * n(S0, c1)",
            "abs(n(S0) - n(S1))",
            "n(S0) + n(S0, c1) + n(S1) >= 3");
    private static final double ALLOWED = 1e-14;

    private static double mean(Walk walk, Measure measure) {
        Sum sum = Sum.create();
        walk.forEach(Cases.run(), (counts, p) -> sum.add(p * measure.at(counts)));
        return sum.getAsDouble();
    }

    @Property(tries = 90, seed = "12")
    void poolingChangesNoMean(@ForAll long seed) {
        Model model = RandomModels.routed(seed, Math.floorMod(seed, 3));
        WalkPlanner walks = WalkPlanner.of(Network.of(model), Cases.run());
        for (String formula : FORMULAS) {
            Measure measure = Measure.compile("m", formula, model);
            assertClose(
                    formula,
                    mean(walks.pooled(measure, ALLOWED, Cases.run()), measure),
                    mean(walks.listed(measure, ALLOWED, 0, Cases.run()), measure));
        }
    }

    @Property(tries = 40, seed = "13")
    void aPooledSumAgreesWithAListingOfAllStates(@ForAll long seed) {
        Model model = RandomModels.routed(seed, 0);
        Measure measure = Measure.compile("m", "(n(S0) + n(S2)) ^ 2", model);
        // The model lists S0, S1 and S2 in this order.
        assertClose(
                "square",
                mean(WalkPlanner.of(Network.of(model), Cases.run()).pooled(measure, 0, Cases.run()), measure),
                new Listing(model).mean(s -> Math.pow(Listing.total(s, 0) + Listing.total(s, 2), 2)));
    }

    @Property(tries = 30, seed = "14")
    void theEstimatedStatesAreNoFewerThanThoseVisitedAndNotFarMore(@ForAll long seed) {
        Model model = RandomModels.routed(seed, Math.floorMod(seed, 3));
        WalkPlanner walks = WalkPlanner.of(Network.of(model), Cases.run());
        Measure measure = Measure.compile("m", "n(S0) + n(S1) > 2", model);
        for (Walk walk :
                List.of(walks.pooled(measure, ALLOWED, Cases.run()), walks.listed(measure, ALLOWED, 0, Cases.run()))) {
            AtomicLong visited = new AtomicLong();
            walk.forEach(Cases.run(), (counts, p) -> visited.incrementAndGet());
            assertThat(walk.states() / visited.get()).isBetween(1.0, 6.0);
        }
    }

    /** A ring of equal queues, in which all states are equally likely. */
    private static Model ring(Chain jobs, int stations) {
        Model model = Model.named("ring");
        Chain chain = jobs;
        for (int k = 0; k < stations; k++) {
            model = model.with(Station.queue("S" + k));
            chain = chain.withService("S" + k, 1);
        }
        for (int k = 0; k < stations - (jobs.isOpen() ? 1 : 0); k++) {
            chain = Links.add(chain, new Routing.Link("S" + k, "S" + (k + 1) % stations));
        }
        return model.with(chain);
    }

    private static String sum(int stations) {
        return IntStream.range(0, stations).mapToObj(k -> "n(S" + k + ")").collect(Collectors.joining(" + "));
    }

    private static double halfHolds(int jobs, int all) {
        return Combinatorics.placements(jobs, 15)
                * Combinatorics.placements(all - jobs, 15)
                / Combinatorics.placements(all, 30);
    }

    @Test
    void aSumOverFifteenOfThirtyStationsHasItsAvailabilityAndFrequency() {
        Availability figures = Qanvas.solve(ring(Chain.closed("jobs", 100), 30).withSystemUp(sum(15) + " <= 60"))
                .availability()
                .orElseThrow();
        assertClose(
                "down",
                figures.unavailability(),
                IntStream.rangeClosed(61, 100)
                        .mapToDouble(n -> halfHolds(n, 100))
                        .sum());
        assertClose("frequency", figures.failureFrequency().orElseThrow(), 100.0 / 129 * halfHolds(60, 99));
    }

    @Test
    void aDifferenceThatNearlyCancelsNeedsNoJointStates() {
        Solution solution = Qanvas.solve(
                RandomModels.dense(3, 3, 60).withMeasures(Map.of("m", "n(Q0) + n(Q1) + n(Q2) + 2 * n(Think) - 170")));
        assertClose(
                "difference",
                solution.measure("m"),
                10 + solution.station("Think").queueLength());
    }

    @Test
    void aSumOverTwelveBusyOpenQueuesIsNegativeBinomial() {
        Model model = ring(Chain.open("jobs", 0.9), 12)
                .withMeasures(
                        Map.of("few", sum(12) + " <= 20", "cost", "(2 * n(S0) + 3 * n(S1) + " + sum(12) + ") / 2"));
        Solution solution = Qanvas.solve(model);
        assertClose(
                "few",
                solution.measure("few"),
                IntStream.rangeClosed(0, 20)
                        .mapToDouble(n -> Combinatorics.placements(n, 12) * Math.pow(0.1, 12) * Math.pow(0.9, n))
                        .sum());
        assertClose("cost", solution.measure("cost"), 17 * 9 / 2.0);
    }
}
