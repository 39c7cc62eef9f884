package org.qanvas.simulation;

import static org.qanvas.simulation.Sample.Scale.ANY;
import static org.qanvas.simulation.Sample.Scale.POSITIVE;
import static org.qanvas.simulation.Sample.Scale.SHARE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.expression.Range;
import org.qanvas.model.Role;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;
import org.qanvas.util.TimeUnits;

/** The means of the measures, and the figures of the availability. */
final class MeasureEstimands {
    static final Figure AVAILABILITY = Figure.ofAvailability("availability");
    static final Figure UNAVAILABILITY = Figure.ofAvailability("unavailability");
    static final Figure DOWNTIME = Figure.ofAvailability("downtimePerYear");
    static final Figure FAILURE_FREQUENCY = Figure.ofAvailability("failureFrequency");

    private static final ToDoubleFunction<Tallies> DURATION = Tallies::duration;

    private final Network network;
    private final Measure measure;
    private final int position;
    private final Range range;
    /** About how long a state lasts in which the measure has a rare value; 0 if it has one value only. */
    private final double oneEpisode;

    private MeasureEstimands(Network network, Extent extent, Measure measure, int position) {
        this.network = network;
        this.measure = measure;
        this.position = position;
        int[] most = measure.coordinates().stream()
                .mapToInt(count -> extent.mostJobs(count.station()))
                .toArray();
        range = measure.enclosure().over(new int[most.length], most);
        oneEpisode = range.isPoint() ? 0 : longestEpisode(extent);
    }

    static List<Estimand> of(Network network, Request request, Extent extent) {
        return IntStream.range(0, request.measures().size())
                .mapToObj(i ->
                        new MeasureEstimands(network, extent, request.measures().get(i), i))
                .flatMap(own -> own.all().stream())
                .toList();
    }

    /** A group's units stay for long where they work, but an outage ends with a repair. */
    private double longestEpisode(Extent extent) {
        return IntStream.range(0, network.stationCount())
                .filter(k -> !(network.model().stations().get(k).role() instanceof Role.ComponentGroup))
                .mapToDouble(extent::longestTime)
                .max()
                .orElse(0);
    }

    private List<Estimand> all() {
        if (measure.equals(network.systemUp())) {
            return ofAvailability();
        }
        Sample.Scale scale = range.low() < 0 ? ANY : range.high() <= 1 ? SHARE : POSITIVE;
        return List.of(Estimand.ratio(
                Figure.ofMeasure(measure.name()),
                tallies -> tallies.measures.get(position).area,
                DURATION,
                scale,
                oneEpisode));
    }

    private List<Estimand> ofAvailability() {
        ToDoubleFunction<Tallies> down = tallies -> tallies.measures.get(position).timeAtZero;
        ToDoubleFunction<Tallies> failures = tallies -> tallies.measures.get(position).fallsToZero;
        Estimand unavailability = Estimand.ratio(UNAVAILABILITY, down, DURATION, SHARE, oneEpisode);
        List<Estimand> all = new ArrayList<>(List.of(
                unavailability,
                derived(AVAILABILITY, unavailability, share -> 1 - share),
                derived(Figure.ofAvailability("nines"), unavailability, share -> Math.abs(Math.log10(share))),
                Estimand.ratio(FAILURE_FREQUENCY, failures, DURATION, POSITIVE, range.isPoint() ? 0 : 1),
                Estimand.ratio(
                        Figure.ofAvailability("meanUpTime"),
                        tallies -> tallies.duration() - down.applyAsDouble(tallies),
                        failures,
                        POSITIVE,
                        0),
                Estimand.ratio(Figure.ofAvailability("meanDownTime"), down, failures, POSITIVE, 0)));
        TimeUnits.perYear(network.model().timeUnit())
                .ifPresent(year -> all.add(derived(DOWNTIME, unavailability, share -> share * year)));
        return all;
    }

    private static Estimand derived(Figure figure, Estimand from, DoubleUnaryOperator function) {
        return Estimand.of(
                        figure,
                        sample -> from.over(sample)
                                .map(estimate -> estimate.map(function))
                                .filter(estimate -> Double.isFinite(estimate.high())))
                .notAwaited();
    }
}
