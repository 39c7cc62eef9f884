package org.qanvas.app.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Routing;
import org.qanvas.model.Station;

class SelectionTest {
    private static final Model OPEN = Model.named("")
            .with(Station.queue("A"))
            .with(Station.queue("B"))
            .with(Chain.open("jobs", 0.5).withService("A", 1));

    @Test
    void keepsStationsInTheOrderOfPicking() {
        Selection picked = Selection.ofStations(List.of("B", "A", "B"));
        assertThat(picked.toggled("C").stations()).containsExactly("B", "A", "C");
        assertThat(picked.toggled("B").toggled("A").isEmpty()).isTrue();
    }

    @Test
    void onlyStationsAndChainsCanBeSelected() {
        assertThat(Selection.of(Element.station("A")).stations()).containsExactly("A");
        assertThat(Selection.of(Element.chain("jobs")).chain()).contains("jobs");
        assertThat(Selection.of(new Element(Element.Type.PARAMETER, "n"))).isEqualTo(Selection.NONE);
    }

    @Test
    void losesWhatTheModelLacks() {
        assertThat(Selection.ofStations(List.of("Gone", "B")).within(OPEN).stations())
                .containsExactly("B");
        assertThat(Selection.ofChain("gone").within(OPEN)).isEqualTo(Selection.NONE);
        assertThat(Selection.ofLink("jobs", new Routing.Link("A", "B")).within(OPEN))
                .isEqualTo(Selection.NONE);
    }

    @Test
    void anOpenChainHasAnExitAtEachStationThatItVisits() {
        Selection exit = Selection.ofLink("jobs", new Routing.Link("A", Routing.OUTSIDE));
        assertThat(exit.within(OPEN)).isEqualTo(exit);
        assertThat(Selection.ofLink("jobs", new Routing.Link("B", Routing.OUTSIDE))
                        .within(OPEN))
                .isEqualTo(Selection.NONE);
    }
}
