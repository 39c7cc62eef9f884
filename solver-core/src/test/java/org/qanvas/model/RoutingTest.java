package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.model.Filled.ONE;
import static org.qanvas.model.Filled.ROUTING;
import static org.qanvas.model.Filled.assertChanges;
import static org.qanvas.model.Filled.assertUnmodifiable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RoutingTest {
    @Test
    void theOutsideHasTheEntriesAsItsRow() {
        assertThat(ROUTING.row("A")).isEqualTo(Map.of("B", ONE));
        assertThat(ROUTING.row(Routing.OUTSIDE)).isEqualTo(Map.of("A", ONE));
        assertThat(ROUTING.row("B")).isEmpty();
    }

    @Test
    void aRowIsAddedReplacedOrRemovedAndAllElseStays() {
        Map<String, Quantity> row = Map.of("C", ONE);
        assertChanges(ROUTING, ROUTING.withRow("B", row), "rows", Map.of("A", Map.of("B", ONE), "B", row));
        assertChanges(ROUTING, ROUTING.withRow("A", row), "rows", Map.of("A", row));
        assertChanges(ROUTING, ROUTING.withRow("A", Map.of()), "rows", Map.of());
        assertChanges(ROUTING, ROUTING.withRow(Routing.OUTSIDE, row), "entry", row);
    }

    @Test
    void isEmptyOnlyWithoutRowsAndEntries() {
        assertThat(ROUTING.withRow("A", Map.of()).isEmpty()).isFalse();
        assertThat(ROUTING.withRow(Routing.OUTSIDE, Map.of()).isEmpty()).isFalse();
        assertThat(ROUTING.withRow("A", Map.of())
                        .withRow(Routing.OUTSIDE, Map.of())
                        .isEmpty())
                .isTrue();
    }

    @Test
    void keepsCopiesThatNobodyCanChangeDownToEachRow() {
        Map<String, Quantity> row = new HashMap<>(ROUTING.row("A"));
        Map<String, Map<String, Quantity>> rows = new HashMap<>(Map.of("A", row));
        Map<String, Quantity> entry = new HashMap<>(ROUTING.entry());
        List<Routing.Link> shared = new ArrayList<>(ROUTING.shared());
        Routing routing = new Routing(rows, entry, shared);
        List.of(row.keySet(), rows.keySet(), entry.keySet(), shared).forEach(Collection::clear);
        assertThat(routing).isEqualTo(ROUTING);
        assertUnmodifiable(
                routing.row("A").keySet(),
                routing.rows().keySet(),
                routing.entry().keySet(),
                routing.shared());
    }
}
