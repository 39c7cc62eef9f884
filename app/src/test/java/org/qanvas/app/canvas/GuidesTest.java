package org.qanvas.app.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.geom.Line2D;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.model.Position;

class GuidesTest {
    private final Guides guides = new Guides(List.of(Diagram.card(new Position(105, 300))));

    @Test
    void aCardOffTheGridPullsOnlyWhatIsNear() {
        assertThat(guides.snapped(98, 33)).isEqualTo(new Position(105, 40));
        assertThat(guides.snapped(85, 33)).isEqualTo(new Position(80, 40));
    }

    @Test
    void aLineRunsThroughLevelCardsAlone() {
        assertThat(guides.of(Diagram.card(new Position(105, 40))))
                .extracting(Line2D::getX1, Line2D::getX2)
                .containsExactly(tuple(105.0, 105.0));
        assertThat(guides.of(Diagram.card(new Position(80, 40)))).isEmpty();
    }
}
