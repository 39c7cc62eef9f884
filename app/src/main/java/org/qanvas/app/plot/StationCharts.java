package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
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

    /** A chart of rates reaches to this multiple of the jobs at which they level off, and a little further. */
    private static final double REACH_PAST_LEVEL = 1.5;

    private static final int JOBS_PAST_REACH = 2;
    private static final int FEWEST_JOBS_SHOWN = 4;
    private static final int MOST_JOBS_SHOWN_IF_OPEN = 200;

    /** A chart of distributions ends where every tail has fallen below this. */
    private static final double SMALLEST_VISIBLE_TAIL = 1e-4;

    private static final double SMALLEST_VISIBLE_TAIL_ON_LOG_AXIS = 1e-12;

    /** More probabilities than this are drawn as lines. */
    private static final int MOST_BARS = 90;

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
        int mostJobs = mostJobsShown(network, stations);
        List<Series> factors =
                stations.stream().map(k -> rateSeries(network, k, mostJobs)).toList();
        List<Series> demands = stations.stream()
                .filter(k -> network.rates().get(k).isLoadDependent())
                .map(k -> demandSeries(network, k, mostJobs, run))
                .filter(own -> own.x().length > 1)
                .toList();
        LineChart.Scale jobs = demands.isEmpty() ? JOBS : new LineChart.Scale("Jobs, n", LineChart.Kind.WHOLE);
        LineChart.Scale factor = new LineChart.Scale("Rate factor α(n)", LineChart.Kind.FROM_ZERO);
        LineChart rates = new LineChart("Load-dependent rates", jobs, factor, factors);
        if (demands.isEmpty()) {
            return rates;
        }
        LineChart.Scale demand =
                new LineChart.Scale(GlossaryTerm.DEMAND.heading(network.model().timeUnit()), LineChart.Kind.FROM_ZERO);
        return new TwoAxisChart(rates, new LineChart("", jobs, demand, demands));
    }

    private static int mostJobsShown(Network network, List<Integer> stations) {
        int level = stations.stream()
                .map(network.rates()::get)
                .filter(rate -> !rate.isDelay())
                .mapToInt(RateCurve::level)
                .max()
                .orElse(1);
        double possible = network.isClosed() ? network.population() : MOST_JOBS_SHOWN_IF_OPEN;
        return (int) Math.max(FEWEST_JOBS_SHOWN, Math.min(level * REACH_PAST_LEVEL + JOBS_PAST_REACH, possible));
    }

    private static Series rateSeries(Network network, int k, int mostJobs) {
        // A formula was evaluated only for the jobs that can be present.
        boolean endsAtCapacity =
                network.model().stations().get(k).rates() instanceof Rates.Formula && network.openLoad(k) == 0;
        int last = endsAtCapacity ? Math.max(1, Math.min(mostJobs, network.capacity(k))) : mostJobs;
        String station = network.stationName(k);
        return Series.of(station, 1, last, network.rates().get(k)::at, k, Series.Style.SOLID)
                .ofStation(station);
    }

    private static Series demandSeries(Network network, int k, int mostJobs, Run run) {
        double[] demands = LoadDependentDemand.of(network, k, run);
        int last = Math.min(mostJobs, demands.length);
        return Series.of(network.stationName(k) + ", demand", 1, last, n -> demands[n - 1], k, Series.Style.DASHED);
    }

    /** The distributions of some stations, computed here: P(n), or the tails P(n ≥ k). */
    public static Chart distributions(
            Solved solved, List<Integer> stations, boolean tails, boolean logarithmic, Run run) {
        Map<Integer, Distribution> distributions = new LinkedHashMap<>();
        stations.forEach(k -> distributions.put(k, solved.states().distribution(k, run)));
        int mostJobs = endOfVisibleTails(distributions.values(), logarithmic);
        boolean bars = !tails && !logarithmic && mostJobs * stations.size() <= MOST_BARS;
        Series.Style style = bars ? Series.Style.BARS : Series.Style.SOLID;
        List<Series> series = new ArrayList<>();
        distributions.forEach((k, distribution) -> {
            double[] values = tails ? distribution.tails() : distribution.probabilities();
            String station = solved.network().stationName(k);
            int last = Math.min(mostJobs, values.length - 1);
            series.add(Series.of(station, 0, last, n -> values[n], k, style).ofStation(station));
        });
        LineChart.Kind vertical = logarithmic ? LineChart.Kind.LOG_10 : LineChart.Kind.FROM_ZERO;
        if (tails) {
            LineChart.Scale jobs = new LineChart.Scale("Jobs at the station, k", LineChart.Kind.WHOLE);
            return new LineChart("Queue-length tails", jobs, new LineChart.Scale("P(n ≥ k)", vertical), series);
        }
        return new LineChart(
                "Queue-length distributions", JOBS, new LineChart.Scale("Probability P(n)", vertical), series);
    }

    private static int endOfVisibleTails(Collection<Distribution> distributions, boolean logarithmic) {
        double visible = logarithmic ? SMALLEST_VISIBLE_TAIL_ON_LOG_AXIS : SMALLEST_VISIBLE_TAIL;
        return distributions.stream()
                .mapToInt(distribution -> (int) Arrays.stream(distribution.tails())
                        .filter(p -> p >= visible)
                        .count())
                .max()
                .orElse(1);
    }
}
