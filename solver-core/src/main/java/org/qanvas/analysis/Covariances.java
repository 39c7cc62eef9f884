package org.qanvas.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.Sum;
import org.qanvas.engine.Solved;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.network.Slopes;
import org.qanvas.solver.Run;

/** The covariances of a network's only measure with what its states' weights depend on. */
final class Covariances {
    private final Solved solved;
    private final Network network;
    private final Measure measure;
    private final Run run;
    private final double mean;
    private final double[][] withJobs;

    Covariances(Solved solved, Run run) {
        this.solved = solved;
        this.run = run;
        network = solved.network();
        measure = network.measures().get(0);
        mean = solved.states().expectation(measure, run);
        withJobs = new double[network.stationCount()][network.chains().size()];
        for (int station = 0; station < withJobs.length; station++) {
            int k = station;
            int[] visitors = IntStream.range(0, withJobs[k].length)
                    .filter(r -> network.chains().get(r).demand(k) > 0)
                    .toArray();
            double[] found = with(
                    Arrays.stream(visitors)
                            .mapToObj(r -> visitors.length == 1 ? Coordinate.total(k) : new Coordinate(k, r))
                            .toList(),
                    n -> n);
            for (int i = 0; i < visitors.length; i++) {
                withJobs[k][visitors[i]] = found[i];
            }
            run.progress((k + 1.0) / withJobs.length);
        }
    }

    double mean() {
        return mean;
    }

    /** Cov(f, nₖᵣ), which is dE[f]/d ln Dₖᵣ. */
    double withJobs(int station, int chain) {
        return withJobs[station][chain];
    }

    /** The derivative of the mean in a parameter. */
    double along(Slopes slopes) {
        double sum = 0;
        for (int r = 0; r < network.chains().size(); r++) {
            double[] loads = slopes.logLoads(r);
            for (int k = 0; k < loads.length; k++) {
                sum += loads[k] * withJobs[k][r];
            }
        }
        for (int k = 0; k < withJobs.length; k++) {
            Optional<IntToDoubleFunction> rates = slopes.logRates(k);
            sum -= rates.isEmpty() ? 0 : with(List.of(Coordinate.total(k)), runningSum(rates.get()))[0];
        }
        Sum own = Sum.of(sum);
        slopes.ofMeasure(
                        measure.name(),
                        requireNonNull(network.model().measures().get(measure.name())))
                .ifPresent(slope -> solved.states()
                        .forEach(
                                slope.coordinates(),
                                measure,
                                run,
                                (counts, p) -> own.add(p * slope.formula().at(counts))));
        return own.getAsDouble();
    }

    private static IntToDoubleFunction runningSum(IntToDoubleFunction term) {
        List<Double> sums = new ArrayList<>(List.of(0.0));
        return n -> {
            while (sums.size() <= n) {
                sums.add(sums.get(sums.size() - 1) + term.applyAsDouble(sums.size()));
            }
            return sums.get(n);
        };
    }

    /** Centring f keeps the digits of a measure such as 1 − 3e-16; the last term takes out the rounding of its mean. */
    private double[] with(List<Coordinate> others, IntToDoubleFunction function) {
        int first = measure.coordinates().size();
        Sum drift = Sum.create();
        List<Sum> products = Stream.generate(Sum::create).limit(others.size()).toList();
        double[] means = new double[others.size()];
        solved.states()
                .forEach(
                        Stream.concat(measure.coordinates().stream(), others.stream())
                                .toList(),
                        measure,
                        run,
                        (counts, p) -> {
                            double centred = p * (measure.at(counts) - mean);
                            drift.add(centred);
                            for (int i = 0; i < means.length; i++) {
                                double value = function.applyAsDouble(counts[first + i]);
                                products.get(i).add(centred * value);
                                means[i] += p * value;
                            }
                        });
        return IntStream.range(0, means.length)
                .mapToDouble(i -> products.get(i).getAsDouble() - drift.getAsDouble() * means[i])
                .toArray();
    }
}
