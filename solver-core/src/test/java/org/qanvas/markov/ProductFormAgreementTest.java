package org.qanvas.markov;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.qanvas.Qanvas;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.Station;
import org.qanvas.model.TimeShape;
import org.qanvas.network.Network;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;
import org.qanvas.testing.Simulated;
import org.qanvas.util.Maps;

/** On random models with product form, the chain agrees with the product-form solvers in every figure, to the promise. */
class ProductFormAgreementTest {
    private static final SolveOptions ALL =
            SolveOptions.DEFAULT.withDistributions(true).withJoint(SolveOptions.Joint.AGGREGATE, List.of());

    private static final List<TimeShape> SHAPES = List.of(
            TimeShape.EXPONENTIAL,
            TimeShape.of(ShapeKind.ERLANG).with(TimeShape.PHASES, Quantity.of(2)),
            TimeShape.of(ShapeKind.HYPEREXPONENTIAL).with(TimeShape.SCV, Quantity.of(4)));

    @Property(tries = 40, seed = "16")
    void givenByVisits(@ForAll long seed) {
        assertAgrees(RandomModels.closed(seed, 4, 3, 3));
    }

    @Property(tries = 20, seed = "16")
    void withShapesAndCopies(@ForAll long seed) {
        assertAgrees(varied(RandomModels.closed(seed, 3, 2, 2), seed));
    }

    @Property(tries = 20, seed = "16")
    void routed(@ForAll long seed) {
        assertAgrees(RandomModels.routed(seed));
    }

    @Property(tries = 20, seed = "16")
    void withChangesOfChain(@ForAll long seed) {
        assertAgrees(RandomModels.switching(seed));
    }

    @Property(tries = 8, seed = "16")
    void openOrMixed(@ForAll long seed, @ForAll boolean isMixed) {
        SplittableRandom random = new SplittableRandom(seed);
        String open = "{'name': 'c0', 'arrivalRate': " + random.nextDouble(0.05, 0.4)
                + ", 'service': {'S0': 1, 'S1': 0.5}, 'entry': {'S0': 1}, 'routing': {'S0': {'S1': 0.5}, 'S1': {'S0': 0.25}}}";
        String closed = ", {'name': 'c1', 'population': 2, 'service': {'S0': 0.3, 'S1': 2}}";
        assertAgrees(Simulated.model(
                "{'name': 'S0', 'kind': 'queue', 'servers': " + random.nextInt(1, 4) + "}, {'name': 'S1', 'kind': '"
                        + (random.nextBoolean() ? "queue" : "delay") + "'}",
                open + (isMixed ? closed : "")));
    }

    /** Gives a model shapes and copies that keep its product form. */
    private static Model varied(Model plain, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Model model = plain;
        for (Station station : plain.stations()) {
            model = model.with(
                    station.withDetails(station.details().withCopies(Quantity.of(random.nextInt(3) == 0 ? 2 : 1))));
        }
        for (Chain chain : plain.chains()) {
            model = model.with(chain.withDetails(chain.details()
                    .withShapes(Maps.transform(
                            chain.service(), station -> station, time -> SHAPES.get(random.nextInt(SHAPES.size()))))));
        }
        return model;
    }

    static void assertAgrees(Model plain) {
        Model model = plain.withMeasures(Map.of("both", "n(S0) * n(S0, c0)"));
        SolveOptions options = Network.of(model).isClosed() ? ALL : SolveOptions.DEFAULT.withDistributions(true);
        Solution expected = Qanvas.solve(model, options);
        Solution actual = Qanvas.solve(model, options.withSolver(Markov.ID));
        assertThat(expected.solver()).isNotEqualTo(Markov.ID);
        Cases.assertSameMeans(actual, expected);
        expected.details()
                .figures()
                .forEach((figure, value) -> Cases.assertClose(
                        figure.toString(),
                        actual.value(figure).orElseThrow(() -> new AssertionError("No " + figure)),
                        value));
        expected.chains().forEach((name, chain) -> {
            assertSame(name + " response", actual.chain(name).responseTime(), chain.responseTime());
            assertSame(name + " cycle", actual.chain(name).cycleTime(), chain.cycleTime());
        });
        expected.stations().forEach((name, station) -> {
            double[] known = station.distribution().orElseThrow().probabilities();
            Cases.assertDistribution(
                    name,
                    Arrays.copyOf(
                            actual.station(name).distribution().orElseThrow().probabilities(), known.length),
                    known);
            station.chains()
                    .forEach((chain, visit) -> assertSame(
                            name + " " + chain,
                            requireNonNull(actual.station(name).chains().get(chain))
                                    .residenceTime(),
                            visit.residenceTime()));
        });
        expected.joint().ifPresent(joint -> {
            Map<List<Integer>, Double> states = byCounts(actual.joint().orElseThrow());
            byCounts(joint)
                    .forEach((counts, probability) ->
                            Cases.assertClose(counts.toString(), states.getOrDefault(counts, 0.0), probability));
        });
    }

    private static void assertSame(String what, OptionalDouble actual, OptionalDouble expected) {
        assertThat(actual.isPresent()).as(what).isEqualTo(expected.isPresent());
        Cases.assertClose(what, actual.orElse(0), expected.orElse(0));
    }

    private static Map<List<Integer>, Double> byCounts(JointDistribution joint) {
        return IntStream.range(0, joint.size())
                .boxed()
                .collect(Collectors.toMap(
                        state -> IntStream.range(0, joint.axes().size())
                                .mapToObj(axis -> joint.count(state, axis))
                                .toList(),
                        joint::probability));
    }
}
