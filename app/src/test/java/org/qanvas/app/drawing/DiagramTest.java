package org.qanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.app.shell.Samples;
import org.qanvas.model.Model;

class DiagramTest {
    static List<String> samples() {
        return Samples.byTopic().values().stream().flatMap(List::stream).toList();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void nothingOverlapsAsShippedOrLaidOutAnew(String file) {
        for (Model model : List.of(Samples.model(file), AutoLayout.arrange(Samples.model(file)))) {
            Diagram diagram = new Diagram(model);
            List<Rectangle2D> boxes = Stream.of(
                            diagram.cards().values().stream(),
                            diagram.gates().stream().map(Diagram.Gate::box),
                            diagram.arrows().stream()
                                    .flatMap(arrow -> arrow.label().stream())
                                    .map(Router.Label::box))
                    .flatMap(own -> own)
                    .toList();
            List<Point2D> ends = diagram.arrows().stream()
                    .flatMap(arrow ->
                            Stream.of(arrow.curve().start(), arrow.curve().end()))
                    .toList();
            ends.forEach(end -> assertThat(ends)
                    .filteredOn(other -> other.distance(end) < 6)
                    .hasSize(1));
            boxes.forEach(box -> assertThat(boxes).filteredOn(box::intersects).hasSize(1));
            assertThat(diagram.arrows())
                    .allMatch(
                            arrow -> arrow.label().isPresent()
                                    || arrow.leg().label().isEmpty(),
                            "keeps its label");
            diagram.arrows()
                    .forEach(arrow -> diagram.cards()
                            .values()
                            .forEach(card -> assertThat(arrow.curve().touches(Pen.grown(card, -4)))
                                    .as("%s", arrow.leg())
                                    .isFalse()));
        }
    }
}
