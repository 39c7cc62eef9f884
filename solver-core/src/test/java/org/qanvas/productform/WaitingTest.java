package org.qanvas.productform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.Qanvas;
import org.qanvas.analysis.Metric;
import org.qanvas.analysis.Sweep;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.StationResult;
import org.qanvas.testing.Cases;
import org.qanvas.testing.Listing;
import org.qanvas.testing.RandomModels;
import org.qanvas.testing.WrittenOut;
import tools.jackson.databind.json.JsonMapper;

class WaitingTest {
    private static final List<String> FIELDS =
            List.of(Figure.WAITING_JOBS, Figure.WAITING_TIME, Figure.WAIT_PROBABILITY);

    private static Solution solve(Model model) {
        return Cases.solve(model, SolveOptions.AUTO);
    }

    private static void assertFigure(Solution solution, Figure figure, double expected) {
        assertThat(solution.value(figure))
                .as("%s of %s", figure, solution.solver())
                .isPresent();
        assertThat(solution.interval(figure)).isEmpty();
        assertThat(solution.value(figure).orElseThrow())
                .as("%s of %s", figure, solution.solver())
                .isCloseTo(expected, within(1e-9 * expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {"erlang-c", "class-switching", "time-sharing-percentiles"})
    void aPlainSolveHasTheWaitsOfTheReferenceCases(String name) {
        Solution solution = solve(Cases.model("general/" + name));
        JsonMapper.shared()
                .readTree(Cases.FOLDER.resolve("general/" + name + ".expected"))
                .path("stations")
                .forEachEntry((station, expected) -> FIELDS.stream()
                        .filter(expected::has)
                        .forEach(field -> assertFigure(
                                solution,
                                Figure.ofStation(station, field),
                                expected.get(field).asDouble())));
        assertThat(solution.details().figures()).containsKey(Figure.ofSystem(Figure.JOBS));
    }

    @Test
    void closedModelsAgreeWithTheListingOfTheirStates() {
        for (long seed = 0; seed < 60; seed++) {
            Model model = RandomModels.closed(seed, 3, 3, 3);
            Network network = Network.of(model);
            Listing listing = new Listing(model);
            Solution solution = Cases.solve(model, seed % 2 == 0 ? "convolution" : "dac");
            for (int k = 0; k < network.stationCount(); k++) {
                for (int r = 0;
                        network.rates().get(k).isQueueWithServers()
                                && r < network.chains().size();
                        r++) {
                    assertVisit(network, listing, solution, k, r);
                }
            }
        }
    }

    private static void assertVisit(Network network, Listing listing, Solution solution, int k, int r) {
        Workload chain = network.chains().get(r);
        if (!chain.listed()[k] || chain.population() == 0) {
            return;
        }
        int servers = network.rates().get(k).level();
        Function<String, Figure> figure = field -> Figure.ofVisit(network.stationName(k), chain.name(), field);
        assertFigure(
                solution,
                figure.apply(Figure.WAITING_JOBS),
                listing.mean(s -> Listing.total(s, k) <= servers
                        ? 0
                        : s[k][r] * (Listing.total(s, k) - servers) / (double) Listing.total(s, k)));
        assertFigure(
                solution,
                figure.apply(Figure.UTILIZATION),
                listing.mean(s -> s[k][r] / (double) Math.max(servers, Listing.total(s, k))));
        Listing found = new Listing(network.model()
                .with(network.model().chains().get(r).withPopulation(Quantity.of(chain.population() - 1))));
        assertFigure(
                solution,
                figure.apply(Figure.WAIT_PROBABILITY),
                found.mean(s -> Listing.total(s, k) >= servers ? 1 : 0));
    }

    @Test
    void copiesWaitAsTheirWrittenOutTwinsDo() {
        for (long seed = 0; seed < 24; seed++) {
            Model model = RandomModels.routed(seed, (int) (seed % 3));
            if (!Network.of(model)
                    .rates()
                    .get(model.stations().stream().map(Station::name).toList().indexOf("S1"))
                    .isQueueWithServers()) {
                continue;
            }
            Model copied = WrittenOut.withCopies(model, "S1", 3);
            Solution pooled = solve(copied);
            Solution twin = solve(WrittenOut.of(copied));
            for (String field : FIELDS) {
                double copies = field.equals(Figure.WAITING_JOBS) ? 3 : 1;
                assertFigure(
                        pooled,
                        Figure.ofStation("S1", field),
                        copies * twin.value(Figure.ofStation("S1_0", field)).orElseThrow());
                assertFigure(
                        pooled,
                        Figure.ofVisit("S1", "c1", field),
                        copies * twin.value(Figure.ofVisit("S1_0", "c1", field)).orElseThrow());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 4, 3, 0.4",
        "3, 6, 2, 1.5",
        "50, 60, 100, 0",
        "50, 20, 100, 2",
        "50, 0, 1, 1e-3",
        "1, 3, 1e12, 0",
        "1, 2, 1e12, 1e-13"
    })
    void rareWaitsAndMixedModelsKeepTheirDigits(int servers, int jobs, double think, double arrivalRate) {
        Desk desk = new Desk(servers, jobs, think, arrivalRate);
        for (String solver : List.of("convolution", "norlund-rice")) {
            Solution solution = Cases.solve(desk.model(), solver);
            for (String chain : solution.chains().keySet()) {
                if (solution.chain(chain).throughput() > 0) {
                    double[] found = desk.foundBy(chain);
                    assertFigure(
                            solution,
                            Figure.ofVisit("Desk", chain, Figure.WAIT_PROBABILITY),
                            Arrays.stream(found).skip(servers).sum());
                    assertFigure(
                            solution,
                            Figure.ofVisit("Desk", chain, Figure.WAITING_TIME),
                            IntStream.range(servers, found.length)
                                    .mapToDouble(n -> found[n] * (n + 1 - servers) / servers)
                                    .sum());
                }
            }
        }
    }

    @Test
    void aLargeModelLeavesOutWhatIsCostlyUntilItIsAskedFor() {
        Model model = Cases.model("large/18x30-fixed");
        Solution plain = solve(model);
        String queue = Metric.queuesWithWaits(model).get(0);
        Figure probability = Figure.ofStation(queue, Figure.WAIT_PROBABILITY);
        assertThat(plain.value(probability)).isEmpty();
        assertThat(plain.details().notes())
                .filteredOn(note -> note.cause() == Cause.TOO_LARGE)
                .hasSize(1);

        Solution focused = Qanvas.solve(model, SolveOptions.DEFAULT.withFocus(List.of(probability)));
        assertThat(focused.value(probability)).isPresent();
        assertThat(focused.details().intervals()).isEmpty();
        assertThat(focused.details().notes()).noneMatch(note -> note.cause() == Cause.TOO_LARGE);
        double waiting =
                plain.station(queue).queueLength() - plain.station(queue).utilization();
        assertFigure(focused, Figure.ofStation(queue, Figure.WAITING_JOBS), waiting);
    }

    @Test
    void aSweepGetsOnlyWhatItAsksFor() {
        Model model = new Desk(3, 6, 2, 0).model();
        Figure wait = Figure.ofStation("Desk", Figure.WAITING_TIME);
        assertThat(Qanvas.solve(
                                model,
                                SolveOptions.DEFAULT.withFocus(List.of(Figure.ofChain("closed", Figure.THROUGHPUT))))
                        .details()
                        .figures())
                .isEmpty();

        Sweep sweep = Sweep.parse(model, List.of("population(closed)=2:9"));
        List<Sweep.Point> points = new CopyOnWriteArrayList<>();
        sweep.run(new Run(SolveOptions.DEFAULT.withFocus(List.of(wait)), Monitor.NONE), points::add);
        assertThat(points)
                .hasSize(8)
                .allSatisfy(point -> assertFigure(
                        point.solution().orElseThrow(),
                        wait,
                        solve(sweep.at(point.index())).value(wait).orElseThrow()));
    }

    @Test
    void anApproximationGivesOnlyWhatFollowsFromItsOwnMeans() {
        Solution solution = Cases.solve(new Desk(1, 6, 4, 0).model(), "bard-schweitzer");
        StationResult desk = solution.station("Desk");
        assertFigure(solution, Figure.ofStation("Desk", Figure.WAITING_JOBS), desk.queueLength() - desk.utilization());
        assertThat(solution.value(Figure.ofStation("Desk", Figure.WAIT_PROBABILITY)))
                .isEmpty();
    }
}
