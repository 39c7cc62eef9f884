package org.qanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.Qanvas;
import org.qanvas.app.routing.Polyline;
import org.qanvas.app.shell.Samples;
import org.qanvas.edit.Links;
import org.qanvas.model.Annotation;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Position;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;

class DiagramTest {
    static List<String> samples() {
        return Samples.byTopic().values().stream().flatMap(List::stream).toList();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void nothingOverlapsAsShippedOrLaidOutAnew(String file) {
        for (Model model : List.of(Samples.model(file), AutoLayout.arrange(Samples.model(file)))) {
            Diagram diagram = new Diagram(model);
            DrawingRules.check(diagram);
            DrawingRules.checkRegionLabels(diagram);
            assertThat(DrawingRules.falseJunctions(diagram)).isEmpty();
            assertThat(new DrawingKey(diagram, DiagramResults.NONE).missingTraits())
                    .isEmpty();
            assertThat(diagram.channels()).noneMatch(Channel::lacksItsLabel);
        }
    }

    private static Model row(String... names) {
        return Model.named("m")
                .withStations(IntStream.range(0, names.length)
                        .mapToObj(k -> Station.queue(names[k]).withPosition(new Position(300.0 * k, 0)))
                        .toList());
    }

    private static Chain ring(String name, String... stations) {
        Chain chain = Chain.closed(name, 1);
        for (int k = 0; k < stations.length; k++) {
            chain = Links.add(chain, new Routing.Link(stations[k], stations[(k + 1) % stations.length]));
        }
        return chain;
    }

    @Test
    void chainsShareAChannelAndAHiddenOneLeavesIt() {
        Model model = row("A", "B", "C").with(ring("x", "A", "B", "C")).with(ring("y", "A", "B", "C"));
        Diagram diagram = new Diagram(model);
        assertThat(diagram.channels())
                .hasSize(3)
                .allMatch(channel -> channel.arrows().size() == 2);
        Diagram hidden = diagram.adapted(model, DiagramOptions.DEFAULT.withHidden("x", true));
        assertThat(hidden.arrows()).hasSize(3).allMatch(arrow -> arrow.colour() == 1);
        assertThat(Legend.notes(hidden, DiagramResults.NONE))
                .containsExactly("Not drawn, but counted in the results: x.");
    }

    @Test
    void aReturnPathGoesRoundTheOutside() {
        Model model = row("A", "B", "C", "D")
                .with(Station.queue("Above").withPosition(new Position(450, -140)))
                .with(Station.queue("Below").withPosition(new Position(450, 140)))
                .with(ring("x", "A", "B", "C", "D"));
        Polyline back = new Diagram(model).arrows().get(3).line();
        assertThat(back.touches(new Rectangle2D.Double(380, -180, 140, 360))).isFalse();
    }

    @Test
    void aChainGivenByVisitsTakesAShortWayWhateverItsOrder() {
        Chain chain = Stream.of("A", "D", "B", "E", "C").reduce(Chain.open("x", 0.1), Links::visiting, (a, b) -> b);
        Diagram diagram = new Diagram(row("A", "B", "C", "D", "E").with(chain));
        assertThat(diagram.arrows()).allMatch(arrow -> arrow.line().length() < 700);
        assertThat(Legend.notes(diagram, DiagramResults.NONE))
                .singleElement()
                .asString()
                .startsWith("Dashes join");
    }

    @Test
    void manyChainsGivenByVisitsGetMarksInPlaceOfATangle() {
        Model model = row(IntStream.range(0, 12).mapToObj(k -> "S" + k).toArray(String[]::new));
        for (int step = 1; step <= 4; step++) {
            model = model.with(IntStream.iterate(0, k -> k < 12, after(step))
                    .mapToObj(k -> "S" + k)
                    .reduce(Chain.closed("c" + step, 1), Links::visiting, (a, b) -> b));
        }
        Diagram diagram = new Diagram(model);
        assertThat(diagram.arrows()).isEmpty();
        assertThat(diagram.markedChains()).hasSize(4);
    }

    private static IntUnaryOperator after(int step) {
        return k -> k + step;
    }

    @Test
    void cardsFitTheirNamesWhereThereIsRoom() {
        Model model = row("DB", "Recommendation engine of the European shop");
        Rectangle2D card =
                new Diagram(model).cards().get(model.stations().get(1).name());
        assertThat(TextLines.of(
                                model.stations().get(1).name(),
                                CardSizes.NAME,
                                card.getWidth() - 2 * CardSizes.PADDING,
                                1 + (int) ((card.getHeight() - Diagram.CARD_HEIGHT) / CardSizes.EXTRA_LINE))
                        .isWhole())
                .isTrue();
        DrawingRules.check(new Diagram(model.with(model.stations().get(0).withPosition(new Position(150, 0)))));
    }

    @Test
    void flowIsThroughputTimesProbability() {
        Model model = Samples.model("central-server.json");
        Solution solution = Qanvas.solve(model);
        LinkFlows flows = new LinkFlows(DiagramResults.of(Network.of(model), solution, false));
        assertThat(flows.of(new RouteArrow(
                        "requests", new Routing.Link("CPU", "Slow disk"), RouteArrow.Kind.CHANCE, "", List.of())))
                .isCloseTo(solution.station("Slow disk").throughput(), within(1e-12));
    }

    @Test
    void aNewLayoutKeepsStationsInTheirFramesAndOthersOut() {
        Model model = row("A", "B", "C", "D")
                .with(Station.queue("E").withPosition(new Position(0, 300)))
                .with(Links.add(
                        Links.add(ring("x", "A", "B", "C", "D"), new Routing.Link("A", "E")),
                        new Routing.Link("E", "D")));
        Annotation frame = Frames.around("Middle", new Rectangle2D.Double(230, -40, 440, 80));
        Model tidy = AutoLayout.arrange(model.withDetails(model.details()
                .withAnnotations(List.of(frame, new Annotation(false, "Note", new Position(100, 100), 200, 60)))));
        assertThat(Frames.stationsIn(tidy, tidy.details().annotations().get(0))).containsExactly("B", "C");
        DrawingRules.check(new Diagram(tidy));
    }

    @Test
    void stationsAsFarApartAsAFileAllowsAreLinked() {
        Model model = row("A", "B")
                .with(Station.queue("C").withPosition(new Position(1e6, -1e6)))
                .with(ring("x", "A", "B", "C"));
        Diagram diagram = new Diagram(model);
        assertThat(diagram.arrows()).hasSize(3);
        DrawingRules.check(diagram);
    }

    @Test
    void theSvgHasNamedGroupsAndKeepsNamesAsText(@TempDir Path folder) throws Exception {
        String odd = "<b a=\"1\">&'";
        Model model = row("A", odd).with(ring("x", "A", odd));
        Station stacked = model.stations().get(0);
        Diagram diagram =
                new Diagram(model.with(stacked.withDetails(stacked.details().withCopies(Quantity.of(3)))));
        Path file = folder.resolve("network.svg");
        PictureFiles.write(new DiagramPainter(diagram, DiagramResults.NONE).picture(Theme.LIGHT), file);
        org.w3c.dom.Document svg =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
        javax.xml.xpath.XPath path =
                javax.xml.xpath.XPathFactory.newDefaultInstance().newXPath();
        assertThat(path.evaluate("(//g[@class='station'])[2]/@data-name", svg)).isEqualTo(odd);
        assertThat(path.evaluate("(//g[@class='station' and @data-name='A']//rect)[1]/@x", svg))
                .isEqualTo("-70");
        assertThat(path.evaluate("//g[@class='link' and @data-from='A']/@data-to", svg))
                .isEqualTo(odd);
        assertThat(path.evaluate("(//g[@class='link' and @data-from='A']//path)[1]/@d", svg))
                .startsWith("M70 0 L");
    }
}
