package org.qanvas.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.qanvas.Qanvas;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.solution.Note;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.testing.Cases;
import org.qanvas.testing.RandomModels;

/** Problems, notes and refusals say what they are about without their sentences being read. */
class CausesTest {
    private static final Element CHAIN = Element.chain("c");
    private static final Element DISK = Element.station("Disk");

    /** A delay and a queue, with further fields for the queue and all fields but the name for the one chain. */
    private static Model model(String disk, String chain) {
        return Cases.parse("{stations: [{name: 'Think', kind: 'delay'}, {name: 'Disk', %s}], chains: [{name: 'c', %s}]}"
                .formatted(disk, chain));
    }

    private static Model closed(String disk) {
        return model(disk, "population: 5, service: {Think: 1, Disk: 1}");
    }

    static Stream<Arguments> problems() {
        String served = "population: 1, service: {Think: 1, Disk: 1}, ";
        return Stream.of(
                Arguments.of(closed("servers: 2, rates: [1]"), Cause.CONFLICT, DISK, List.of()),
                Arguments.of(closed("servers: 1.5"), Cause.OUT_OF_RANGE, DISK, List.of()),
                Arguments.of(closed("rates: 'n +'"), Cause.BAD_FORMULA, DISK, List.of()),
                Arguments.of(model("", "arrivalRate: 2, service: {Disk: 1}"), Cause.OVERLOAD, DISK, List.of()),
                Arguments.of(model("", "population: 1"), Cause.INCOMPLETE, CHAIN, List.of()),
                Arguments.of(model("", "population: 1, service: {Tape: 1}"), Cause.UNKNOWN_NAME, CHAIN, List.of()),
                Arguments.of(model("", "population: 1, service: {Disk: -1}"), Cause.OUT_OF_RANGE, CHAIN, List.of(DISK)),
                Arguments.of(model("", served + "visits: {Disk: 'x'}"), Cause.BAD_FORMULA, CHAIN, List.of(DISK)),
                Arguments.of(
                        model("", served + "routing: {Think: {Disk: 1}}"), Cause.BROKEN_ROUTE, CHAIN, List.of(DISK)),
                Arguments.of(
                        model("", served + "routing: {Think: {Disk: 1}, Disk: {Disk: 1}}"),
                        Cause.BROKEN_ROUTE,
                        CHAIN,
                        List.of(Element.station("Think"), DISK)),
                // The message quotes 'Disk', but as a parameter that doesn't exist.
                Arguments.of(
                        model("", "population: 'Disk', service: {Think: 1}"), Cause.BAD_FORMULA, CHAIN, List.of()));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aProblemHasItsCauseAndItsElements(Model model, Cause cause, Element element, List<Element> related) {
        assertThatExceptionOfType(ModelException.class)
                .isThrownBy(() -> Qanvas.solve(model))
                .satisfies(fault -> assertThat(fault.problems()).singleElement().satisfies(problem -> {
                    assertThat(problem.details().cause()).isEqualTo(cause);
                    assertThat(problem.element()).isEqualTo(element);
                    assertThat(problem.details().related()).containsExactlyInAnyOrderElementsOf(related);
                }));
    }

    static Stream<Arguments> refusals() {
        SolveOptions options = SolveOptions.DEFAULT;
        Model open = model("", "arrivalRate: 0.5, service: {Disk: 1}");
        return Stream.of(
                Arguments.of(closed("servers: 2"), options.withSolver("recal"), Cause.UNSUPPORTED, DISK),
                Arguments.of(open, options.withJoint(SolveOptions.Joint.AGGREGATE, List.of()), Cause.UNSUPPORTED, DISK),
                Arguments.of(
                        open.withMeasures(Map.of("steep", "3 ^ n(Disk)")),
                        options,
                        Cause.IMPRECISE,
                        new Element(Element.Type.MEASURE, "steep")),
                Arguments.of(Cases.model("small/thrashing"), options.withSolver("mva"), Cause.IMPRECISE, Element.MODEL),
                Arguments.of(
                        Cases.model("large/18x30-fixed"), options.withSolver("mva"), Cause.TOO_LARGE, Element.MODEL));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void aRefusalKeepsItsCauseAndElementThroughTheEngine(
            Model model, SolveOptions options, Cause cause, Element element) {
        assertThatExceptionOfType(SolverRefusal.class)
                .isThrownBy(() -> Qanvas.solve(model, options))
                .returns(cause, SolverRefusal::cause)
                .returns(element, SolverRefusal::element);
    }

    @Test
    void aMissingFailureFrequencyPointsAtTheChainThatLacksARouting() {
        Solution solution = Qanvas.solve(RandomModels.dense(3, 1, 2).withSystemUp("n(Q0) < 2"));
        List<Note> notes = solution.details().notes();

        assertThat(notes)
                .extracting(Note::cause, Note::element)
                .containsExactly(
                        tuple(Cause.SOLVER_CHOICE, Element.MODEL),
                        tuple(Cause.NO_FAILURE_FREQUENCY, Element.chain("c0")));
        assertThat(solution.notes())
                .containsExactly(notes.get(0).text(), notes.get(1).text());
    }
}
