package org.qanvas.app.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.qanvas.app.SimulatedTest;
import org.qanvas.app.charts.ResponseTimesViewModel.View;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Table;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Station;

class ResponseTimesViewModelTest extends SimulatedTest {
    private final ResponseTimesViewModel times = shown(new ResponseTimesViewModel(workspace));

    /** M/M/1 at a load of 0.8: a response is exponential with rate 0.2, and so is the wait of the 80 % who wait. */
    private static Model oneLine() {
        return Model.named("")
                .withText("", "", "s")
                .with(Station.queue("Desk").withDiscipline(Station.Discipline.FCFS))
                .with(Chain.open("calls", 0.8).withService("Desk", 1));
    }

    private Table points() {
        return chartIn(resultOf(times)).table();
    }

    private double[] percentiles() {
        times.view().set(View.TABLE);
        return tableIn(resultOf(times)).rows().get(0).stream()
                .skip(1)
                .mapToDouble(Cell::value)
                .toArray();
    }

    @Test
    void theResponsesOfOneLineAreExponential() {
        open(oneLine());
        assertThat(points().rows())
                .hasSizeGreaterThan(99)
                .allSatisfy(row -> assertThat(row.get(2).value())
                        .isCloseTo(1 - Math.exp(-0.2 * row.get(1).value()), within(1e-6)));
        assertThat(times.caption().get()).isEmpty();

        times.view().set(View.TAIL);
        delivery.runAll();
        assertThat(background.isIdle()).isTrue();
        assertThat(chartIn(resultOf(times)).isLogarithmic()).isTrue();
        assertThat(numbers(points(), 2)).endsWith(new double[] {1e-4}, within(1e-12));
        assertThat(percentiles())
                .containsExactly(
                        new double[] {5, 5 * Math.log(2), 5 * Math.log(10), 5 * Math.log(20), 5 * Math.log(100)},
                        within(1e-4));
    }

    @Test
    void aWaitStartsAtTheShareThatIsServedAtOnce() {
        open(oneLine());
        choose(times.times(), "Waiting time (Wq) at Desk");
        assertThat(points().rows())
                .allSatisfy(row -> assertThat(row.get(2).value())
                        .isCloseTo(1 - 0.8 * Math.exp(-0.2 * row.get(1).value()), within(1e-6)));
        assertThat(numbers(points(), 1)).startsWith(0);
        assertThat(percentiles())
                .containsExactly(
                        new double[] {4, 5 * Math.log(1.6), 5 * Math.log(8), 5 * Math.log(16), 5 * Math.log(80)},
                        within(1e-4));
    }

    @Test
    void aBaselineIsDrawnAndListedToo() {
        open(oneLine());
        keepBaseline("Before");
        set("arrivalRate(calls)", "0.6");
        assertThat(texts(points(), 0)).containsOnly("calls", "calls, Before");
        times.view().set(View.TABLE);
        Table table = tableIn(resultOf(times));
        assertThat(texts(table, table.headings().indexOf("Change in 95 % within")))
                .containsExactly("-50 %");
    }

    @Test
    void aSimulatedCurveLiesInItsBand() {
        open(smallDesk());
        assertThat(points().rows())
                .allSatisfy(row -> assertThat(row.get(2)
                                .estimate()
                                .orElseThrow()
                                .interval()
                                .contains(row.get(2).value()))
                        .isTrue());
        assertThat(times.caption().get()).startsWith("Simulated, with 95 % intervals.");
    }

    @Test
    void aQueueAtWhichNobodyWaitsIsNotOffered() {
        open(thinkingUsers(1));
        assertThat(labels(times.times())).containsExactly("Response time of users");
    }
}
