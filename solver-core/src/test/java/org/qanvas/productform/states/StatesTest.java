package org.qanvas.productform.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qanvas.testing.Cases.assertClose;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.qanvas.Qanvas;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Cases;
import org.qanvas.testing.Listing;
import org.qanvas.testing.RandomModels;

class StatesTest {
    @Property(tries = 80, seed = "4")
    void measuresAgreeWithAListing(@ForAll long seed) {
        Model plain = RandomModels.closed(seed, 5, 3, 3);
        int last = plain.stations().size() - 1;
        int chain = plain.chains().size() - 1;
        Model model = plain.withMeasures(
                Map.of("product", "n(S0, c0) * n(S" + last + ")", "square", "n(S0)^2", "constant", "2"));
        Listing listing = new Listing(model);
        for (String solver : List.of("convolution", "dac", "norlund-rice")) {
            Solution solution = Cases.solve(model, solver);
            assertClose(solver, solution.measure("product"), listing.mean(s -> s[last][chain] * Listing.total(s, 0)));
            assertClose(solver, solution.measure("square"), listing.mean(s -> Math.pow(Listing.total(s, last), 2)));
            assertClose(solver, solution.measure("constant"), 2);
        }
    }

    @Property(tries = 80, seed = "5")
    void jointDistributionsOfAnyStationsAgreeWithAListing(@ForAll long seed, @ForAll boolean detailed) {
        Model model = RandomModels.closed(seed, 6, 2, 3);
        SplittableRandom random = new SplittableRandom(seed);
        List<String> chosen = model.stations().stream()
                .map(Station::name)
                .filter(name -> random.nextInt(3) == 0)
                .toList();
        JointDistribution joint = Qanvas.solve(
                        model,
                        SolveOptions.DEFAULT.withJoint(
                                detailed ? SolveOptions.Joint.DETAILED : SolveOptions.Joint.AGGREGATE, chosen))
                .joint()
                .orElseThrow();
        Network network = Network.of(model);
        Listing listing = new Listing(model);
        int[] stations = joint.axes().stream()
                .mapToInt(axis -> network.stationIndex(axis.station()))
                .toArray();
        int[] chains = joint.axes().stream()
                .mapToInt(axis -> axis.chain().map(network::chainIndex).orElse(-1))
                .toArray();
        for (int state = 0; state < joint.size(); state++) {
            int at = state;
            assertThat(joint.probability(state)).isPositive();
            assertClose(
                    "state",
                    joint.probability(state),
                    listing.mean(s -> IntStream.range(0, stations.length)
                                    .allMatch(a -> joint.count(at, a)
                                            == (chains[a] < 0
                                                    ? Listing.total(s, stations[a])
                                                    : s[stations[a]][chains[a]]))
                            ? 1
                            : 0));
        }
        assertClose(
                "total",
                IntStream.range(0, joint.size()).mapToDouble(joint::probability).sum(),
                1);
    }

    @Test
    void aMeasureOfTwoAmongManyStationsNeedsOnlyTheirStates() {
        Model model = Model.named("wide");
        Chain chain = Chain.closed("jobs", 100);
        for (int k = 0; k < 30; k++) {
            model = model.with(Station.queue("S" + k));
            chain = chain.withService("S" + k, 1);
        }
        Solution solution = Qanvas.solve(model.with(chain).withMeasures(Map.of("both", "n(S0) > 0 and n(S1) > 0")));
        assertClose("both busy", solution.measure("both"), 100.0 * 99 / (129 * 128));
    }

    @Test
    void aMeasureThatIsUndefinedInAPossibleStateIsAnError() {
        Model model = Cases.model("small/rate-shift-example");
        assertThatThrownBy(() -> Qanvas.solve(model.withMeasures(Map.of("inverse", "1 / n(Queue)"))))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("inverse");
        assertClose(
                "guarded",
                Qanvas.solve(model.withMeasures(Map.of("g", "n(Queue) > 0 and 1 / n(Queue) > 0")))
                        .measure("g"),
                5 * 74.5 / 418.5);
    }
}
