package org.qanvas.app.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qanvas.app.SimulatedTest;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.CapacityRegion;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;
import org.qanvas.model.WhenFull;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Monitor;

class SimulatedSolvingTest extends SimulatedTest {
    private final SolveService service = workspace.solving();

    @Test
    void onlyCheapViewsFollowTheEarlyEstimatesAndStopKeepsTheLast() throws InterruptedException {
        open(smallDesk());
        Counting costly = shown(new Counting(workspace));
        settle();
        costly.refreshes = 0;
        List<SharedSolution> last = new ArrayList<>();

        whileTightening(2, () -> {
            assertThat(costly.refreshes).isEqualTo(1);
            assertThat(service.settledProperty().get().state()).isEqualTo(SolveStatus.State.SOLVING);
            last.add(service.results().current().orElseThrow());
        });
        settle();

        assertThat(service.results().current()).containsSame(last.get(0));
        assertThat(service.results().awaitsSolve()).isTrue();
        assertThat(service.results().cancelled()).isFalse();
        assertThat(costly.refreshes).isEqualTo(2);
    }

    @Test
    void otherExtrasLeaveExactMeansAndTheOtherViewsAlone() {
        open(thinkingUsers(2));
        Counting costly = shown(new Counting(workspace));
        SharedSolution means = service.results().current().orElseThrow();
        settle();
        costly.refreshes = 0;

        service.percentiles().set(List.of(90.0));
        assertThat(service.results().isAdding()).isTrue();
        assertThat(service.results().current()).containsSame(means);
        assertThat(solution().value(Figure.percentile("users", 90))).isPresent();
        assertThat(service.results().current().orElseThrow().solved()).isSameAs(means.solved());

        service.percentiles().set(List.of(80.0));
        workspace.jobs().cancelAll();
        assertThat(service.results().isCurrent()).isTrue();
        assertThat(service.results().message()).isEqualTo("Percentiles and service levels are missing. Cancelled.");
        service.percentiles().set(List.of());
        assertThat(solution()).isSameAs(means.solution());
        assertThat(costly.refreshes).isZero();
    }

    @Test
    void slowWorkIsAnnouncedOnce() {
        List<String> told = new ArrayList<>();
        Iterator<Boolean> late = List.of(false, true, true).iterator();
        Monitor monitor = new ImpatientMonitor(Monitor.NONE, late::next, () -> told.add("late"));
        assertThat(monitor.isCancelled()).isFalse();
        assertThat(told).isEmpty();
        assertThat(List.of(monitor.isCancelled(), monitor.isCancelled())).containsOnly(false);
        assertThat(told).hasSize(1);
    }

    @Test
    void aSimulationHasTheUsualPercentilesAndThoseOfTheHeadlines() {
        open(smallDesk());
        assertThat(solution().interval(Figure.percentile("calls", 50))).isPresent();
        assertThat(solution().interval(Figure.percentile("calls", 95))).isPresent();
        document.edit(
                "Headline",
                model -> model.withDetails(model.details().withHeadlines(List.of("percentile(calls, 99)"))));
        assertThat(solution().interval(Figure.percentile("calls", 99))).isPresent();
    }

    @Test
    void theFieldsOfASimulatedModelAreOfItsEssence() {
        Model desk = smallDesk();
        CapacityRegion pool = new CapacityRegion("Pool", List.of("Desk"), Quantity.of(1), WhenFull.DROP);
        Chain calls = desk.chains().get(0);
        assertThat(Stream.of(
                                desk,
                                desk.withStations(List.of(Station.queue("Desk"))),
                                desk.withDetails(desk.details().withRegions(List.of(pool))),
                                desk.withChains(List.of(calls.withDetails(
                                        calls.details().withPatience(Map.of("Desk", Quantity.of(1)))))))
                        .map(SolveService::essence))
                .doesNotHaveDuplicates();
    }

    private static final class Counting extends PanelViewModel<String> {
        private int refreshes;

        Counting(Workspace workspace) {
            super(workspace);
        }

        @Override
        protected void refresh() {
            refreshes++;
        }
    }
}
