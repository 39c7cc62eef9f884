package org.qanvas.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.Fixtures;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.Selection;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Problem;
import org.qanvas.model.Station;

class StatusViewModelTest {
    private final SolveStatus solved = Fixtures.statusOf(Samples.model("central-server.json"));
    private final List<Problem> problems = List.of(
            Problem.of(Cause.INCOMPLETE, Element.station("A"), "First."),
            Problem.of(Cause.INCOMPLETE, Element.chain("b"), "Second."));
    private final SolveStatus invalid = new SolveStatus(SolveStatus.State.INVALID, solved.answer(), problems, "");

    @Test
    void saysHowCurrentResultsWereMade() {
        StatusViewModel bar = new StatusViewModel(solved, "");
        assertThat(bar.message()).isEmpty();
        assertThat(bar.summary())
                .startsWith(solved.answer().orElseThrow().solution().solver() + " · exact · ");
        assertThat(bar.isAsAsked()).isTrue();
        assertThat(bar.faultyElement()).isEmpty();
    }

    @Test
    void countsTheNumbersThatNobodyTyped() {
        Document document = Fixtures.opened(Model.named("m").with(Station.queue("Q")));
        new Editor(document).addChain(PaletteItem.CLOSED_CHAIN, List.of("Q"));
        assertThat(new StatusViewModel(Fixtures.statusOf(document.model()), "").summary())
                .startsWith("1 placeholder · ");
    }

    @Test
    void showsTheFirstProblemAndCountsTheRest() {
        StatusViewModel bar = new StatusViewModel(invalid, "");
        assertThat(bar.message()).isEqualTo("Station 'A': First. (and 1 more)");
        assertThat(bar.severity()).isEqualTo(StatusViewModel.Severity.ERROR);
        assertThat(bar.faultyElement()).contains(Selection.ofStations(List.of("A")));
        assertThat(bar.summary()).isEqualTo("Results are out of date");
        assertThat(bar.isAsAsked()).isFalse();
        assertThat(bar.notes()).isEmpty();
    }

    @Test
    void aNoticeHidesTheProblemsAndTakesOneLine() {
        StatusViewModel bar = new StatusViewModel(invalid, "Two\nlines");
        assertThat(bar.message()).isEqualTo("Two lines");
        assertThat(bar.severity()).isEqualTo(StatusViewModel.Severity.NEWS);
    }
}
