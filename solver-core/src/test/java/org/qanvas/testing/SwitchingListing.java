package org.qanvas.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.model.Model;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.numeric.MarkovChains;

/**
 * A closed model with routers, copies and changes of chain as a Markov chain over the jobs of each chain at each copy. It reads
 * the routes from the model as written, and uses neither visits nor the product form.
 */
public final class SwitchingListing {
    /** After this many steps, a walk has left the states that never come again. */
    private static final int SETTLING_STEPS = 100;

    private record Place(int station, int copy, int chain) {}

    private final Model model;
    private final Network network;
    private final List<Map<Place, Integer>> states = new ArrayList<>();
    private final List<Map<Map<Place, Integer>, Double>> rates = new ArrayList<>();
    private final double[] probabilities;

    public SwitchingListing(Model model) {
        this.model = model;
        network = Network.of(model);
        states.add(recurringState());
        Map<Map<Place, Integer>, Integer> index = new HashMap<>(Map.of(states.get(0), 0));
        for (int i = 0; i < states.size(); i++) {
            rates.add(leaving(states.get(i)));
            for (Map<Place, Integer> next : rates.get(i).keySet()) {
                if (index.putIfAbsent(next, states.size()) == null) {
                    states.add(next);
                }
            }
        }
        double[][] flow = new double[states.size()][states.size()];
        IntStream.range(0, flow.length)
                .forEach(i -> rates.get(i).forEach((next, rate) -> flow[i][index.get(next)] = rate));
        double[] weights = MarkovChains.stationary(flow);
        double total = Arrays.stream(weights).sum();
        probabilities = Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    /** The mean of a formula over the state. */
    public double mean(String formula) {
        Measure measure = Measure.compile("listed", formula, model);
        return expectation(state -> value(measure, state));
    }

    /** The probability of so many jobs at the first copy of a station. */
    public double probability(int station, int jobs) {
        return expectation(state -> jobsAtCopy(state, new Place(station, 0, 0)) == jobs ? 1 : 0);
    }

    /** The services that a chain's jobs finish at a station per unit of time. */
    public double throughput(int station, int chain) {
        return expectation(state -> state.keySet().stream()
                .filter(place -> place.station() == station && place.chain() == chain)
                .mapToDouble(place -> serviceRate(state, place))
                .sum());
    }

    /** How often per unit of time a condition ceases to hold. */
    public double failureFrequency(String condition) {
        Measure up = Measure.compile("up", condition, model);
        return IntStream.range(0, states.size())
                .filter(i -> value(up, states.get(i)) != 0)
                .mapToDouble(i -> probabilities[i]
                        * rates.get(i).entrySet().stream()
                                .filter(move -> value(up, move.getKey()) == 0)
                                .mapToDouble(Map.Entry::getValue)
                                .sum())
                .sum();
    }

    /** The probability of each vector of some counts. */
    public Map<List<Integer>, Double> joint(List<Coordinate> counts) {
        Map<List<Integer>, Double> joint = new HashMap<>();
        for (int i = 0; i < states.size(); i++) {
            Map<Place, Integer> state = states.get(i);
            joint.merge(counts.stream().map(count -> count(state, count)).toList(), probabilities[i], Double::sum);
        }
        return joint;
    }

    private double expectation(ToDoubleFunction<Map<Place, Integer>> function) {
        return IntStream.range(0, states.size())
                .mapToDouble(i -> probabilities[i] * function.applyAsDouble(states.get(i)))
                .sum();
    }

    private static double value(Measure measure, Map<Place, Integer> state) {
        return measure.at(measure.coordinates().stream()
                .mapToInt(count -> count(state, count))
                .toArray());
    }

    private static int count(Map<Place, Integer> state, Coordinate count) {
        return state.keySet().stream()
                .filter(place -> count.covers(place.station(), place.chain()))
                .mapToInt(state::get)
                .sum();
    }

    private static int jobsAtCopy(Map<Place, Integer> state, Place place) {
        return state.keySet().stream()
                .filter(other -> other.station() == place.station() && other.copy() == place.copy())
                .mapToInt(state::get)
                .sum();
    }

    private Map<Place, Integer> recurringState() {
        Map<Place, Integer> state = new HashMap<>();
        for (int r = 0; r < network.chains().size(); r++) {
            state.put(new Place(0, 0, r), network.chains().get(r).population());
        }
        state.values().removeIf(jobs -> jobs == 0);
        SplittableRandom random = new SplittableRandom(1);
        for (int step = 0; step < SETTLING_STEPS; step++) {
            List<Map<Place, Integer>> next = List.copyOf(leaving(state).keySet());
            state = next.get(random.nextInt(next.size()));
        }
        return state;
    }

    private double serviceRate(Map<Place, Integer> state, Place place) {
        int present = jobsAtCopy(state, place);
        return network.rates().get(place.station()).at(present)
                * state.get(place)
                / present
                / network.chains().get(place.chain()).service()[place.station()];
    }

    private Map<Map<Place, Integer>, Double> leaving(Map<Place, Integer> state) {
        Map<Map<Place, Integer>, Double> out = new LinkedHashMap<>();
        for (Place from : state.keySet()) {
            onward(from.station(), from.chain(), serviceRate(state, from), (to, rate) -> {
                Map<Place, Integer> next = new HashMap<>(state);
                next.merge(from, -1, Integer::sum);
                next.merge(to, 1, Integer::sum);
                next.remove(from, 0);
                out.merge(next, rate, Double::sum);
            });
        }
        return out;
    }

    /** Divides a flow out of a station among the places where its jobs next stay. */
    private void onward(int station, int chain, double flow, BiConsumer<Place, Double> arrival) {
        String name = network.stationName(station);
        Map<Integer, Double> shares = new HashMap<>(Map.of(chain, 1.0));
        model.chains()
                .get(chain)
                .details()
                .becomes()
                .getOrDefault(name, Map.of())
                .forEach((other, p) -> {
                    shares.put(network.chainIndex(other), p.number().orElseThrow());
                    shares.merge(chain, -p.number().orElseThrow(), Double::sum);
                });
        shares.values().removeIf(share -> share == 0);
        shares.forEach((next, share) -> model.chains()
                .get(next)
                .routing()
                .row(name)
                .forEach((to, p) -> arrive(
                        network.stationIndex(to),
                        next,
                        flow * share * p.number().orElseThrow(),
                        arrival)));
    }

    private void arrive(int station, int chain, double flow, BiConsumer<Place, Double> arrival) {
        if (model.stations().get(station).isJunction()) {
            onward(station, chain, flow, arrival);
            return;
        }
        for (int copy = 0; copy < network.copies(station); copy++) {
            arrival.accept(new Place(station, copy, chain), flow / network.copies(station));
        }
    }
}
