package org.qanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.app.document.Placement;
import org.qanvas.app.routing.Boxes;

class DiagramChangesTest {
    private final Diagram before = new Diagram(RandomDrawings.layered(1, 30));

    /** Whatever lies outside the changed box must be the same, to the pixel. */
    @Test
    void aMoveChangesNothingOutsideItsBox() {
        Diagram after = before.adapted(
                Placement.moved(
                        before.model(),
                        List.of(before.model().stations().get(12).name()),
                        20,
                        20),
                DiagramOptions.DEFAULT);
        Rectangle2D changed = Boxes.grown(DiagramChanges.between(before, after).orElseThrow(), 12);
        assertThat(changed.getWidth()).isLessThan(before.bounds().getWidth());
        assertThat(pixelsOutside(changed, after)).isEqualTo(pixelsOutside(changed, before));
        assertThat(pixelsOutside(new Rectangle2D.Double(), after))
                .isNotEqualTo(pixelsOutside(new Rectangle2D.Double(), before));
    }

    @Test
    void hidingAChainMayChangeAnything() {
        assertThat(DiagramChanges.between(
                        before, before.adapted(before.model(), DiagramOptions.DEFAULT.withHidden("c0", true))))
                .isEmpty();
    }

    private int pixelsOutside(Rectangle2D box, Diagram diagram) {
        Rectangle2D view = before.bounds();
        BufferedImage image = new Picture(view.getMaxX(), view.getMaxY(), graphics -> {
                    Pen pen = new Pen(graphics, Theme.LIGHT);
                    new DiagramPainter(diagram, DiagramResults.NONE).paint(pen, view, Focus.NONE);
                    pen.fill(box, Color.BLACK);
                })
                .image(0.5);
        return Arrays.hashCode(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
    }
}
