package org.qanvas.app.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;
import org.qanvas.solution.Solution;

/**
 * A station's distribution as a chart shows it: P(n) or the tails P(n ≥ k), with intervals if it was simulated.
 *
 * @param known how many of the values may be drawn. A simulation has hardly seen the further ones, if at all
 */
record SeenDistribution(Distribution whole, double[] values, Uncertainty uncertainty, int known) {
    /** The distributions of some stations, by their positions. */
    static Map<Integer, SeenDistribution> of(Solved solved, List<Integer> stations, boolean tails, Run run) {
        // Product form gives one station's distribution at less cost than all. A closed form has none, and borrows
        // them.
        boolean isByStation = solved.network().hasProductForm()
                && solved.means().details().intervals().isEmpty();
        Solution withIntervals = isByStation
                ? solved.means()
                : solved.solution(run.with(run.options().withMeasures(false).withDistributions(true)));
        Map<Integer, SeenDistribution> all = new LinkedHashMap<>();
        for (int k : stations) {
            String name = solved.network().stationName(k);
            Distribution whole = withIntervals
                    .station(name)
                    .distribution()
                    .orElseGet(() -> solved.states().distribution(k, run));
            double[] values = tails ? whole.tails() : whole.probabilities();
            List<Interval> intervals = IntStream.range(0, values.length)
                    .mapToObj(n -> withIntervals.interval(Figure.probability(name, n)))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
            all.put(k, of(whole, values, tails ? ofTails(intervals) : intervals));
        }
        return all;
    }

    /** The far end is left out from where an interval reaches further to each side than its value is large. */
    private static SeenDistribution of(Distribution whole, double[] values, List<Interval> intervals) {
        Map<Integer, Interval> byJobs = new HashMap<>();
        int known = values.length;
        for (int n = 0; n < intervals.size(); n++) {
            Interval interval = intervals.get(n);
            byJobs.put(n, interval);
            known = interval.high() - interval.low() < 2 * values[n] ? n + 1 : known;
        }
        return new SeenDistribution(whole, values, new Uncertainty(byJobs, Map.of()), known);
    }

    /**
     * A sum varies by no more than its terms together, however they are correlated. So a tail lies between the sums of its
     * terms' ends, and also between those of the other terms, taken from 1. Such an interval is too wide if anything.
     */
    private static List<Interval> ofTails(List<Interval> terms) {
        double[] lows = terms.stream().mapToDouble(Interval::low).toArray();
        double[] highs = terms.stream().mapToDouble(Interval::high).toArray();
        double[] lowTails = new Distribution(lows).tails();
        double[] highTails = new Distribution(highs).tails();
        List<Interval> tails = new ArrayList<>();
        double lowHead = 0;
        double highHead = 0;
        for (int n = 0; n < terms.size(); n++) {
            double high = Math.min(highTails[n], 1 - lowHead);
            tails.add(new Interval(Math.min(high, Math.max(lowTails[n], 1 - highHead)), high));
            lowHead += lows[n];
            highHead += highs[n];
        }
        return tails;
    }

    boolean isSimulated() {
        return !uncertainty.isEmpty();
    }
}
