package org.qanvas.simulation;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Interval;

/** The estimated distribution of the jobs at one copy of a station, up to the most that were seen. */
record StationDistribution(List<Estimate> probabilities, Estimate busy, Estimate variance) {
    static StationDistribution of(Sample sample, int station, int copies, Extent extent) {
        ToDoubleFunction<Tallies> duration = tallies -> copies * tallies.duration();
        double oneVisit = extent.mostJobs(station) == 0 ? 0 : extent.longestTime(station);
        int most = sample.replications().stream()
                .mapToInt(tallies -> tallies.stations[station].most())
                .max()
                .orElseThrow();
        double mean = sample.total(tallies -> tallies.stations[station].area) / sample.total(duration);
        ToDoubleFunction<Tallies> squares = tallies -> IntStream.rangeClosed(0, most)
                .mapToDouble(n -> (n - mean) * (n - mean) * tallies.stations[station].timeWith(n))
                .sum();
        return new StationDistribution(
                IntStream.rangeClosed(0, most)
                        .mapToObj(n -> sample.ratio(
                                        tallies -> tallies.stations[station].timeWith(n),
                                        duration,
                                        Sample.Scale.SHARE,
                                        oneVisit)
                                .orElseThrow())
                        .toList(),
                sample.ratio(tallies -> tallies.stations[station].occupied, duration, Sample.Scale.SHARE, oneVisit)
                        .orElseThrow(),
                sample.ratio(squares, duration, Sample.Scale.POSITIVE, oneVisit).orElseThrow());
    }

    Distribution distribution() {
        return new Distribution(
                probabilities.stream().mapToDouble(Estimate::value).toArray());
    }

    void addIntervals(String station, Map<Figure, Interval> intervals) {
        for (int jobs = 0; jobs < probabilities.size(); jobs++) {
            intervals.put(
                    Figure.probability(station, jobs), probabilities.get(jobs).interval());
        }
        intervals.put(Figure.ofStation(station, "busyProbability"), busy.interval());
        intervals.put(Figure.ofStation(station, "variance"), variance.interval());
    }
}
