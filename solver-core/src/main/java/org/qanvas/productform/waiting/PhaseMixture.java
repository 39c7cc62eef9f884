package org.qanvas.productform.waiting;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qanvas.ctmc.Absorption;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.method.TimeLaw;

/** Gathers sums of exponential times, each with a probability, into one phase-type distribution. */
final class PhaseMixture {
    private final RateMatrix.Builder moves = new RateMatrix.Builder();
    private final DoubleStream.Builder starts = DoubleStream.builder();
    private final DoubleStream.Builder exits = DoubleStream.builder();
    private int states;
    private double atOnce;

    /** Adds phases that follow each other, with the weights of starting at the first few. */
    void addSeries(double[] rates, double[] weights) {
        for (int i = 0; i < rates.length; i++) {
            boolean isLast = i + 1 == rates.length;
            states++;
            if (!isLast) {
                moves.add(states, rates[i]);
            }
            moves.endState();
            starts.add(i < weights.length ? weights[i] : 0);
            exits.add(isLast ? rates[i] : 0);
        }
    }

    /** Adds stages of one rate, with the probabilities of 0, 1, … of them, and perhaps a last one of its own rate. */
    void addStages(double[] stages, double rate, OptionalDouble lastRate, double weight) {
        int most = stages.length - 1;
        addSeries(
                DoubleStream.concat(DoubleStream.generate(() -> rate).limit(most), lastRate.stream())
                        .toArray(),
                IntStream.rangeClosed(0, most)
                        .mapToDouble(i -> weight * stages[most - i])
                        .toArray());
        atOnce += lastRate.isEmpty() ? weight * stages[0] : 0;
    }

    /** The distribution, once the weights add up to 1. */
    TimeLaw law() {
        return Absorption.of(
                moves.build(), starts.build().toArray(), atOnce, exits.build().toArray(), new double[states], 1);
    }
}
