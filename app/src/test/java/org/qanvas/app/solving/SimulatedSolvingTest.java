package org.qanvas.app.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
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
    void percentilesAndServiceLevelsAreAskedOnlyOfAModelThatIsSimulatedAnyway() {
        open(thinkingUsers(2));
        service.serviceLevels().set(List.of(1.0));
        assertThat(background.isIdle()).isTrue();
        set("population(users)", "3");
        assertThat(solution().details().intervals()).isEmpty();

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
