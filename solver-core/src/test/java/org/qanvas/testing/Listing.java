package org.qanvas.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qanvas.testing.Cases.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.solution.Solution;
import org.qanvas.solution.StationResult;

/** The product form by its definition: every state, written out. It shares no code with the solvers. */
public final class Listing {
    private final Network network;
    private final List<int[][]> states = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private final double constant;

    public Listing(Model model) {
        network = Network.of(model);
        place(
                new int[network.stationCount()][network.chains().size()],
                0,
                0,
                network.chains().get(0).population());
        constant = weights.stream().mapToDouble(w -> w).sum();
    }

    private void place(int[][] state, int chain, int station, int left) {
        if (station < state.length) {
            for (int n = 0; n <= (network.chains().get(chain).demand(station) > 0 ? left : 0); n++) {
                state[station][chain] = n;
                place(state, chain, station + 1, left - n);
            }
        } else if (left == 0 && chain + 1 < state[0].length) {
            place(state, chain + 1, 0, network.chains().get(chain + 1).population());
        } else if (left == 0) {
            states.add(Arrays.stream(state).map(int[]::clone).toArray(int[][]::new));
            weights.add(weight(state));
        }
    }

    private double weight(int[][] state) {
        double weight = 1;
        for (int k = 0; k < state.length; k++) {
            int present = 0;
            for (int r = 0; r < state[k].length; r++) {
                for (int n = 1; n <= state[k][r]; n++) {
                    present++;
                    weight *= present
                            / network.rates().get(k).at(present)
                            * network.chains().get(r).demand(k)
                            / n;
                }
            }
        }
        return weight;
    }

    public double constant() {
        return constant;
    }

    /** The mean of a function of the jobs by station and chain. */
    public double mean(ToDoubleFunction<int[][]> function) {
        return IntStream.range(0, states.size())
                        .mapToDouble(i -> weights.get(i) * function.applyAsDouble(states.get(i)))
                        .sum()
                / constant;
    }

    public static int total(int[][] state, int station) {
        return Arrays.stream(state[station]).sum();
    }

    /** Checks the constant, and each station's queue lengths, flows and utilization. */
    public void assertAgrees(Solution solution) {
        assertThat(solution.logNormalizingConstant().orElseThrow()).isCloseTo(Math.log(constant), within(1e-9));
        for (int station = 0; station < network.stationCount(); station++) {
            int k = station;
            RateCurve rate = network.rates().get(k);
            StationResult result = solution.station(network.stationName(k));
            String what = solution.solver() + " on " + network.model().name() + " at " + network.stationName(k);
            assertClose(
                    what,
                    result.utilization(),
                    mean(s -> rate.isDelay()
                            ? total(s, k)
                            : rate.isServers()
                                    ? Math.min(1.0, total(s, k) / (double) rate.level())
                                    : Math.min(1, total(s, k))));
            result.chains().forEach((name, visit) -> {
                int r = network.chainIndex(name);
                assertClose(what, visit.queueLength(), mean(s -> s[k][r]));
                assertClose(
                        what,
                        visit.throughput() * network.chains().get(r).service()[k],
                        mean(s -> s[k][r] == 0 ? 0 : rate.at(total(s, k)) * s[k][r] / total(s, k)));
            });
            result.distribution()
                    .ifPresent(d -> Cases.assertDistribution(
                            what,
                            d.probabilities(),
                            IntStream.rangeClosed(0, network.population())
                                    .mapToDouble(n -> mean(s -> total(s, k) == n ? 1 : 0))
                                    .toArray()));
        }
    }
}
