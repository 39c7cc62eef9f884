package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Cell;
import org.qanvas.app.report.Column;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.report.Readings;
import org.qanvas.app.report.Table;
import org.qanvas.method.Solved;
import org.qanvas.model.Model;
import org.qanvas.solution.Interval;
import org.qanvas.util.Durations;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/**
 * The chart and the table of some response times, or of some waits.
 *
 * @param curves at least one, and all of one kind
 */
public record TimeCharts(Solved solved, List<TimeCurve> curves) {
    /** More curves than this can't be told apart in one chart. */
    public static final int MOST_CURVES = 6;

    /** On a linear scale a curve ends once no more than this share of its rise is left. */
    private static final double LEAST_VISIBLE_RISE = 0.004;

    private static final int MARK_DIGITS = 3;

    /** The shares within each time, or the shares beyond it on a logarithmic scale. One curve alone gets its marks. */
    public Chart chart(boolean tail) {
        return marked(lines(tail), tail);
    }

    /** The same with a baseline's curves laid over it. */
    public Chart chartBeside(TimeCharts baseline, String name, boolean tail) {
        return marked(BaselineOverlay.of(lines(tail), baseline.lines(tail), name), tail);
    }

    private Chart marked(Chart lines, boolean tail) {
        return curves.size() == 1 ? new MarkedChart(lines, marks(curves.get(0), tail), tail) : lines;
    }

    private Chart lines(boolean tail) {
        Looks looks = Looks.of(solved);
        String time = isOfWaits() ? "Wait t" : "Response time t";
        String unit = model().timeUnit().isBlank() ? "" : " (" + model().timeUnit() + ")";
        LineChart.Scale share =
                new LineChart.Scale(shareLabel(tail), tail ? LineChart.Kind.LOG_10 : LineChart.Kind.FROM_ZERO);
        return new LineChart(
                new Captions(title(), note(), "", false, caveat()),
                new Subject(
                        List.of(share.label()),
                        curves.stream().map(TimeCurve::name).toList(),
                        Subject.Values.PROBABILITY),
                new LineChart.Scale(time + unit, LineChart.Kind.FROM_ZERO),
                share,
                curves.stream().map(curve -> series(curve, tail, looks)).toList());
    }

    private String shareLabel(boolean tail) {
        if (isOfWaits()) {
            return tail ? "Share not served within t" : "Share served within t";
        }
        return tail ? "Share longer than t" : "Share within t";
    }

    private String title() {
        if (curves.size() > 1) {
            return isOfWaits() ? "Waiting times" : "Response times";
        }
        return (isOfWaits() ? "Waiting times at " : "Response times of ")
                + curves.get(0).name();
    }

    private String note() {
        List<Metric> all =
                isOfWaits() ? TimeCurves.waits(model(), solved.means()) : TimeCurves.responses(model(), solved.means());
        List<Metric> shown = curves.stream().map(TimeCurve::mean).toList();
        String leftOut = Names.listed(all.stream()
                .filter(mean -> !shown.contains(mean))
                .map(mean -> Spelling.excerpt(mean.names().get(0)))
                .toList());
        boolean someGiveUp = isOfWaits()
                && model().chains().stream()
                        .anyMatch(chain -> curves.stream()
                                .anyMatch(curve -> chain.details().patience().containsKey(curve.name())));
        return ((curves.size() == 1 || leftOut.isEmpty() ? "" : "Not shown: " + leftOut + ". ")
                        + (someGiveUp ? "Jobs that give up are never served, so the curve levels off." : ""))
                .strip();
    }

    /** How far the numbers can be trusted; empty if they are exact. */
    private String caveat() {
        List<TimeCurve> simulated =
                curves.stream().filter(TimeCurve::isSimulated).toList();
        if (simulated.isEmpty()) {
            return "";
        }
        String which = simulated.size() == curves.size()
                ? ""
                : " for "
                        + Names.listed(simulated.stream()
                                .map(curve -> Spelling.excerpt(curve.name()))
                                .toList());
        return ("Simulated" + which + ", with 95 % intervals. "
                        + simulated.get(0).doubts())
                .strip();
    }

    private static Series series(TimeCurve curve, boolean tail, Looks looks) {
        List<TimeCurve.Point> points =
                tail ? curve.points() : TimeCurve.whileRising(curve.points(), LEAST_VISIBLE_RISE);
        Map<Integer, Interval> bands = new HashMap<>();
        for (int i = 0; i < points.size(); i++) {
            int item = i;
            points.get(i)
                    .band()
                    .ifPresent(band -> bands.put(item, tail ? new Interval(1 - band.high(), 1 - band.low()) : band));
        }
        return new Series(
                curve.name(),
                "",
                points.stream().mapToDouble(TimeCurve.Point::time).toArray(),
                points.stream()
                        .mapToDouble(point -> tail
                                ? Numbers.restOfOne(DoubleStream.of(point.share()))
                                        .doubleValue()
                                : point.share())
                        .toArray(),
                looks.of(curve.mean()),
                Series.Style.SOLID,
                new Uncertainty(bands, Map.of()));
    }

    /** A percentile of 0 says no more than the start of the curve. */
    private List<CurveMarks.Mark> marks(TimeCurve curve, boolean tail) {
        List<CurveMarks.Mark> marks = new ArrayList<>();
        Cell mean = mean(curve);
        if (mean.isNumber()) {
            double share = new Interpolation(curve.points(), TimeCurve.Point::time, TimeCurve.Point::share)
                    .at(
                            mean.value(),
                            0,
                            curve.points().get(curve.points().size() - 1).share());
            marks.add(mark("mean ", mean, share, tail));
        }
        curve.percentiles().forEach((percent, time) -> {
            if (time.value() > 0) {
                marks.add(mark(Numbers.brief(percent) + " % in ", time, percent / TimeCurve.ALL_PERCENT, tail));
            }
        });
        return marks;
    }

    private CurveMarks.Mark mark(String words, Cell time, double share, boolean tail) {
        String text = time.estimate().isPresent()
                ? time.brief()
                : Durations.text(time.value(), model().timeUnit(), MARK_DIGITS);
        return new CurveMarks.Mark(words + text, time.value(), tail ? 1 - share : share);
    }

    private Cell mean(TimeCurve curve) {
        return Readings.of(curve.mean(), model(), solved.means());
    }

    /** The mean and the marked percentiles of each curve. */
    public Table table() {
        GlossaryTerm term = isOfWaits() ? GlossaryTerm.WAITING_TIME : GlossaryTerm.RESPONSE_TIME;
        List<Column> columns = new ArrayList<>();
        columns.add(Column.of(isOfWaits() ? "Wait at" : "Response time of").asKey());
        columns.add(Column.ofTimes(term, "Mean", model()));
        TimeCurve.MARKED.forEach(percent -> columns.add(Column.ofPercentile(percent, model())));
        return Table.of(title(), columns, curves.stream().map(this::row).toList());
    }

    private List<Cell> row(TimeCurve curve) {
        Stream<Cell> percentiles =
                TimeCurve.MARKED.stream().map(percent -> curve.percentiles().getOrDefault(percent, Cell.NONE));
        return Stream.concat(Stream.of(Cell.of(curve.name()), mean(curve)), percentiles)
                .toList();
    }

    private boolean isOfWaits() {
        return curves.get(0).isOfWait();
    }

    private Model model() {
        return solved.network().model();
    }
}
