package org.qanvas.app.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qanvas.app.drawing.Theme;

class FramedChartTest {
    private static final String TITLE =
            "Residence time at Recommendation engine of browse against Service time at Orders DB primary and Jobs in browse";
    private static final String Y_LABEL = "Residence time at Recommendation engine of browse (s)";
    private static final LineChart.Scale JOBS = new LineChart.Scale("Jobs", LineChart.Kind.WHOLE);

    private static Series curve(String name, int look, IntToDoubleFunction height) {
        return Series.of(name, 1, 100, height, Look.ofCategory(look), Series.Style.SOLID);
    }

    private static LineChart chart(LineChart.Kind vertical, List<Series> series) {
        return new LineChart(
                new Captions(TITLE, "", "", true),
                new Subject(List.of(), List.of(), Subject.Values.ANY),
                JOBS,
                new LineChart.Scale(Y_LABEL, vertical),
                series,
                Map.of("knee 99: Orders DB primary", 99.0),
                OptionalDouble.of(98));
    }

    private static ChartEdits target(double value) {
        return new ChartEdits("", Optional.of(new TargetLine(value, "Promise")));
    }

    /** The value at (x, y) is x. */
    private static HeatMap map(int columns) {
        double[] xs = IntStream.range(0, 2 * columns)
                .mapToDouble(i -> 25 + 75 * Math.floorDiv(i, 2))
                .toArray();
        double[] ys = IntStream.range(0, 2 * columns)
                .mapToDouble(i -> i % 2 == 0 ? 0.03 : 0.065)
                .toArray();
        return new HeatMap("Map", JOBS, new LineChart.Scale("Time", LineChart.Kind.LINEAR), "Value", xs, ys, xs, false);
    }

    @ParameterizedTest
    @CsvSource({"800, 230, 3", "1100, 230, 25", "600, 500, 12"})
    void everyTextIsWholeInsideTheChartAndClearOfTheOthers(int width, int height, int curves) throws Exception {
        List<Series> series = IntStream.range(0, curves)
                .mapToObj(i -> curve("Station " + i + ".", i, n -> n * (i + 1)))
                .toList();
        Painted painted = Painted.of(chart(LineChart.Kind.FROM_ZERO, series), target(5000), width, height);
        assertThat(painted.words())
                .contains(TITLE, Y_LABEL, "Promise: 5000", "knee 99: Orders DB primary", "now")
                .contains(series.stream().map(Series::name).toList());
        assertThat(painted.texts()).allSatisfy(text -> {
            assertThat(new Rectangle2D.Double(0, 0, width, height).contains(text.box()))
                    .as(text.words())
                    .isTrue();
            assertThat(painted.texts())
                    .filteredOn(other -> other.box().intersects(text.box()))
                    .containsExactly(text);
        });
    }

    @Test
    void aLegendThatCannotFitCountsTheRest() throws Exception {
        List<Series> series = IntStream.range(0, 100)
                .mapToObj(i -> curve("S" + i, i, n -> n + i))
                .toList();
        Painted painted = Painted.of(chart(LineChart.Kind.FROM_ZERO, series), ChartEdits.NONE, 800, 230);
        long listed = painted.texts().stream()
                .filter(text -> text.words().matches("S\\d+"))
                .count();
        assertThat(painted.words()).contains("and " + (100 - listed) + " more");
    }

    @Test
    void curvesThatRunTogetherAreEachSeen() throws Exception {
        List<Series> series = IntStream.range(0, 3)
                .mapToObj(i -> curve("S" + i, i, n -> 1 + 1e-6 * i))
                .toList();
        Painted painted = Painted.of(chart(LineChart.Kind.FROM_ZERO, series), ChartEdits.NONE, 800, 230);
        assertThat(series)
                .allSatisfy(own -> assertThat(
                                (double) painted.pixelsOf(own.look().color(Theme.LIGHT)))
                        .isGreaterThan(painted.data().getWidth() / 4));
    }

    @Test
    void availabilitiesThatDifferInTheirLastDigitsStayApart() {
        assertThat(PlottedCurve.of(
                        List.of(curve("Ten nines", 0, n -> 1 - 1e-10), curve("Twelve nines", 1, n -> 1 - 1e-12))))
                .hasSize(2);
    }

    @Test
    void equalSeriesAreOneCurveAndNoTwoCurvesLookAlike() {
        List<Series> series = IntStream.range(0, 300)
                .mapToObj(i -> curve("S" + i, i, n -> Math.max(2, i)))
                .toList();
        List<PlottedCurve> curves = PlottedCurve.of(series);
        assertThat(curves.get(0).name()).isEqualTo("S0, S1 and S2");
        assertThat(curves)
                .hasSize(298)
                .extracting(curve ->
                        List.of(curve.look().color(Theme.LIGHT), curve.look().marker()))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"FROM_ZERO, 1e6", "LINEAR, -50", "LOG_10, 1e-9", "LOG_10, 1e9"})
    void aTargetLineIsKeptInRange(LineChart.Kind vertical, double value) throws Exception {
        Painted painted = Painted.of(chart(vertical, List.of(curve("S", 0, n -> n))), target(value), 800, 230);
        assertThat(painted.texts())
                .filteredOn(text -> text.words().startsWith("Promise"))
                .singleElement()
                .matches(text -> painted.data().contains(text.box()));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "5, 5", "200, 5"})
    void aHeatMapHasTicksOnlyAtComputedValues(int columns, int fewestTicks) throws Exception {
        Painted painted = Painted.of(map(columns), ChartEdits.NONE, 800, 230);
        List<Painted.Text> numbers = painted.texts().stream()
                .filter(text -> text.words().matches("[\\d.]+")
                        && text.box().getMinX() < painted.data().getMaxX())
                .toList();
        assertThat(numbers)
                .filteredOn(text -> text.box().getMinY() > painted.data().getMaxY())
                .hasSizeGreaterThanOrEqualTo(fewestTicks)
                .allMatch(text -> Integer.parseInt(text.words()) % 75 == 25);
        assertThat(numbers)
                .filteredOn(text -> text.box().getMinY() < painted.data().getMaxY())
                .extracting(Painted.Text::words)
                .containsExactly("0.03", "0.065");
    }

    @Test
    void aHeatMapsTargetRunsBetweenTheBlocksOnEitherSideOfIt() throws Exception {
        assertThat(new TargetBorder(new TargetLine(120, ""), new double[] {0, 1, 2}, new double[3], new double[] {
                            25, 100, 175
                        })
                        .border())
                .extracting(Line2D::getX1)
                .containsExactly(1.5);
        assertThat(Painted.of(map(5), target(120), 800, 230).pixelsOf(Theme.LIGHT.danger()))
                .isGreaterThan(100);
        assertThat(Painted.of(map(5), target(1000), 800, 230).words()).contains("Promise: 1000 (no value is above it)");
    }

    @Test
    void theNamesOfBarsAreWhole() throws Exception {
        List<String> names = IntStream.range(0, 10)
                .mapToObj(i -> "Probability of Recommendation engine → Orders DB primary in chain " + i)
                .toList();
        Chart bars = new RankedBars(
                "Ranking",
                "Elasticity",
                names,
                IntStream.range(0, 10).asDoubleStream().toArray(),
                Look.MUTED);
        assertThat(Painted.of(bars, ChartEdits.NONE, 1100, 200).words()).contains(names);
    }
}
