package org.qanvas.simulation;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.qanvas.dynamics.Stop;
import org.qanvas.network.Network;
import org.qanvas.shape.TimeDistribution;
import org.qanvas.shape.TimeDistributions;

/** Times of some shape and mean, one after another. They are drawn in batches, so that an event needn't wait for one. */
final class RandomTimes {
    private static final int BATCH = 64;

    /** For a stop that never asks for a time. */
    private static final RandomTimes NONE = new RandomTimes(() -> 0, 0);

    private final DoubleSupplier ofMeanOne;
    private final double mean;
    private final double[] batch = new double[BATCH];
    private int used = BATCH;

    private RandomTimes(DoubleSupplier ofMeanOne, double mean) {
        this.ofMeanOne = ofMeanOne;
        this.mean = mean;
    }

    double next() {
        if (used == BATCH) {
            draw();
        }
        return batch[used++];
    }

    private void draw() {
        for (int i = 0; i < BATCH; i++) {
            batch[i] = mean * ofMeanOne.getAsDouble();
        }
        used = 0;
    }

    /** Where service starts on arrival the times are independent, as product form takes them to be. */
    static RandomTimes ofService(Network network, Stop stop, RandomStreams streams) {
        if (stop.kind != Stop.Kind.SERVICE) {
            return NONE;
        }
        TimeDistribution shape = network.rules().chains().get(stop.chain).shape(stop.station);
        UniformRandomProvider random = streams.stream(RandomStreams.Purpose.SERVICE, stop.station, stop.chain);
        boolean startsOnArrival =
                network.rules().stations().get(stop.station).order().isSymmetric();
        return new RandomTimes(
                startsOnArrival ? shape.independentTimes(random) : shape.successiveTimes(random),
                network.chains().get(stop.chain).service()[stop.station]);
    }

    static RandomTimes ofPatience(Network network, Stop stop, RandomStreams streams) {
        Double mean = network.rules().chains().get(stop.chain).patience().get(stop.station);
        if (mean == null || stop.kind != Stop.Kind.SERVICE) {
            return NONE;
        }
        return new RandomTimes(
                TimeDistributions.EXPONENTIAL.independentTimes(
                        streams.stream(RandomStreams.Purpose.PATIENCE, stop.station, stop.chain)),
                mean);
    }

    static RandomTimes betweenArrivals(Network network, int chain, RandomStreams streams) {
        double rate = network.chains().get(chain).arrivalRate();

        return new RandomTimes(
                network.rules()
                        .chains()
                        .get(chain)
                        .arrivals()
                        .successiveTimes(streams.stream(RandomStreams.Purpose.ARRIVALS, chain)),
                1 / rate);
    }
}
