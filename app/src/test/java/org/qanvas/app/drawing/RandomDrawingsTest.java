package org.qanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.app.document.Room;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

class RandomDrawingsTest {
    /** Each seed is also the number of stations. */
    static IntStream seeds() {
        return IntStream.of(3, 4, 6, 9, 13, 18, 25, 32, 40, 50, 60);
    }

    private static void assertHasAllLinks(Diagram diagram) {
        assertThat(diagram.arrows())
                .extracting(Diagram.Arrow::leg)
                .containsExactlyInAnyOrderElementsOf(diagram.model().chains().stream()
                        .flatMap(chain -> RouteArrow.links(chain, new JunctionRoutes(diagram.model())).stream())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLayoutKeepsEveryLinkAndLabelClear(int seed) {
        Diagram diagram = new Diagram(RandomDrawings.layered(seed, seed));
        assertHasAllLinks(diagram);
        DrawingRules.check(diagram);
        assertThat(DrawingRules.falseJunctions(diagram)).isEmpty();
        assertThat(diagram.channels()).noneMatch(Channel::lacksItsLabel);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void linksGoRoundCardsThatWerePlacedByHand(int seed) {
        Diagram diagram = new Diagram(RandomDrawings.scattered(seed, RandomDrawings.layered(seed + 100L, seed)));
        assertHasAllLinks(diagram);
        DrawingRules.check(diagram);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void andRoundACardThatIsBeingDragged(int seed) {
        Random random = new Random(seed);
        Diagram diagram = new Diagram(RandomDrawings.layered(seed + 200L, seed));
        for (int move = 0; move < 4; move++) {
            Model model = diagram.model();
            Rectangle2D area = diagram.bounds();
            Station station = model.stations().get(random.nextInt(seed));
            Model dragged = model.with(station.withPosition(
                    AutoLayout.snapped(area.getWidth() * random.nextDouble(), area.getHeight() * random.nextDouble())));
            diagram = diagram.adapted(
                    Room.settled(dragged, List.of(station.name())), DiagramOptions.DEFAULT.withFlow(seed % 2 == 0));
            DrawingRules.check(diagram);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 9, 16})
    void junctionsAndRegionsKeepTheRulesToo(int seed) {
        Model model = RandomDrawings.general(seed, seed);
        Diagram diagram = new Diagram(model);
        assertHasAllLinks(diagram);
        DrawingRules.check(diagram);
        DrawingRules.checkRegionLabels(diagram);
        assertThat(diagram.regions()).allMatch(shape -> shape.parts().size() == 1);
        assertThat(diagram.channels()).noneMatch(Channel::lacksItsLabel);
        assertThat(new DrawingKey(diagram, DiagramResults.NONE).missingTraits()).isEmpty();
        DrawingRules.check(new Diagram(RandomDrawings.scattered(seed, model)));
    }
}
