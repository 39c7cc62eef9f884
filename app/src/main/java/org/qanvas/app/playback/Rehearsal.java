package org.qanvas.app.playback;

import java.util.Comparator;
import java.util.List;
import org.qanvas.analysis.Metric;
import org.qanvas.model.Role;
import org.qanvas.model.Station;
import org.qanvas.network.Network;
import org.qanvas.simulation.Playback;
import org.qanvas.solution.Solution;

/**
 * What a short trial run tells of a network.
 *
 * @param eventRate the events per unit of the model's time
 * @param metrics the figures whose running means can be watched
 * @param suggested the one to begin with
 */
record Rehearsal(Network network, double eventRate, List<Metric> metrics, Metric suggested) {
    private static final int EVENTS = 2000;

    /** The usual speed shows an event a second for each station, within these limits. */
    private static final double LEAST_EVENTS_A_SECOND = 2;

    private static final double MOST_EVENTS_A_SECOND = 10;

    /** Every figure has a place in each sample of the history. */
    private static final int MOST_METRICS = 4000;

    static Rehearsal of(Network network, long seed) {
        Playback trial = Playback.of(network, seed);
        int events = 0;
        while (events < EVENTS && Double.isFinite(trial.nextTime())) {
            trial.step();
            events++;
        }
        Solution means = trial.meansSoFar();
        List<Metric> metrics = Metric.all(network.model(), false).stream()
                .filter(metric -> metric.in(means).isPresent() || metric.kind() == Metric.Kind.RESPONSE_TIME)
                .limit(MOST_METRICS)
                .toList();
        return new Rehearsal(
                network, trial.time() > 0 ? events / trial.time() : 1, metrics, suggested(network, metrics, means));
    }

    /** The jobs at the fullest station, where a queue goes before a delay or a group. */
    private static Metric suggested(Network network, List<Metric> metrics, Solution means) {

        Comparator<Station> byInterest = Comparator.<Station, Boolean>comparing(station ->
                        station.kind() != Station.Kind.DELAY && !(station.role() instanceof Role.ComponentGroup))
                .thenComparingDouble(station -> means.station(station.name()).queueLength());
        return network.model().stations().stream()
                .sorted(byInterest.reversed())
                .map(station -> Metric.of(Metric.Kind.QUEUE_LENGTH, station.name()))
                .filter(metrics::contains)
                .findFirst()
                .orElse(metrics.get(0));
    }

    /** The model's time that a second shows at the usual speed. */
    double usualPace() {
        return Math.max(LEAST_EVENTS_A_SECOND, Math.min(MOST_EVENTS_A_SECOND, network.stationCount())) / eventRate;
    }
}
