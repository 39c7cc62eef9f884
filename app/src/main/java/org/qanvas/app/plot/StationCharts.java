package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.analysis.LoadDependentDemand;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Rates;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.Solution;
import org.qanvas.util.Spelling;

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

    private static final String SIMULATED =
            "Simulated, with 95 % intervals. Longer queues that the run seldom or never saw are left out.";

    private StationCharts() {}

    /** The fullest stations, in the model's order. Delays come only after queues, and stations with open arrivals last, since their states can't be listed. */
    public static List<Integer> fullest(Network network, Solution solution, int count) {
        return UsualStations.ranked(network, solution).stream()
                .sorted(Comparator.comparing(k -> network.openLoad(k) > 0))
                .limit(count)
                .sorted()
                .toList();
    }

    /** The rate factors of some stations, and with one chain their load-dependent demands at each population. */
    public static Chart rates(Network network, Looks looks, List<Integer> stations, Run run) {
        int mostJobs = mostJobsShown(network, stations);
        List<Series> factors = stations.stream()
                .map(k -> rateSeries(network, k, mostJobs, looks))
                .toList();
        List<Integer> varying = stations.stream()
                .filter(k -> network.rates().get(k).isLoadDependent())
                .toList();
        // Each demand takes a solve, and is a curve of its own.
        List<Series> demands = varying.size() > MOST_STATIONS
                ? List.of()
                : varying.stream()
                        .map(k -> demandSeries(network, k, mostJobs, looks, run))
                        .filter(own -> own.x().length > 1)
                        .toList();
        LineChart.Scale jobs = demands.isEmpty() ? JOBS : new LineChart.Scale("Jobs, n", LineChart.Kind.WHOLE);
        LineChart.Scale factor = new LineChart.Scale("Rate factor α(n)", LineChart.Kind.FROM_ZERO);
        Subject subject =
                subject(factor, Subject.Values.NOT_NEGATIVE, network, stations, UsualStations.ofRates(network));
        LineChart rates =
                new LineChart(captions("Load-dependent rates", network, stations), subject, jobs, factor, factors);
        if (demands.isEmpty()) {
            return rates;
        }
        String demand = GlossaryTerm.DEMAND.heading(network.model().timeUnit());
        return new TwoAxisChart(rates, new LineChart.Scale(demand, LineChart.Kind.FROM_ZERO), demands);
    }

    /** The usual stations are one subject, though they change as a slider moves. Each choice of the user's is another. */
    private static Subject subject(
            LineChart.Scale quantity,
            Subject.Values values,
            Network network,
            List<Integer> stations,
            List<Integer> usual) {
        Stream<String> chosen =
                stations.equals(usual) ? Stream.empty() : stations.stream().map(network::stationName);
        return new Subject(Stream.concat(Stream.of(quantity.label()), chosen).toList(), List.of(), values);
    }

    /** The note names the stations that are left out. */
    private static Captions captions(String title, Network network, List<Integer> shown) {
        Map<Boolean, List<String>> leftOut = IntStream.range(0, network.stationCount())
                .filter(k -> !shown.contains(k) && !UsualStations.isAlwaysEmpty(network, k))
                .boxed()
                .collect(Collectors.partitioningBy(
                        k -> UsualStations.isPlainDelay(network, k),
                        Collectors.mapping(k -> Spelling.excerpt(network.stationName(k)), Collectors.toList())));
        List<String> delays = leftOut.getOrDefault(true, List.of());
        String ofDelays =
                delays.isEmpty() ? "" : (delays.size() == 1 ? "the delay " : "the delays ") + Names.listed(delays);
        String names = Stream.of(Names.listed(leftOut.getOrDefault(false, List.of())), ofDelays)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return new Captions(title, names.isEmpty() ? "" : "Not shown: " + names + ".", "", true);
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

    private static Series rateSeries(Network network, int k, int mostJobs, Looks looks) {
        // A formula was evaluated only for the jobs that can be present.
        boolean endsAtCapacity =
                network.model().stations().get(k).rates() instanceof Rates.Formula && network.openLoad(k) == 0;
        int last = endsAtCapacity ? Math.max(1, Math.min(mostJobs, network.capacity(k))) : mostJobs;
        String station = network.stationName(k);
        return Series.of(
                ofOneCopy(network, k),
                1,
                last,
                network.rates().get(k)::at,
                looks.ofStation(station),
                Series.Style.SOLID);
    }

    private static Series demandSeries(Network network, int k, int mostJobs, Looks looks, Run run) {
        double[] demands = LoadDependentDemand.of(network, k, run);
        int last = Math.min(mostJobs, demands.length);
        Look look = looks.ofStation(network.stationName(k));
        return Series.of(network.stationName(k), 1, last, n -> demands[n - 1], look, Series.Style.SOLID)
                .shownAs("demand", look, Series.Style.SECONDARY);
    }

    /** The distributions of some stations, computed here: P(n), or the tails P(n ≥ k). */
    public static Chart distributions(
            Solved solved, List<Integer> stations, boolean tails, boolean logarithmic, Run run) {
        Map<Integer, SeenDistribution> distributions = SeenDistribution.of(solved, stations, tails, run);
        int mostJobs = endOfVisibleTails(
                distributions.values().stream().map(SeenDistribution::whole).toList(), logarithmic);
        Series.Style style = tails || logarithmic ? Series.Style.SOLID : Series.Style.BARS;
        Network network = solved.network();
        Looks looks = Looks.of(solved);
        List<Series> series = new ArrayList<>();
        distributions.forEach((k, seen) -> series.add(Series.of(
                        ofOneCopy(network, k),
                        0,
                        Math.min(mostJobs, seen.known() - 1),
                        n -> seen.values()[n],
                        looks.ofStation(network.stationName(k)),
                        style)
                .within(seen.uncertainty())));
        LineChart.Scale jobs = tails ? new LineChart.Scale("Jobs at the station, k", LineChart.Kind.WHOLE) : JOBS;
        LineChart.Scale probability = new LineChart.Scale(
                tails ? "P(n ≥ k)" : "Probability P(n)",
                logarithmic ? LineChart.Kind.LOG_10 : LineChart.Kind.FROM_ZERO);
        List<Integer> usual = UsualStations.ofDistributions(network, solved.means());
        return new LineChart(
                captions(tails ? "Tails of the jobs present" : "Distributions of the jobs present", network, stations)
                        .withCaveat(
                                distributions.values().stream().anyMatch(SeenDistribution::isSimulated)
                                        ? SIMULATED
                                        : ""),
                subject(probability, Subject.Values.PROBABILITY, network, stations, usual),
                jobs,
                probability,
                series);
    }

    /** Rates and distributions are of one copy, while a station's other results count all. */
    private static String ofOneCopy(Network network, int k) {
        return network.stationName(k) + (network.copies(k) > 1 ? ", one copy" : "");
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
