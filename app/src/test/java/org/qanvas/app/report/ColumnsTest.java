package org.qanvas.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qanvas.analysis.Metric;
import org.qanvas.app.shell.Samples;
import org.qanvas.edit.Target;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;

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
        assertThat(both.columns()).endsWith(Column.of(GlossaryTerm.THROUGHPUT), Column.of("Change"));
        assertThat(both.rows()).map(row -> row.get(2).text()).containsExactly("", "+50 %");
    }

    @Test
    void unitsFollowHeadingsAndValues() {
        assertThat(GlossaryTerm.THROUGHPUT.heading("s")).isEqualTo("Throughput (1/s)");
        assertThat(GlossaryTerm.THROUGHPUT.suffix("s")).isEqualTo(" /s");
        assertThat(GlossaryTerm.MTTF.suffix("h")).isEqualTo(" h");
        assertThat(GlossaryTerm.MTTF.heading("")).isEqualTo("MTTF");
    }
}
