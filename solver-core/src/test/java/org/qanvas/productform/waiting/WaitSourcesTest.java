package org.qanvas.productform.waiting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qanvas.method.Cost;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.solver.Solver;
import org.qanvas.productform.solver.contour.NorlundRice;
import org.qanvas.productform.solver.convolution.Convolution;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;
import org.qanvas.testing.WrittenOut;

/** The sources for large networks, held to convolution on networks that are small enough for it. */
class WaitSourcesTest {
    private static final Solver SOLVER = new Convolution();

    private static Map<Arrival, Wait> find(WaitSource source, List<Arrival> arrivals) {
        Map<Arrival, Wait> found = new HashMap<>();
        source.find(arrivals.stream().filter(source::takes).toList(), Cases.run(), found::put);
        return found;
    }

    /** Returns how many waits were compared. */
    private static int compare(Model model) {
        Reduction reduction = new Reduction(Network.of(model), Cases.run());
        Means means = SOLVER.solve(reduction.closed(), Cases.run()).completed(reduction.closed(), true);
        Means withoutMarginals =
                new NorlundRice().solve(reduction.closed(), Cases.run()).completed(reduction.closed(), true);
        Waits waits = new Waits(reduction, withoutMarginals, SOLVER);
        Set<Arrival> free = waits.free().keySet();
        List<Arrival> arrivals = IntStream.range(0, model.stations().size())
                .boxed()
                .flatMap(k -> waits.arrivalsAt(k).stream())
                .filter(arrival -> !free.contains(arrival))
                .toList();
        Map<Arrival, Wait> expected = find(new ConvolvedWaits(reduction), arrivals);
        int compared = 0;
        for (WaitSource source : List.of(
                new SingleServerWaits(reduction, SOLVER, Cost.FREE),
                new ReweightedWaits(reduction, means, () -> Cost.FREE))) {
            Map<Arrival, Wait> found = find(source, arrivals);
            assertThat(found.keySet())
                    .as(model.name())
                    .containsExactlyInAnyOrderElementsOf(
                            arrivals.stream().filter(source::takes).toList());
            found.forEach((arrival, wait) -> {
                Cases.assertClose(
                        model.name() + arrival,
                        wait.probability(),
                        expected.get(arrival).probability());
                Cases.assertClose(
                        model.name() + arrival,
                        wait.perWork(),
                        expected.get(arrival).perWork());
            });
            compared += found.size();
        }
        return compared;
    }

    @Test
    void allSourcesAgreeOnRandomModels() {
        int compared = 0;
        for (long seed = 0; seed < 20; seed++) {
            compared += compare(RandomModels.closed(seed, 4, 3, 8));
            compared += compare(RandomModels.switching(seed));
            compared += compare(WrittenOut.withCopies(RandomModels.routed(seed, 1), "S1", 2));
        }
        assertThat(compared).isGreaterThan(100);
    }

    @Test
    void reweightingKeepsTheDigitsOfAVeryRareWait() {
        Model model = Model.named("light")
                .with(Station.delay("Think"))
                .with(Station.queue("Pool").withServers(Quantity.of(50)))
                .with(Station.queue("Disk"));
        for (int r = 1; r <= 2; r++) {
            model = model.with(Chain.closed("c" + r, 100)
                    .withService("Think", 100)
                    .withService("Pool", r)
                    .withService("Disk", 0.4 / r));
        }
        assertThat(compare(model)).isEqualTo(4);
    }
}
