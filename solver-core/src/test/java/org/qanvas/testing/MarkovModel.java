package org.qanvas.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.qanvas.model.Model;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.numeric.MarkovChains;

/** A closed, routed model as a Markov chain, solved from its rates alone with no use of the product form. */
public final class MarkovModel {
    private final Network network;
    private final List<List<Integer>> states = new ArrayList<>();
    private final List<Map<Integer, Double>> rates = new ArrayList<>();
    private final double[] probabilities;

    public MarkovModel(Model model) {
        network = Network.of(model);
        int chains = network.chains().size();
        List<Integer> start = new ArrayList<>(Collections.nCopies(network.stationCount() * chains, 0));
        IntStream.range(0, chains)
                .forEach(r -> start.set(
                        network.chains().get(r).reference() * chains + r,
                        network.chains().get(r).population()));
        states.add(start);
        for (int i = 0; i < states.size(); i++) {
            rates.add(leaving(states.get(i)));
        }
        double[][] flow = new double[states.size()][states.size()];
        IntStream.range(0, flow.length).forEach(i -> rates.get(i).forEach((j, rate) -> flow[i][j] = rate));
        double[] weights = MarkovChains.stationary(flow);
        double total = Arrays.stream(weights).sum();
        probabilities = Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    private Map<Integer, Double> leaving(List<Integer> state) {
        int chains = network.chains().size();
        Map<Integer, Double> out = new HashMap<>();
        for (int from = 0; from < state.size(); from++) {
            int k = from / chains;
            Workload chain = network.chains().get(from % chains);
            int total = count(state, Coordinate.total(k));
            for (Map.Entry<Integer, Double> link : state.get(from) == 0
                    ? Set.<Map.Entry<Integer, Double>>of()
                    : chain.next().get(k).entrySet()) {
                List<Integer> next = new ArrayList<>(state);
                int to = link.getKey() * chains + from % chains;
                next.set(from, next.get(from) - 1);
                next.set(to, next.get(to) + 1);
                if (!states.contains(next)) {
                    states.add(next);
                }
                out.merge(
                        states.indexOf(next),
                        network.rates().get(k).at(total)
                                * state.get(from)
                                / total
                                / chain.service()[k]
                                * link.getValue(),
                        Double::sum);
            }
        }
        return out;
    }

    private int count(List<Integer> state, Coordinate coordinate) {
        int chains = network.chains().size();
        return IntStream.range(0, state.size())
                .filter(i -> coordinate.covers(i / chains, i % chains))
                .map(state::get)
                .sum();
    }

    private boolean isUp(int state) {
        return network.systemUp()
                        .at(network.systemUp().coordinates().stream()
                                .mapToInt(c -> count(states.get(state), c))
                                .toArray())
                != 0;
    }

    public double unavailability() {
        return IntStream.range(0, states.size())
                .filter(i -> !isUp(i))
                .mapToDouble(i -> probabilities[i])
                .sum();
    }

    /** The flow from down states to up states, which in the long run equals that the other way. */
    public double repairFrequency() {
        return IntStream.range(0, states.size())
                .filter(i -> !isUp(i))
                .mapToDouble(i -> probabilities[i]
                        * rates.get(i).entrySet().stream()
                                .filter(e -> isUp(e.getKey()))
                                .mapToDouble(Map.Entry::getValue)
                                .sum())
                .sum();
    }
}
