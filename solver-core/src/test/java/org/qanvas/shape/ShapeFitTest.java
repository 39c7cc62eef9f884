package org.qanvas.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qanvas.model.Element;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;

class ShapeFitTest {
    private static TimeDistribution of(TimeShape shape) {
        return TimeDistributions.of(shape, number -> number.number().orElseThrow(), Element.MODEL, "The shape");
    }

    @Test
    void everyConversionIsValidAndKeepsAnScvThatFits() {
        for (ShapeKind kind : ShapeKind.values().stream()
                .filter(kind -> kind != ShapeKind.EMPIRICAL)
                .toList()) {
            for (double scv : new double[] {0, 1e-9, 0.25, 1.0 / 3, 0.5, 0.99, 1, 3, 1e4, 1e7}) {
                double got =
                        of(ShapeFit.converted(TimeShape.EXPONENTIAL, scv, kind)).scv();
                boolean fits = ScvRange.of(kind)
                        .map(range -> range.holds(scv))
                        .orElse(kind == ShapeKind.MARKOVIAN && scv >= 0.5 && scv <= 1e4);
                if (fits && scv != 0 && scv != 1) {
                    assertThat(got).as(kind::toString).isCloseTo(scv, within(1e-3 * scv));
                }
            }
        }
        assertThat(of(ShapeFit.converted(TimeShape.EXPONENTIAL, 0.26, ShapeKind.ERLANG))
                        .scv())
                .isEqualTo(0.25);
        assertThat(of(ShapeFit.asBranches(4)).scv()).isCloseTo(4, within(1e-2));
    }

    @Test
    void aFitKeepsTheKindIfThatCanHaveTheScv() {
        assertThat(ShapeFit.fitted(ShapeKind.LOGNORMAL, 2.34567))
                .isEqualTo(TimeShape.of(ShapeKind.LOGNORMAL).with(TimeShape.SCV, Quantity.of(2.346)));
        assertThat(ShapeFit.fitted(ShapeKind.UNIFORM, 2).kind()).isEqualTo(ShapeKind.GAMMA);
        assertThat(ShapeFit.fitted(ShapeKind.GAMMA, 0).kind()).isEqualTo(ShapeKind.DETERMINISTIC);
    }

    @Test
    void aDensityHasTheHeightsAndPercentilesOfItsDistribution() {
        Density exponential = Density.of(TimeDistributions.EXPONENTIAL);
        assertThat(exponential.heights().get(40)).isCloseTo(Math.exp(-1.0125), within(1e-4));
        assertThat(exponential.median()).isCloseTo(Math.log(2), within(1e-12));
        assertThat(exponential.percentile95()).isCloseTo(Math.log(20), within(1e-12));
        Density measured = Density.of(of(new MeasuredTimes(List.of(0.0, 0.0, 1.0, 1.0), "").shape()));
        assertThat(measured.heights()).isEqualTo(List.of(2.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.0, 0.0, 0.0, 0.0, 0.0));
        assertThat(Density.of(of(TimeShape.of(ShapeKind.DETERMINISTIC))).heights())
                .isEqualTo(List.of());
    }
}
