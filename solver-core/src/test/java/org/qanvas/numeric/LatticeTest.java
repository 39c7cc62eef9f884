package org.qanvas.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class LatticeTest {
    @Test
    void theFirstAxisCountsFastest() {
        Lattice lattice = new Lattice(new int[] {2, 0, 3});
        assertThat(lattice.size()).isEqualTo(12);
        assertThat(List.of(lattice.stride(0), lattice.stride(1), lattice.stride(2)))
                .containsExactly(1, 3, 3);
        assertThat(lattice.index(new int[] {1, 0, 2})).isEqualTo(7);
        assertThat(lattice.point(7)).containsExactly(1, 0, 2);
    }

    @Test
    void advancingVisitsThePointsByIndexAndEndsAtZero() {
        int[] corner = {2, 1, 3};
        Lattice lattice = new Lattice(corner);
        int[] point = new int[3];
        for (int index = 0; index < 24; index++) {
            assertThat(lattice.point(index)).containsExactly(point);
            assertThat(lattice.index(point)).isEqualTo(index);
            assertThat(Lattice.advance(point, corner, 0)).isEqualTo(index < 23);
        }
        assertThat(point).containsOnly(0);
    }

    @Test
    void advancingLeavesTheEarlierAxesAlone() {
        int[] point = {1, 1, 0};
        assertThat(Lattice.advance(point, new int[] {2, 1, 3}, 1)).isTrue();
        assertThat(point).containsExactly(1, 0, 1);
    }

    @Test
    void noAxesMakeOnePoint() {
        assertThat(new Lattice(new int[0]).size()).isEqualTo(1);
        assertThat(Lattice.count(new int[0])).isEqualTo(1);
    }

    @Test
    void aLatticeTooLargeToIndexCanStillBeCounted() {
        int[] corner = {99_999, 99_999};
        assertThat(Lattice.count(corner)).isEqualTo(1e10);
        assertThatThrownBy(() -> new Lattice(corner)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void keepsItsOwnCorner() {
        int[] corner = {2};
        Lattice lattice = new Lattice(corner);
        corner[0] = 0;
        assertThat(lattice.coordinate(2, 0)).isEqualTo(2);
    }
}
