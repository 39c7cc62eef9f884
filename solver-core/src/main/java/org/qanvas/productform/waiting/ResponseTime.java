package org.qanvas.productform.waiting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.states.StateQueries;
import org.qanvas.shape.TimeDistribution;

/**
 * The distribution of one chain's response time, as a mixture over its ways. A way may be one visit without a wait, one visit to a queue
 * that serves in order, or in an open network a row of such queues with one server each, on which nothing overtakes. The times in such
 * a row are independent and exponential.
 */
final class ResponseTime {
    private final Reduction reduction;
    private final Network network;
    private final StateQueries states;
    private final int chain;
    private final Workload workload;
    private final Run run;

    private final List<TimeMixture.Part> plain = new ArrayList<>();
    private final PhaseMixture phases = new PhaseMixture();
    private boolean needsPhases;
    private double error;

    ResponseTime(Reduction reduction, StateQueries states, int chain, Run run) {
        this.reduction = reduction;
        this.states = states;
        this.chain = chain;
        this.run = run;
        network = reduction.network();
        workload = network.chains().get(chain);
    }

    /** Absent unless every way has a closed form. It may be called once. */
    Optional<TimeLaw> law() {
        Routes routes = new Routes(network);
        Map<List<Integer>, Double> ways = routes.ways(chain).orElse(Map.of());
        if (ways.isEmpty() || !ways.keySet().stream().allMatch(way -> hasClosedForm(way, routes))) {
            return Optional.empty();
        }
        // Probabilities as written may miss 1 by their rounding.
        double total =
                ways.values().stream().mapToDouble(probability -> probability).sum();
        ways.forEach((way, probability) -> add(way, probability / total));
        if (!needsPhases) {
            return Optional.of(new TimeMixture(List.copyOf(plain), error));
        }
        for (TimeMixture.Part part : plain) {
            if (!part.time().addTo(phases, part.weight())) {
                return Optional.empty();
            }
        }
        return error == 0 ? Optional.of(phases.law()) : Optional.empty();
    }

    private boolean hasClosedForm(List<Integer> way, Routes routes) {
        if (way.size() <= 1) {
            return way.stream()
                    .allMatch(k -> neverSlows(k) ? !shape(k).isBursty() : TimeLaws.servesInOrder(network, k));
        }
        return network.population() == 0
                && way.stream()
                        .allMatch(k -> TimeLaws.servesInOrder(network, k)
                                && network.rates().get(k).isFixed())
                && routes.isFreeOfOvertaking(way);
    }

    private boolean neverSlows(int station) {
        return network.rates().get(station).isDelay() || TimeLaws.hasServerForAll(reduction, station);
    }

    private TimeDistribution shape(int station) {
        return network.rules().chains().get(chain).shape(station);
    }

    private void add(List<Integer> way, double probability) {
        if (way.size() > 1) {
            needsPhases = true;
            phases.addSeries(
                    way.stream()
                            .mapToDouble(k -> Servers.of(network, k, 0).spare() / workload.service()[k])
                            .toArray(),
                    new double[] {probability});
        } else if (way.isEmpty()) {
            plain.add(new TimeMixture.Part(probability, StagedTime.ZERO));
        } else if (neverSlows(way.get(0))) {
            plain.add(new TimeMixture.Part(
                    probability, new ShapedTime(shape(way.get(0)), workload.service()[way.get(0)])));
        } else {
            addQueue(way.get(0), probability);
        }
    }

    private void addQueue(int station, double probability) {
        Found found = Found.by(Arrival.of(reduction, station, chain), reduction, states, run);
        double[] closed = found.probabilities();
        Servers servers = Servers.of(network, station, closed.length - 1);
        double serviceRate = 1 / workload.service()[station];
        double rate = servers.spare() * serviceRate;
        error += probability * found.error();
        if (network.rates().get(station).isFixed()) {
            // At one server, the whole stay behind j closed jobs has j + 1 stages.
            plain.add(new TimeMixture.Part(
                    probability,
                    StagedTime.of(
                            DoubleStream.concat(DoubleStream.of(0), Arrays.stream(closed))
                                    .toArray(),
                            rate)));
        } else if (rate >= serviceRate) {
            plain.add(new TimeMixture.Part(
                    probability, StagedTime.endingWith(servers.stages(closed, run), rate, serviceRate)));
        } else {
            needsPhases = true;
            phases.addStages(servers.stages(closed, run), rate, OptionalDouble.of(serviceRate), probability);
        }
    }
}
