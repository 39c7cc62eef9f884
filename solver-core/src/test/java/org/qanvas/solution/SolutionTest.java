package org.qanvas.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;

class SolutionTest {
    private static final ChainResult WEB = new ChainResult(2, OptionalDouble.of(1), OptionalDouble.of(0.5));
    private static final VisitResult VISIT = new VisitResult(1, 2, OptionalDouble.of(0.5), OptionalDouble.of(0.5));

    private final Map<String, VisitResult> visits = new HashMap<>(Map.of("web", VISIT));
    private final StationResult cpu = new StationResult(1, 2, 0.5, visits, Optional.empty());
    private final Map<String, Interval> intervals = new HashMap<>(Map.of("web", new Interval(1, 3)));
    private final Confidence confidence = new Confidence(2, new Interval(0, 1), intervals);
    private final Map<String, ChainResult> chains = new HashMap<>(Map.of("web", WEB));
    private final Map<String, StationResult> stations = new HashMap<>(Map.of("CPU", cpu));
    private final Map<String, Double> figures = new HashMap<>(Map.of("busy", 0.5));
    private final List<String> notes = new ArrayList<>(List.of("A note."));
    private final Solution solution = new Solution(
            "mva",
            true,
            0,
            OptionalDouble.empty(),
            chains,
            stations,
            figures,
            Optional.empty(),
            Optional.empty(),
            Optional.of(confidence),
            figures,
            notes);

    @Test
    void findsResultsByName() {
        assertThat(solution.chain("web")).isEqualTo(WEB);
        assertThat(solution.station("CPU")).isEqualTo(cpu);
        assertThat(solution.measure("busy")).isEqualTo(0.5);
    }

    @Test
    void anUnknownNameGetsASuggestion() {
        assertThatThrownBy(() -> solution.station("cpu"))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessage("There is no result for 'cpu'. Did you mean 'CPU'?");
        assertThatThrownBy(() -> solution.chain("CPU")).isInstanceOf(NoSuchElementException.class);
        assertThatThrownBy(() -> solution.measure("web")).isInstanceOf(NoSuchElementException.class);
    }

    @Test
    void theOldConstructorGivesNoDetails() {
        assertThat(solution.details()).isEqualTo(SolutionDetails.NONE);
    }

    @Test
    void itAndItsPartsKeepCopiesThatNobodyCanChange() {
        List.of(visits, intervals, chains, stations, figures).forEach(Map::clear);
        notes.clear();
        List<Map<String, ?>> maps = List.of(
                cpu.chains(),
                confidence.throughputs(),
                solution.chains(),
                solution.stations(),
                solution.measures(),
                solution.diagnostics());
        assertThat(maps).allSatisfy(map -> assertThat(map).hasSize(1).isUnmodifiable());
        assertThat(solution.notes()).containsExactly("A note.").isUnmodifiable();
    }

    @Test
    void detailsAreValuesWithTheirOwnCopy() {
        Note note = new Note(Cause.SOLVER_CHOICE, Element.MODEL, "A note.");
        List<Note> typed = new ArrayList<>(List.of(note));
        SolutionDetails details = SolutionDetails.NONE.withNotes(typed);
        typed.clear();
        SolutionDetails same = SolutionDetails.NONE.withNotes(List.of(note));
        assertThat(details).isEqualTo(same).hasSameHashCodeAs(same).isNotEqualTo(SolutionDetails.NONE);
        assertThat(details.notes()).containsExactly(note).isUnmodifiable();
    }
}
