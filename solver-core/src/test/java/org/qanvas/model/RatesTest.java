package org.qanvas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qanvas.model.Filled.ONE;
import static org.qanvas.model.Filled.TWO;
import static org.qanvas.model.Filled.assertUnmodifiable;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RatesTest {
    @Test
    void aTableKeepsACopyThatNobodyCanChange() {
        List<Quantity> values = new ArrayList<>(List.of(ONE, TWO));
        Rates.Table table = new Rates.Table(values);
        values.clear();
        assertThat(table.values()).containsExactly(ONE, TWO);
        assertUnmodifiable(table.values());
    }
}
