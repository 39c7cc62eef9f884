package org.qanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qanvas.analysis.StateGraph;
import org.qanvas.app.routing.Boxes;
import org.qanvas.io.ModelFiles;
import org.qanvas.method.Run;
import org.qanvas.network.Network;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.SolveOptions;

class StatePictureTest {
    private static final String QUEUE = "{name: 'Z', kind: 'delay'}, {name: 'Q', kind: 'queue'}";

    @TempDir
    static Path folder;

    private static StateGraph graph(String model) throws IOException {
        Path file = Files.writeString(folder.resolve("model.json"), model);
        return StateGraph.of(Network.of(ModelFiles.read(file).model()), new Run(SolveOptions.DEFAULT, Monitor.NONE));
    }

    @Test
    void aLongChainWindsOnInRows() throws IOException {
        StateGraph graph =
                graph("{stations: [" + QUEUE + "], chains: [{name: 'c', population: 39, service: {Z: 9, Q: 1}}]}");

        assertThat(readable(graph).arrows()).hasSize(78);
        assertThat(crossings(readable(graph))).isZero();
        assertThat(StatePicture.of(graph, Theme.LIGHT).width()).isLessThan(1220);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{stations: [" + QUEUE
                        + ", {name: 'R'}], chains: [{name: 'c', population: 7, service: {Z: 3, Q: 1, R: 2}}]}",
                "{stations: [" + QUEUE
                        + "], chains: [{name: 'c', population: 4, service: {Z: 3, Q: 1}}, {name: 'd', population: 7, service: {Z: 1, Q: 1e5}}]}",
                "{stations: [" + QUEUE
                        + "], chains: [{name: 'c', population: 1, service: {Z: 3, Q: 1}}, {name: 'd', population: 19, service: {Z: 1, Q: 2}}]}"
            })
    void aLatticeHasNoCrossings(String model) throws IOException {
        assertThat(crossings(readable(graph(model)))).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{stations: [{name: 'Q', discipline: 'fcfs', capacity: 13}], chains: [{name: 'c', arrivalRate: 1, service: {Q: 1}, shapes: {Q: {kind: 'erlang', phases: 3}}}]}",
                "{stations: [{name: 'Q', discipline: 'fcfs', servers: 2}], chains: [{name: 'c', arrivalRate: 1, service: {Q: 1}, shapes: {Q: {kind: 'hyperexponential', scv: 4}}}]}",
                "{stations: [{name: 'G', role: 'group', chain: 'g', active: 2}, {name: 'H', role: 'group', chain: 'h', active: 3}, {name: 'R', role: 'repair', discipline: 'fcfs'}], chains: [{name: 'g', population: 2, service: {G: 1e4, R: 1}}, {name: 'h', population: 3, service: {H: 300, R: 8}}]}"
            })
    void phasesAndOrdersInLineAreReadable(String model) throws IOException {
        assertThat(readable(graph(model)).boxes()).hasSizeGreaterThan(10);
    }

    /** These have what few models do: arrows that skip levels, and arrows round the states of a level. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void anyGraphIsReadable(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(1, 41);
        int inLevel = 1 + seed % 6;
        List<StateGraph.State> states = IntStream.range(0, size)
                .mapToObj(i ->
                        new StateGraph.State(List.of(i), "phase 2, ".repeat(seed % 4), 1.0 / size, false, i / inLevel))
                .toList();
        List<StateGraph.Transition> transitions = new ArrayList<>();
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int apart = Math.abs(from / inLevel - to / inLevel);
                if (from != to && random.nextDouble() < (apart <= 1 ? 0.8 / inLevel : apart <= 3 ? 0.02 : 0)) {
                    transitions.add(new StateGraph.Transition(from, to, 0, Math.exp(random.nextDouble(-20, 20))));
                }
            }
        }

        assertThat(readable(new StateGraph(List.of(), List.of("c"), states, transitions, false, ""))
                        .boxes())
                .hasSize(size);
    }

    /** Nothing overlaps, each arrow joins its states, and it runs through its own rate but under no other, nor under a state. */
    private static StatePicture readable(StateGraph graph) {
        StatePicture picture = new StatePicture(graph);
        List<Rectangle2D> boxes = picture.boxes();
        List<Rectangle2D> all = Stream.concat(
                        boxes.stream(), picture.arrows().stream().map(StateLayout.Arrow::rate))
                .toList();
        for (Rectangle2D box : all) {
            assertThat(all.stream().filter(box::intersects).count())
                    .as("what lies on %s", box)
                    .isOne();
        }
        List<Rectangle2D> insides =
                all.stream().map(box -> Boxes.grown(box, -0.5)).toList();
        for (int i = 0; i < picture.arrows().size(); i++) {
            List<Point2D> line = picture.arrows().get(i).line();
            List<Line2D> parts = parts(picture.arrows().get(i));
            StateGraph.Transition transition = graph.transitions().get(i);
            assertThat(Boxes.grown(boxes.get(transition.from()), 0.5).contains(line.get(0)))
                    .isTrue();
            assertThat(Boxes.grown(boxes.get(transition.to()), 0.5).contains(line.get(line.size() - 1)))
                    .isTrue();
            assertThat(IntStream.range(0, all.size()).filter(box -> touches(parts, insides.get(box))))
                    .as("what %s passes under", transition)
                    .containsExactly(boxes.size() + i);
        }
        return picture;
    }

    private static boolean touches(List<Line2D> parts, Rectangle2D box) {
        for (Line2D part : parts) {
            if (box.intersectsLine(part)) {
                return true;
            }
        }
        return false;
    }

    private static List<Line2D> parts(StateLayout.Arrow arrow) {
        return IntStream.range(1, arrow.line().size())
                .<Line2D>mapToObj(i ->
                        new Line2D.Double(arrow.line().get(i - 1), arrow.line().get(i)))
                .filter(part -> part.getP1().distance(part.getP2()) > 0)
                .toList();
    }

    private static int crossings(StatePicture picture) {
        List<Line2D> earlier = new ArrayList<>();
        int crossings = 0;
        for (StateLayout.Arrow arrow : picture.arrows()) {
            for (Line2D part : parts(arrow)) {
                for (Line2D other : earlier) {
                    crossings += part.intersectsLine(other) ? 1 : 0;
                }
            }
            earlier.addAll(parts(arrow));
        }
        return crossings;
    }
}
