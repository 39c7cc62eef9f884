package org.qanvas.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qanvas.analysis.Metric;
import org.qanvas.app.shell.Samples;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.solution.Interval;

class ColumnsTest {
    private static Table chains(List<List<Cell>> rows) {
        return Table.of("Chains", List.of(Column.of("Chain").asKey(), Column.of(GlossaryTerm.THROUGHPUT)), rows);
    }

    @Test
    void aColumnsTermFollowsFromWhatItHoldsAndNotFromItsHeading() {
        Model model = Samples.model("central-server.json").withParameters(Map.of("Visits", Quantity.of(1)));
        assertThat(DisplayNames.columnWithUnit(Target.of(Target.Kind.VISITS, "CPU", "requests"), model))
                .isEqualTo(Column.of(GlossaryTerm.VISITS, "Visits to CPU"));
        assertThat(DisplayNames.columnWithUnit(Target.of(Target.Kind.PARAMETER, "Visits"), model))
                .isEqualTo(Column.of("Visits"));
        assertThat(DisplayNames.column(Metric.of(Metric.Kind.STATION_THROUGHPUT, "CPU")))
                .isEqualTo(Column.of(GlossaryTerm.THROUGHPUT, "Throughput at CPU"));
    }

    @Test
    void aBaselinesRowsAreFoundByTheirKeysAndColumnsKeepTheirTerms() {
        Table present = chains(List.of(List.of(Cell.of("new"), Cell.of(1)), List.of(Cell.of("old"), Cell.of(3))));
        Table both = BaselineDifferences.of(present, chains(List.of(List.of(Cell.of("old"), Cell.of(2)))));
        assertThat(both.columns().get(2)).isEqualTo(Column.of(GlossaryTerm.THROUGHPUT));
        assertThat(both.rows()).map(row -> row.get(3).text()).containsExactly("", "+50 %");
    }

    @Test
    void unitsFollowHeadingsAndValues() {
        assertThat(GlossaryTerm.THROUGHPUT.heading("s")).isEqualTo("Throughput (1/s)");
        assertThat(GlossaryTerm.THROUGHPUT.suffix("s")).isEqualTo(" /s");
        assertThat(GlossaryTerm.MTTF.suffix("h")).isEqualTo(" h");
        assertThat(GlossaryTerm.MTTF.heading("")).isEqualTo("MTTF");
    }

    @Test
    void aRemovedRowStandsWhereItStoodAndTheCsvNamesEachChange() {
        Table present = chains(List.of(List.of(Cell.of("b"), Cell.of(3)), List.of(Cell.of("d"), Cell.of(1))));
        Table earlier = chains(Stream.of("a", "b", "c")
                .map(name -> List.of(Cell.of(name), Cell.of(2)))
                .toList());
        assertThat(BaselineDifferences.of(present, earlier).csv().lines())
                .containsExactly(
                        "Chain,Since the baseline,Throughput,Change in Throughput",
                        "a,removed,,",
                        "b,,3,1",
                        "c,removed,,",
                        "d,new,1,");
    }

    @Test
    void noTwoHeadingsOfACsvAreAlike() {
        assertThat(new Table("", List.of("n", "n (2)", "n"), List.of()).csv().strip())
                .isEqualTo("n,n (2),n (3)");
    }

    @Test
    void namesSortNaturallyNumbersByValueAndChangesByTheirPerCent() {
        assertThat(Cell.of("Disk2")).isLessThan(Cell.of("Disk10"));
        assertThat(new Cell("900 ms", 0.9)).isLessThan(new Cell("2 s", 2));
        assertThat(BaselineDifferences.change(1100, 1000)).isLessThan(BaselineDifferences.change(2, 1));
    }

    private static Cell estimate(double value, double low, double high) {
        Interval interval = new Interval(low, high);
        return Cell.simulated(value, interval, Estimates.number(value, interval));
    }

    @Test
    void aChangeOfEstimatesHasOnlyTheDigitsThatTheirIntervalsAllow() {
        Cell before = estimate(2, 1.97, 2.03);
        assertThat(BaselineDifferences.change(estimate(2.04, 2, 2.08), before).text())
                .isEqualTo("unclear");
        assertThat(BaselineDifferences.change(estimate(2.2468, 2.2068, 2.2868), before)
                        .text())
                .isEqualTo("+12 %");
        assertThat(BaselineDifferences.change(Cell.of(0.007), estimate(0, 0, 0.01))
                        .text())
                .isEqualTo("unclear");
        assertThat(BaselineDifferences.change(Cell.of(0.02), estimate(0, 0, 0.01))
                        .text())
                .isEqualTo("from 0");
    }

    @Test
    void estimatesLineUpInTextAndHaveTheirEndsInACsv() {
        Table table =
                chains(List.of(List.of(Cell.of("a"), estimate(12.5, 12.25, 12.75)), List.of(Cell.of("b"), Cell.of(3))));
        assertThat(table.text().lines().skip(2)).containsExactly("a      12.5 ± 0.3", "b         3");
        assertThat(table.csv().lines().skip(1)).containsExactly("a,12.5,12.25,12.75", "b,3,,");
    }
}
