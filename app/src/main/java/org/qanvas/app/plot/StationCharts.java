package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.analysis.LoadDependentDemand;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Rates;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.Solution;

/** The charts of stations' rates and queue-length distributions. */
public final class StationCharts {
    /** More stations than this can't be told apart in one chart. */
    public static final int MOST_STATIONS = 6;

    private static final LineChart.Scale JOBS = new LineChart.Scale("Jobs at the station, n", LineChart.Kind.WHOLE);

    private StationCharts() {}

    /** The stations whose rates are worth a look: the load-dependent ones, or else the first few. */
    public static List<Integer> loadDependent(Network network) {
        List<Integer> varying = IntStream.range(0, network.stationCount())
                .filter(k -> network.rates().get(k).isLoadDependent())
                .limit(MOST_STATIONS)
                .boxed()
                .toList();
        return varying.isEmpty()
                ? IntStream.range(0, network.stationCount())
                        .limit(MOST_STATIONS)
                        .boxed()
                        .toList()
                : varying;
    }

    /** The stations with the longest queues, in the model's order. */
    public static List<Integer> fullest(Network network, Solution solution, int count) {
        return IntStream.range(0, network.stationCount())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        k -> -solution.station(network.stationName(k)).queueLength()))
                .limit(count)
                .sorted()
                .toList();
    }

    /** The rate factors of some stations, and with one chain their load-dependent demands at each population. */
    public static Chart rates(Network network, List<Integer> stations, Run run) {
        int level = stations.stream()
                .map(network.rates()::get)
                .filter(rate -> !rate.isDelay())
                .mapToInt(RateCurve::level)
                .max()
                .orElse(1);
        int reach = (int) Math.max(4, Math.min(level * 1.5 + 2, network.isClosed() ? network.population() : 200));
        List<Series> series = stations.stream()
                .map(k -> {
                    RateCurve rate = network.rates().get(k);
                    // A formula was evaluated only for the jobs that can be present.
                    boolean formula = network.model().stations().get(k).rates() instanceof Rates.Formula
                            && network.openLoad(k) == 0;

                    return Series.of(
                            network.stationName(k),
                            1,
                            formula ? Math.max(1, Math.min(reach, network.capacity(k))) : reach,
                            rate::at,
                            k,
                            Series.Style.SOLID);
                })
                .toList();
        List<Series> demands = stations.stream()
                .filter(k -> network.rates().get(k).isLoadDependent())
                .map(k -> {
                    double[] own = LoadDependentDemand.of(network, k, run);
                    return Series.of(
                            network.stationName(k) + ", demand",
                            1,
                            Math.min(reach, own.length),
                            n -> own[n - 1],
                            k,
                            Series.Style.DASHED);
                })
                .filter(own -> own.x().length > 1)
                .toList();
        LineChart.Scale jobs = demands.isEmpty() ? JOBS : new LineChart.Scale("Jobs, n", LineChart.Kind.WHOLE);
        LineChart rates = new LineChart(
                "Load-dependent rates",
                jobs,
                new LineChart.Scale("Rate factor α(n)", LineChart.Kind.FROM_ZERO),
                series,
                Map.of());
        return demands.isEmpty()
                ? rates
                : new TwoAxisChart(
                        rates,
                        new LineChart(
                                "",
                                jobs,
                                new LineChart.Scale(
                                        GlossaryTerm.DEMAND.heading(
                                                network.model().timeUnit()),
                                        LineChart.Kind.FROM_ZERO),
                                demands,
                                Map.of()));
    }

    /** The distributions of some stations, computed here: P(n), or the tails P(n ≥ k). */
    public static Chart distributions(
            Solved solved, List<Integer> stations, boolean tails, boolean logarithmic, Run run) {
        Map<Integer, Distribution> distributions = new LinkedHashMap<>();
        stations.forEach(k -> distributions.put(k, solved.states().distribution(k, run)));
        double visible = logarithmic ? 1e-12 : 1e-4;
        int last = distributions.values().stream()
                .mapToInt(d ->
                        (int) Arrays.stream(d.tails()).filter(p -> p >= visible).count())
                .max()
                .orElse(1);
        List<Series> series = new ArrayList<>();
        distributions.forEach((k, distribution) -> {
            double[] values = tails ? distribution.tails() : distribution.probabilities();
            boolean bars = !tails && !logarithmic && last * stations.size() <= 90;
            series.add(Series.of(
                    solved.network().stationName(k),
                    0,
                    Math.min(last, values.length - 1),
                    n -> values[n],
                    k,
                    bars ? Series.Style.BARS : Series.Style.SOLID));
        });
        return new LineChart(
                tails ? "Queue-length tails" : "Queue-length distributions",
                tails ? new LineChart.Scale("Jobs at the station, k", LineChart.Kind.WHOLE) : JOBS,
                new LineChart.Scale(
                        tails ? "P(n ≥ k)" : "Probability P(n)",
                        logarithmic ? LineChart.Kind.LOG_10 : LineChart.Kind.FROM_ZERO),
                series,
                Map.of());
    }
}
