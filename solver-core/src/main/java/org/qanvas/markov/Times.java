package org.qanvas.markov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;
import org.qanvas.network.ChainRules;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.shape.TimeDistributions;

/** All times of a network, in phases. Immutable. */
final class Times {
    private static final PhasedTime NONE = new PhasedTime(TimeDistributions.EXPONENTIAL, 0, true);

    /** The chains that have arrivals. */
    final int[] sources;

    private final Stops stops;
    private final PhasedTime[] service;
    private final PhasedTime[] arrivals;
    private final double[] impatience;

    Times(Stops stops) {
        this.stops = stops;
        Network network = stops.network();
        List<ChainRules> rules = network.rules().chains();
        sources = IntStream.range(0, rules.size())
                .filter(chain -> network.chains().get(chain).arrivalRate() > 0)
                .toArray();
        arrivals = Arrays.stream(sources)
                .mapToObj(chain -> new PhasedTime(
                        rules.get(chain).arrivals(),
                        1 / network.chains().get(chain).arrivalRate(),
                        false))
                .toArray(PhasedTime[]::new);
        service = stops.all().stream()
                .map(stop -> !isUsed(network, stop)
                        ? NONE
                        : new PhasedTime(
                                rules.get(stop.chain).shape(stop.station),
                                network.chains().get(stop.chain).service()[stop.station],
                                network.rules()
                                        .stations()
                                        .get(stop.station)
                                        .order()
                                        .isSymmetric()))
                .toArray(PhasedTime[]::new);
        impatience = stops.all().stream()
                .mapToDouble(stop ->
                        1 / rules.get(stop.chain).patience().getOrDefault(stop.station, Double.POSITIVE_INFINITY))
                .toArray();
    }

    /** Whether jobs can be served at a stop. They may start at one that they never come back to. */
    static boolean isUsed(Network network, Stop stop) {
        Workload chain = network.chains().get(stop.chain);
        return stop.kind == Stop.Kind.SERVICE
                && (network.jobs(stop.chain) > 0 || chain.family().arrivalRate() > 0)
                && (chain.visits()[stop.station] > 0 || !chain.next().isEmpty());
    }

    PhasedTime service(int stop) {
        return service[stop];
    }

    /** The time between the arrivals of one of the {@link #sources}. */
    PhasedTime arrivals(int source) {
        return arrivals[source];
    }

    /** The rate at which a job that waits at a stop gives up. */
    double impatience(int stop) {
        return impatience[stop];
    }

    boolean hasPhases(int station) {
        return stops.at(station).stream().anyMatch(stop -> service[stop.index].phases() > 1);
    }

    boolean hasInstants(int station) {
        return stops.at(station).stream()
                .anyMatch(stop -> isUsed(stops.network(), stop) && service[stop.index].isInstant);
    }
}
