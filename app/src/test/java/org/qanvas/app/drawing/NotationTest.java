package org.qanvas.app.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.Qanvas;
import org.qanvas.edit.Links;
import org.qanvas.edit.Regions;
import org.qanvas.edit.Renames;
import org.qanvas.edit.StationFragments;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Junction;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.model.WhenFull;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.SolutionDetails;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.StationResult;

/** What a drawing says about models that have no product form. */
class NotationTest {
    private static final String QUORUM = """
        "stations": [{"name": "Split", "kind": "fork"}, {"name": "Inner", "kind": "fork"}, {"name": "Replica", "kind": "delay"},
          {"name": "Both", "kind": "join"}, {"name": "Merge", "kind": "join", "needed": "quorum"}],
          "parameters": {"quorum": 3},
        "chains": [{"name": "jobs", "arrivalRate": 0.5, "entry": {"Split": 1},
          "service": {"Split": 0, "Inner": 0, "Replica": 1, "Both": 0, "Merge": 0},
          "routing": {"Split": {"Inner": 5}, "Inner": {"Replica": 2}, "Replica": {"Both": 1}, "Both": {"Merge": 1}}}]
        """;
    private static final String BALANCED = """
        "stations": [{"name": "Balancer", "kind": "router"}, {"name": "A", "kind": "queue", "discipline": "fcfs", "capacity": 1},
          {"name": "B", "kind": "queue", "discipline": "fcfs", "capacity": 1}],
        "chains": [{"name": "jobs", "arrivalRate": 2, "entry": {"Balancer": 1}, "service": {"Balancer": 0, "A": 1, "B": 1},
          "routing": {"Balancer": {"A": 0.9, "B": 0.1}}, "dispatch": {"Balancer": "%s"}}]
        """;
    private static final String SWITCHING = """
        "stations": [{"name": "Web", "kind": "delay"}, {"name": "Search", "kind": "delay"}, {"name": "Pay", "kind": "delay"}],
        "chains": [{"name": "browse", "arrivalRate": 2, "entry": {"Web": 1}, "service": {"Web": 1, "Search": 1},
            "routing": {"Web": {"Search": 1}}, "becomes": {"Web": {"buy": %s}}},
          {"name": "buy", "arrivalRate": 0, "service": {"Web": 1, "Pay": 1}, "routing": {"Web": {"Pay": 1}}}]
        """;

    private static Model model(String fields) {
        return ModelFiles.read(("{\"format\": 2, " + fields + "}").getBytes(UTF_8), "test")
                .model();
    }

    private static List<String> described(Diagram diagram, String station) {
        return diagram.describe(diagram.model().station(station).orElseThrow());
    }

    private static RouteArrow leg(Diagram diagram, String from, String to) {
        return diagram.arrows().stream()
                .map(Diagram.Arrow::leg)
                .filter(leg -> leg.link().equals(new Routing.Link(from, to)))
                .findFirst()
                .orElseThrow();
    }

    private static DiagramResults results(Model model) {
        return DiagramResults.of(
                Network.of(model), Qanvas.solve(model, SolveOptions.DEFAULT.withPrecision(0.05)), false);
    }

    @Test
    void aJoinCountsTheTasksOfItsOwnFork() {
        Diagram diagram = new Diagram(model(QUORUM));
        assertThat(described(diagram, "Merge")).containsExactly("3 of 5");
        assertThat(described(diagram, "Both")).containsExactly("all 2");
        assertThat(leg(diagram, "Split", "Inner").label()).isEqualTo("×5");
        assertThat(new LinkFlows(results(diagram.model())).of(leg(diagram, "Inner", "Replica")))
                .isCloseTo(5, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"round-robin, round robin, in turn", "shortest-queue, shortest queue, shortest"})
    void aRuleTakesThePlaceOfProbabilitiesInLabelsAndFlows(String rule, String onCard, String onLink) {
        Diagram diagram = new Diagram(model(BALANCED.formatted(rule)));
        assertThat(described(diagram, "Balancer")).containsExactly(onCard);
        assertThat(leg(diagram, "Balancer", "B").label()).isEqualTo(onLink);
        assertThat(results(diagram.model()).obstacles()).isEmpty();
        DiagramResults results = DiagramResults.of(
                Network.of(diagram.model()),
                Qanvas.solve(
                        diagram.model(),
                        SolveOptions.DEFAULT.withSolver("simulation").withPrecision(0.05)),
                false);
        assertThat(new LinkFlows(results).of(leg(diagram, "Balancer", "B"))).isCloseTo(1, within(0.1));
        assertThat(CardFigure.loss(results, Figure.ofStation("A", Figure.DROP_PROBABILITY)))
                .hasValueSatisfying(loss -> assertThat(loss.text()).matches("≈\\d\\d%"));
        assertThat(results.obstaclesAt(Element.station("A")))
                .extracting(Obstacle::kind)
                .containsExactly(Obstacle.Kind.FINITE_CAPACITY);
    }

    @Test
    void aChainThatIsOnlySwitchedIntoHasNoSource() {
        Diagram diagram = new Diagram(model(SWITCHING.formatted("0.25")));
        assertThat(diagram.gates())
                .filteredOn(Gate::source)
                .extracting(Gate::chain)
                .containsExactly("browse");
        assertThat(leg(diagram, "Web", "Search").changes()).containsExactly("25 % become buy");
        LinkFlows flows = new LinkFlows(results(diagram.model()));
        assertThat(flows.of(leg(diagram, "Web", "Search"))).isCloseTo(1.5, within(1e-9));
        assertThat(flows.of(leg(diagram, "Web", "Pay"))).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void jobsThatAllChangeTheirChainDoNotGoToItsSink() {
        Model model = model(SWITCHING.formatted("1"));
        Diagram diagram = new Diagram(StationFragments.without(model, List.of("Search")));
        assertThat(diagram.gates())
                .extracting(Gate::chain, Gate::source)
                .containsExactly(tuple("browse", true), tuple("buy", false));
        assertThat(described(diagram, "Web")).containsExactly("browse: all become buy");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "drop | \"arrivalRate\": 1 | K = 2 · drops | K = 2 · drops",
                "block | \"arrivalRate\": 1 | K = 2 · blocks, drops | K = 2 · blocks",
                "drop | \"population\": 3 | K = 2 · blocks | K = 2 · blocks"
            })
    void aLimitSaysWhatReallyBecomesOfItsJobs(String whenFull, String size, String first, String second) {
        String limit = "\"kind\": \"queue\", \"capacity\": 2, \"whenFull\": \"" + whenFull + "\"";
        Diagram diagram = new Diagram(model("""
            "stations": [{"name": "A", %s}, {"name": "B", %s}, {"name": "Plain", "kind": "queue"}],
            "chains": [{"name": "jobs", %s, "service": {"A": 1, "B": 1}}]
            """.formatted(limit, limit, size)));
        assertThat(described(diagram, "A")).containsExactly("PS", first);
        assertThat(described(diagram, "B")).containsExactly("PS", second);
        assertThat(described(diagram, "Plain")).isEmpty();
    }

    @Test
    void visitsAreDrawnInTheirOrderWhereThatMatters() {
        List<String> order = List.of("0", "3", "1", "4", "2");
        Model plain = Model.named("m")
                .withStations(IntStream.range(0, 5)
                        .mapToObj(k -> Station.queue("" + k).withPosition(new Position(300.0 * k, 0)))
                        .toList())
                .with(order.stream().reduce(Chain.closed("x", 3), Links::visiting, (a, b) -> b));
        Diagram diagram = new Diagram(Regions.with(plain, Regions.around(plain, List.of("1", "3"))));
        assertThat(diagram.arrows())
                .extracting(arrow -> arrow.leg().link().from())
                .isEqualTo(order);
        assertThat(Legend.notes(diagram, DiagramResults.NONE))
                .singleElement()
                .asString()
                .contains("in the order in which");
        assertThat(diagram.regions().get(0).parts())
                .extracting(RegionShape.Part::text)
                .containsExactly("Region (part 1 of 2) · at most 10 · waits", "Region (part 2 of 2)");
    }

    @ParameterizedTest
    @CsvSource({"1.23456, 0.3, ≈1.2, true", "1.23456, 0.00001, ≈1.23, true", "57.8, 4, ≈58, true", "2, 0, 2, false"})
    void aSimulatedFigureHasNoMoreDigitsThanItsIntervalOrACardAllows(
            double jobs, double margin, String text, boolean simulated) {
        SolutionDetails details = SolutionDetails.NONE.withIntervals(
                Map.of(Figure.ofStation("A", Figure.QUEUE_LENGTH), new Interval(jobs - margin, jobs + margin)));
        assertThat(CardFigure.jobs(
                        estimates(details, List.of()),
                        "A",
                        new StationResult(jobs, 1, 0.5, Map.of(), Optional.empty())))
                .isEqualTo(new CardFigure(text, simulated));
    }

    private static DiagramResults estimates(SolutionDetails details, List<String> bottlenecks) {
        return new DiagramResults(Model.named("m"), Map.of(), Map.of(), bottlenecks, details, List.of(), false, false);
    }

    @ParameterizedTest
    @CsvSource({"A B, A, A", "A, A B, A", "A, B, B"})
    void aBottleneckDoesNotComeBackWhileEstimatesTighten(String earlier, String next, String shown) {
        Function<String, DiagramResults> marking = names -> estimates(SolutionDetails.NONE, List.of(names.split(" ")));
        assertThat(marking.apply(next).following(marking.apply(earlier)).bottlenecks())
                .containsExactly(shown);
    }

    @Test
    void theSvgKeepsNamesAsTextAndAJunctionsCardFirst(@TempDir Path folder) throws Exception {
        String odd = "<b a=\"1\">&'";
        Model model = Renames.rename(model(SWITCHING.formatted("0.25")), Element.chain("buy"), odd)
                .with(Station.junction(odd, Junction.ROUTER));
        Diagram diagram = new Diagram(
                Regions.with(model, new CapacityRegion(odd, List.of("Pay"), Quantity.of(6), WhenFull.WAIT)));
        Path file = folder.resolve("network.svg");
        PictureFiles.write(new DiagramPainter(diagram, DiagramResults.NONE).picture(Theme.LIGHT), file);
        org.w3c.dom.Document svg =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        javax.xml.xpath.XPath path =
                javax.xml.xpath.XPathFactory.newDefaultInstance().newXPath();
        assertThat(path.evaluate("//g[@class='region']/@data-name", svg)).isEqualTo(odd);
        assertThat(path.evaluate("//g[@class='region-label']//text", svg)).isEqualTo(odd + " · at most 6 · waits");
        assertThat(path.evaluate("//g[@class='label']//text", svg)).startsWith("25 % become <b");
        assertThat(path.evaluate("count(//b)", svg)).isEqualTo("0");
        assertThat(Double.parseDouble(path.evaluate("((//g[@class='station'])[4]//rect)[1]/@width", svg)))
                .isEqualTo(diagram.cards().get(odd).getWidth());
    }
}
