package org.qanvas.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.qanvas.expression.Range;
import org.qanvas.method.TransientFigures;
import org.qanvas.model.Junction;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;

/**
 * Reads one figure off a replication as it stands.
 *
 * @param range the values that a reading can have
 */
record TransientGauge(Figure figure, Kind kind, Range range, ToDoubleFunction<Replication> reading) {
    /** What a reading is. */
    enum Kind {
        JOBS,
        MEASURE,
        /** 1 or 0. */
        TRUTH
    }

    /** The gauges of some figures. The measures that they need a replication to follow are added to a list. */
    static List<TransientGauge> of(Network network, List<Figure> figures, List<Measure> followed) {
        Extent extent = new Extent(network);
        List<Figure> stations = TransientFigures.ofStations(network);
        List<Figure> measures = TransientFigures.ofMeasures(network);
        List<TransientGauge> gauges = new ArrayList<>();
        for (Figure figure : figures) {
            if (stations.contains(figure)) {
                gauges.add(ofStation(figure, stations.indexOf(figure), network, extent));
                continue;
            }
            boolean isMeasure = measures.contains(figure);
            Measure measure =
                    isMeasure ? network.measures().get(measures.indexOf(figure)) : requireNonNull(network.systemUp());
            if (!followed.contains(measure)) {
                followed.add(measure);
            }
            int position = followed.indexOf(measure);
            gauges.add(isMeasure ? ofMeasure(figure, measure, position, extent) : ofBeingUp(figure, measure, position));
        }
        return gauges;
    }

    private static TransientGauge ofStation(Figure figure, int station, Network network, Extent extent) {
        Junction junction = network.rules().stations().get(station).junction();
        boolean holdsJobs = junction == null || junction == Junction.JOIN;
        return new TransientGauge(
                figure,
                Kind.JOBS,
                Range.between(0, holdsJobs ? extent.mostJobs(station) : 0, /* whole= */ true),
                replication -> replication.state.nodes().count(station));
    }

    private static TransientGauge ofMeasure(Figure figure, Measure measure, int position, Extent extent) {
        int[] most = measure.coordinates().stream()
                .mapToInt(count -> extent.mostJobs(count.station()))
                .toArray();
        return new TransientGauge(
                figure,
                Kind.MEASURE,
                measure.enclosure().over(new int[most.length], most),
                replication -> measure.at(replication.tallies.measures.get(position).counts));
    }

    private static TransientGauge ofBeingUp(Figure figure, Measure isUp, int position) {
        boolean sinceStart = TransientFigures.isSinceStart(figure);
        boolean ofUp = figure.equals(TransientFigures.AVAILABILITY) || figure.equals(TransientFigures.RELIABILITY);
        return new TransientGauge(figure, Kind.TRUTH, Range.TRUTH, replication -> {
            MeasureTally tally = replication.tallies.measures.get(position);
            tally.flush(replication.tallies.now);
            boolean isDown = isUp.at(tally.counts) == 0 || (sinceStart && tally.timeAtZero > 0);
            return isDown == ofUp ? 0 : 1;
        });
    }
}
