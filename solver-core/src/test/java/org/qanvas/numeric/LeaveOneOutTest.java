package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeaveOneOutTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 7, 8})
    void eachItemGetsTheBaseAndEveryOtherItemOnce(int count) {
        // Item i adds 10^i, so each digit of a sum tells how often one item was added.
        int[] items = IntStream.range(0, count).map(i -> (int) Math.pow(10, i)).toArray();
        int base = 1_000_000_000;
        int total = base + Arrays.stream(items).sum();
        List<Integer> visited = new ArrayList<>();
        LeaveOneOut.forEach(base, items, Integer::sum, (others, item) -> {
            assertThat(others).isEqualTo(total - item);
            visited.add(item);
        });
        assertThat(visited).isEqualTo(Arrays.stream(items).boxed().toList());
    }

    @Test
    void theAdditionsAreAsManyAsEstimated() {
        AtomicInteger additions = new AtomicInteger();
        LeaveOneOut.forEach(0, new int[16], (partial, item) -> additions.incrementAndGet(), (others, item) -> {});
        assertThat(additions).hasValue(16 * 4);
        assertThat(LeaveOneOut.rounds(16)).isCloseTo(4, within(1e-15));
        assertThat(LeaveOneOut.rounds(0)).isZero();
    }

    @Test
    void allItemsAreAddedInOrder() {
        assertThat(LeaveOneOut.withAll("x", new int[] {3, 1, 2}, (text, item) -> text + item))
                .isEqualTo("x312");
    }
}
