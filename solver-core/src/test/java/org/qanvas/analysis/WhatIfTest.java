package org.qanvas.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qanvas.testing.Cases.assertClose;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.edit.SweepAxis;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;

class WhatIfTest {
    private static final Model CENTRAL = Cases.model("small/central-server-routing");

    private static List<Sweep.Point> points(Sweep sweep) {
        Map<Integer, Sweep.Point> points = new ConcurrentSkipListMap<>();
        sweep.run(
                Cases.run(),
                point -> assertThat(points.put(point.index(), point)).isNull());
        assertThat(points).hasSize(sweep.size());
        return List.copyOf(points.values());
    }

    @Property(tries = 60, seed = "8")
    void aSweepsPointsEqualSeparateSolves(@ForAll long seed) {
        Model model = RandomModels.closed(seed, 4, 3, 4).withMeasures(Map.of("busy", "n(S0) > 1"));
        String other = "service("
                + model.chain("c0").orElseThrow().service().keySet().iterator().next() + ", c0)=0.5,2";
        Sweep sweep = Sweep.parse(
                model, seed % 2 == 0 ? List.of("population(c0)=0:9", other) : List.of(other, "population(c0)=9:0"));
        points(sweep)
                .forEach(point -> Cases.assertSameMeans(
                        point.solution().orElseThrow(), Cases.solve(sweep.at(point.index()), "dac")));
    }

    @Test
    void aPopulationSweepReusesOnePassOnlyWhereNothingElseMoves() {
        assertThat(points(Sweep.parse(CENTRAL, List.of("users=1:20"))))
                .allMatch(point -> point.solution()
                        .orElseThrow()
                        .notes()
                        .contains("Read from one convolution for all populations."));
        Sweep coupled = Sweep.parse(
                Target.parse("cores", CENTRAL).set(CENTRAL, new Quantity("ceil(users / 5)")), List.of("users=1:20"));
        points(coupled)
                .forEach(point ->
                        Cases.assertSameMeans(point.solution().orElseThrow(), Qanvas.solve(coupled.at(point.index()))));
    }

    @Test
    void aPointThatFailsKeepsItsReasonAndSparesTheOthers() {
        List<Sweep.Point> points = points(Sweep.parse(CENTRAL, List.of("cores=0:2")));
        assertThat(points.get(0).failure().orElseThrow()).hasMessageContaining("number of servers is 0");
        assertThat(points.subList(1, 3)).allMatch(point -> point.solution().isPresent());
    }

    @Test
    void rangesEndWhereTheyShouldAndHaveALimit() {
        assertThat(SweepAxis.parse("service(CPU, requests)=0.1:0.3:0.1", CENTRAL)
                        .values())
                .containsExactly(0.1, 0.2, 0.3);
        assertThat(SweepAxis.parse("service(CPU, requests)=0:1", CENTRAL).values())
                .hasSize(21);
        assertThatThrownBy(() -> Sweep.parse(CENTRAL, List.of("users=1:1000", "cores=1:101")))
                .hasMessageContaining("limit of 100,000");
        assertThatThrownBy(() -> SweepAxis.parse("users=1:1e300", CENTRAL)).hasMessageContaining("limit of 100,000");
    }

    @Property(tries = 400, seed = "9")
    void boundsEncloseTheExactValues(@ForAll long seed) {
        Model model = RandomModels.closed(seed, 5, 1 + Math.floorMod(seed, 2), 25);
        Solution solution = Qanvas.solve(model);
        for (Metric metric : Metric.all(model, false)) {
            Bounds.of(Network.of(model), metric).forEach(bound -> {
                double exact = metric.in(solution).orElseThrow();
                assertThat(exact)
                        .as("%s, %s", metric, bound.name())
                        .isBetween(bound.low() - 1e-9 * (1 + exact), bound.high() + 1e-9 * (1 + exact));
            });
        }
    }

    @Test
    void thePapersExampleHasItsBounds() {
        Network network = Network.of(Cases.model("small/rate-shift-example"));
        Bounds.Bound utilization = Bounds.utilizationWithCopy(network, 0).orElseThrow();
        assertThat(new double[] {Math.floor(100 * utilization.low()), Math.floor(100 * utilization.high())})
                .containsExactly(57, 74);
        assertClose(
                "least queue",
                Bounds.of(network, Metric.of(Metric.Kind.QUEUE_LENGTH, "Queue"))
                        .get(0)
                        .low(),
                15 / 11.0);
        assertClose("knee", Bounds.knee(Network.of(CENTRAL)).orElseThrow().population(), 5.56 / 0.18);
    }

    @Property(tries = 80, seed = "10")
    void aFlowEquivalentChangesNothingElse(@ForAll long seed) {
        Model routed = RandomModels.routed(seed);
        Chain chain =
                routed.chains().get(0).withReference("S0").withPopulation(Quantity.of(1 + Math.floorMod(seed, 30)));
        Model model = routed.withChains(List.of(
                seed % 3 == 0 ? chain.withRouting(Routing.NONE).withVisits(Map.of("S1", Quantity.of(2.5))) : chain));
        List<String> replaced = seed % 2 == 0 ? List.of("S1", "S2") : List.of("S2");
        Solution before = Qanvas.solve(model);
        Solution after =
                Qanvas.solve(FlowEquivalent.of(model, replaced, Cases.run()).model());
        assertClose(
                "throughput", after.chain("c0").throughput(), before.chain("c0").throughput());
        assertClose(
                "response time",
                after.chain("c0").responseTime().orElseThrow(),
                before.chain("c0").responseTime().orElseThrow());
        assertClose(
                "utilization",
                after.station("S0").utilization(),
                before.station("S0").utilization());
        assertClose(
                "jobs inside",
                after.station("Equivalent").queueLength(),
                replaced.stream()
                        .mapToDouble(name -> before.station(name).queueLength())
                        .sum());
    }

    @Test
    void goalSeekFindsTheEdgeOrSaysThatThereIsNone() {
        Target users = Target.parse("users", CENTRAL);
        Metric time = Metric.parse("responseTime(requests)", CENTRAL);
        GoalSeek.Outcome most = new GoalSeek(users, 1, 500, true, time, true, 1).run(CENTRAL, Cases.run());
        assertThat(most.metric()).isLessThanOrEqualTo(1);
        assertThat(time.in(Qanvas.solve(users.set(CENTRAL, most.value() + 1))).orElseThrow())
                .isGreaterThan(1);
        assertThat(new GoalSeek(Target.parse("cores", CENTRAL), 0, 20, false, time, true, 1)
                        .run(CENTRAL, Cases.run())
                        .met())
                .isFalse();
    }

    @Test
    void goalSeekIsNotMisledByThrashing() {
        Model model = Cases.parse(
                "{stations: [{name: 'A', rates: 'n / (1 + 0.05 * n * n)'}], chains: [{name: 'c', population: 1, service: {A: 1}}]}");
        Function<Boolean, Integer> edge = greatest -> new GoalSeek(
                        Target.parse("population(c)", model),
                        1,
                        1000,
                        greatest,
                        Metric.parse("throughput(c)", model),
                        false,
                        2)
                .run(model, Cases.run())
                .value();
        assertThat(List.of(edge.apply(false), edge.apply(true))).containsExactly(3, 7);
    }
}
