package org.qanvas.productform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.edit.Target;
import org.qanvas.engine.Methods;
import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.Method;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.MarginalSource;
import org.qanvas.productform.solver.contour.NorlundRice;
import org.qanvas.productform.solver.convolution.Convolution;
import org.qanvas.productform.solver.laguerre.GaussLaguerre;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;
import org.qanvas.testing.WrittenOut;

/** Holds stations with copies to the same models written out, and to values that are known otherwise. */
class CopiesTest {
    private static final SolveOptions WITH_DISTRIBUTIONS = SolveOptions.DEFAULT.withDistributions(true);

    /** A solver that is estimated to take longer on a random model is left out, to keep the test short. */
    private static final double QUICK_SECONDS = 0.02;

    /** The shop of the reference case. */
    private static final Model SHOP = Cases.parse("""
  {stations: [{name: 'Users', kind: 'delay'}, {name: 'DB', kind: 'queue'},
              {name: 'App', kind: 'queue', servers: 4, copies: 3}],
   chains: [{name: 'web', population: 67, service: {Users: 7, DB: 0.02, App: 0.3}},
            {name: 'api', arrivalRate: 15.539, service: {App: 0.2}}]}""");

    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    /** Closed, mixed and open models in turn, whose first station and some others have up to four copies. */
    private static Model random(long seed) {
        Model model =
                seed % 2 == 0 ? RandomModels.closed(seed, 3, 3, 4) : RandomModels.routed(seed, (int) (seed / 2 % 3));
        SplittableRandom random = new SplittableRandom(seed);
        for (Station station : model.stations()) {
            model = WrittenOut.withCopies(
                    model, station.name(), random.nextInt(station.name().equals("S0") ? 2 : 1, 5));
        }
        return model;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyExactSolverAgreesWithTheWrittenOutModelOrRefuses(long seed) {
        Model model = random(seed);
        Solution expected = Cases.solve(WrittenOut.of(model), "convolution");
        for (Assessment assessment : new Methods(ProductFormMethods.all()).assess(Network.of(model), Cases.run())) {
            Method method = assessment.method();
            if (method.isExact() && (!assessment.accepts() || assessment.cost().seconds() < QUICK_SECONDS)) {
                try {
                    WrittenOut.assertSameMeans(model, Cases.solve(model, method.id()), expected);
                } catch (SolverRefusal refusal) {
                    assertThat(method.id()).as(refusal.getMessage()).isNotIn("convolution", "norlund-rice", "dac");
                    assertThat(refusal.cause()).isIn(Cause.UNSUPPORTED, Cause.IMPRECISE, Cause.TOO_LARGE);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDistributionIsOfOneCopyAndACountOfAll(long seed) {
        Model model = random(seed);
        String other = model.stations().get(0).name();
        String measure = "(%1$s > 1) + %1$s ^ 2 + (%1$s + 2 * %2$s == 2) + (%1$s + %2$s > 2)";
        Solution actual = Qanvas.solve(
                model.withMeasures(Map.of("m", measure.formatted("n(S0)", "n(" + other + ")"))), WITH_DISTRIBUTIONS);
        Solution expected = Qanvas.solve(
                WrittenOut.of(model)
                        .withMeasures(Map.of(
                                "m", measure.formatted(WrittenOut.jobs(model, "S0"), WrittenOut.jobs(model, other)))),
                WITH_DISTRIBUTIONS);
        assertThat(actual.notes()).anyMatch(note -> note.contains("'S0' is that of one of its"));
        Cases.assertClose("measure", actual.measure("m"), expected.measure("m"));
        assertSameDistributions(actual, expected);
    }

    private static void assertSameDistributions(Solution actual, Solution expected) {
        actual.stations().forEach((name, station) -> {
            double[] own = station.distribution().orElseThrow().probabilities();
            double[] other =
                    expected.station(name + "_0").distribution().orElseThrow().probabilities();
            int length = Math.max(own.length, other.length);
            Cases.assertDistribution(name, Arrays.copyOf(own, length), Arrays.copyOf(other, length));
        });
    }

    @Test
    void theReferenceCaseIsMet() {
        Solution solution = Qanvas.solve(SHOP);
        assertThat(solution.exact()).isTrue();
        Cases.assertClose("web", solution.chain("web").throughput(), 9.11947480199909);
        Cases.assertClose("jobs", solution.station("App").queueLength(), 6.289134499267586);
        Cases.assertClose("utilization", solution.station("App").utilization(), 0.48697020338331054);
    }

    /** Two tiers with copies. The sizes reach long polynomials, bands, saturation, and rates that level off within rounding. */
    private static Model tiers(String app, int appCopies, int webCopies, String chains) {
        return Cases.parse("""
   {stations: [{name: 'Users', kind: 'delay'}, {name: 'Web', kind: 'queue', copies: %d},
               {name: 'App', kind: 'queue', %s, copies: %d}, {name: 'DB', kind: 'queue', servers: 2}],
    chains: [%s]}""".formatted(webCopies, app, appCopies, chains));
    }

    static Stream<Model> larger() {
        String one = "{name: 'a', population: %d, service: {Users: 5, Web: 0.02, App: %s, DB: 0.002}}";
        String two = one + ", {name: 'b', population: 30, service: {Users: 1, App: 2, DB: 0.01}}";
        String mixed = one + ", {name: 'o', arrivalRate: %s, service: {Web: 0.001, App: 1, DB: 0.001}}";
        return Stream.of(
                tiers("servers: 8", 3, 2, one.formatted(1500, 0.5)),
                tiers("servers: 8", 60, 20, one.formatted(1500, 2)),
                tiers("servers: 8", 60, 2, one.formatted(1500, 0.01)),
                tiers("servers: 2", 300, 300, one.formatted(500, "1e-40")),
                tiers("servers: 4", 3, 3, two.formatted(150, 0.3)),
                tiers("servers: 4", 40, 25, two.formatted(150, 3)),
                tiers("rates: [1, 3, 2, 0.5]", 7, 3, two.formatted(60, 0.5)),
                tiers("rates: 'sqrt(n)'", 20, 1, one.formatted(400, 1)),
                tiers("servers: 64", 5, 3, mixed.formatted(600, 1, 220)),
                tiers("rates: [2, 1, 3]", 6, 2, mixed.formatted(80, 0.5, 9)));
    }

    @ParameterizedTest
    @MethodSource("larger")
    void largerModelsAgreeToo(Model model) {
        Solution expected = Qanvas.solve(WrittenOut.of(model), WITH_DISTRIBUTIONS.withSolver("convolution"));
        WrittenOut.assertSameMeans(model, Cases.solve(model, "convolution"), expected);
        Solution byContour = Qanvas.solve(model, WITH_DISTRIBUTIONS.withSolver("norlund-rice"));
        WrittenOut.assertSameMeans(model, byContour, expected);
        assertSameDistributions(byContour, expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 60})
    void theIntegralsGiveTheDistributionsOfTotals(int copies) {
        Model model = WrittenOut.withCopies(WrittenOut.withCopies(RandomModels.dense(3, 2, 40), "Q0", copies), "Q1", 2);
        ClosedNetwork network = new Reduction(Network.of(model), Cases.run()).closed();
        for (int k = 0; k < network.stations(); k++) {
            double[] expected = Convolution.marginal(network, k, Cases.run());
            for (MarginalSource source : List.of(new NorlundRice(), new GaussLaguerre())) {
                assertThat(source.marginal(network, k, Cases.run()))
                        .containsExactly(expected, within(MarginalSource.ABSOLUTE_ERROR));
            }
        }
    }

    /** With n jobs at c equal single servers and nothing else, each is busy n/(n + c − 1) of the time. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "convolution", "norlund-rice", "mva"})
    void theMostCopiesKeepTheirDigits(String solver) {
        Model model = Cases.parse(
                "{stations: [{name: 'S', kind: 'queue', copies: 100000}], chains: [{name: 'c', population: 500, service: {S: 3}}]}");
        Cases.assertClose("utilization", Cases.solve(model, solver).station("S").utilization(), 500 / 100_499.0);
    }

    /** These two copies together have the rate 1 with one job and with two, as a single server has. */
    @ParameterizedTest
    @ValueSource(strings = {"convolution", "mva"})
    void copiesThatPoolIntoASingleServerKeepTheirOwnUtilization(String solver) {
        Model model = Cases.parse(
                "{stations: [{name: 'S', kind: 'queue', rates: [1, '2/3'], copies: 2}], chains: [{name: 'c', population: 2, service: {S: 1}}]}");
        Cases.assertClose("utilization", Cases.solve(model, solver).station("S").utilization(), 2.5 / 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bard-schweitzer", "linearizer"})
    void theApproximationsAreThoseOfTheWrittenOutModel(String solver) {
        Model model = tiers(
                "rates: [1, 1.8, 2.4]",
                5,
                3,
                "{name: 'a', population: 40, service: {Users: 5, Web: 0.2, App: 1, DB: 0.02}}");
        Solution actual = Cases.solve(model, solver);
        Solution expected = Cases.solve(WrittenOut.of(model), solver);
        assertThat(actual.chain("a").throughput()).isCloseTo(expected.chain("a").throughput(), withinPercentage(1e-4));
        assertThat(actual.station("App").utilization())
                .isCloseTo(expected.station("App_0").utilization(), withinPercentage(1e-4));
    }

    @Test
    void samplingCoversTheExactThroughput() {
        Model model = tiers(
                "servers: 2", 5, 3, "{name: 'a', population: 20, service: {Users: 5, Web: 0.2, App: 1, DB: 0.02}}");
        Interval interval = Cases.solve(model, "logistic-sampling")
                .confidence()
                .orElseThrow()
                .throughputs()
                .get("a");
        assertThat(Qanvas.solve(WrittenOut.of(model)).chain("a").throughput())
                .isBetween(interval.low(), interval.high());
    }

    @ParameterizedTest
    @CsvSource({"3x100-fixed", "2x2000-multiserver", "18x30-fixed", "1x10000-multiserver"})
    void theEstimatedWorkHardlyGrowsWithTheCopies(String name) {
        Model single = Cases.model("large/" + name);
        String queue = single.stations().stream()
                .filter(station -> station.kind() == Station.Kind.QUEUE)
                .findFirst()
                .orElseThrow()
                .name();
        for (int copies : new int[] {3, 100, 1000}) {
            assertThat(leastEstimate(WrittenOut.withCopies(single, queue, copies)))
                    .as("%d copies", copies)
                    .isLessThan(10 * leastEstimate(single));
        }
    }

    private static double leastEstimate(Model model) {
        return new Methods(ProductFormMethods.all())
                .assess(Network.of(model), Cases.run()).stream()
                        .filter(own ->
                                own.method().isExact() && own.method().profile().offers(Capability.AUTOMATIC))
                        .mapToDouble(own -> own.cost().seconds())
                        .min()
                        .orElseThrow();
    }

    @Test
    void aSolverForSingleServersNamesTheCopies() {
        assertThatThrownBy(() -> Cases.solve(WrittenOut.withCopies(RandomModels.dense(2, 2, 3), "Q1", 2), "recal"))
                .isInstanceOf(SolverRefusal.class)
                .hasMessageContaining("'Q1' has copies");
    }

    @Test
    void anOverloadCountsAllCopiesAndSaysHowManyWouldDo() {
        assertThatThrownBy(() ->
                        Qanvas.solve(Target.parse("arrivalRate(api)", SHOP).set(SHOP, 100)))
                .hasMessageContainingAll(
                        "'App'", "bring 20 units", "its 3 copies can do 12", "just under 60", "at least 6 copies");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | 1 or more",
                "2.5 | whole number",
                "-1 | 1 or more",
                "1e9 | limit of 100,000 copies",
                "nodes | no parameter"
            })
    void aBadNumberOfCopiesIsAnErrorOfItsStation(String copies, String words) {
        assertThatThrownBy(() -> Qanvas.solve(Target.parse("copies(App)", SHOP).set(SHOP, new Quantity(copies))))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("'App'", "copies", words);
    }
}
