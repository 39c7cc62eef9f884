package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.Workload;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;

/**
 * A small model's states with the rates between them.
 *
 * @param remark what was assumed or left out
 */
public record StateGraph(
        List<JointDistribution.Axis> axes, List<State> states, List<Transition> transitions, String remark) {
    private static final int MOST_STATES = 40;
    private static final int OPEN_STATES = 6;

    /** A state; its layer is the number of jobs that are away from their reference station. */
    public record State(List<Integer> counts, double probability, boolean down, int layer) {}

    /** A rate from one state to another, by their positions, through a move of one chain. */
    public record Transition(int from, int to, int chain, double rate) {}

    public static StateGraph of(Solved solved, Run run) {
        Network network = solved.network();
        List<Coordinate> coordinates = IntStream.range(0, network.stationCount())
                .boxed()
                .flatMap(k -> IntStream.range(0, network.chains().size())
                        .filter(r -> network.chains().get(r).demand(k) > 0)
                        .mapToObj(r -> new Coordinate(k, r)))
                .toList();
        boolean birthAndDeath = !network.isClosed() && coordinates.size() == 1;
        if (!network.isClosed() && !birthAndDeath) {
            throw new SolverRefusal(
                    Cause.UNSUPPORTED,
                    "An open network has infinitely many states. A diagram shows closed models, and a single open queue.");
        }
        double count = birthAndDeath
                ? 0
                : network.chains().stream()
                        .mapToDouble(chain -> Combinatorics.placements(chain.population(), Math.max(1, (int)
                                IntStream.range(0, network.stationCount())
                                        .filter(k -> chain.demand(k) > 0)
                                        .count())))
                        .reduce(1, (a, b) -> a * b);
        if (count > MOST_STATES) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "This model has " + Numbers.count(count) + " states, and a diagram can show " + MOST_STATES
                            + ". Use fewer jobs or stations.");
        }
        Map<List<Integer>, Double> probabilities = new LinkedHashMap<>();
        if (birthAndDeath) {
            double[] own = solved.states()
                    .distribution(coordinates.get(0).station(), run)
                    .probabilities();
            IntStream.range(0, Math.min(OPEN_STATES, own.length)).forEach(n -> probabilities.put(List.of(n), own[n]));
        } else {
            solved.states()
                    .forEach(
                            Measure.compile("states", "1", network.model()).tellingApart(coordinates),
                            0,
                            run,
                            (counts, p) -> probabilities.merge(
                                    Arrays.stream(counts).boxed().toList(), p, Double::sum));
        }
        List<State> states = probabilities.entrySet().stream()
                .map(e -> state(network, coordinates, e.getKey(), e.getValue()))
                .toList();
        boolean routed = IntStream.range(0, network.chains().size())
                .allMatch(r -> Move.of(network, r).isPresent());
        return new StateGraph(
                coordinates.stream()
                        .map(c -> new JointDistribution.Axis(
                                network.stationName(c.station()),
                                Optional.of(network.chains().get(c.chain()).name())
                                        .filter(name -> coordinates.stream()
                                                        .filter(other -> other.station() == c.station())
                                                        .count()
                                                > 1)))
                        .toList(),
                states,
                transitions(network, coordinates, List.copyOf(probabilities.keySet())),
                birthAndDeath
                        ? "The states go on for ever."
                        : routed
                                ? ""
                                : "With no routing given, jobs choose their next station in proportion to the visits.");
    }

    private static State state(
            Network network, List<Coordinate> coordinates, List<Integer> counts, double probability) {
        Measure up = network.systemUp();
        return new State(
                counts,
                probability,
                up != null
                        && up.at(up.coordinates().stream()
                                        .mapToInt(c -> sum(c, coordinates, counts))
                                        .toArray())
                                == 0,
                IntStream.range(0, counts.size())
                        .filter(i -> coordinates.get(i).station()
                                != network.chains()
                                        .get(coordinates.get(i).chain())
                                        .reference())
                        .map(counts::get)
                        .sum());
    }

    private static List<Transition> transitions(
            Network network, List<Coordinate> coordinates, List<List<Integer>> states) {
        List<Transition> transitions = new ArrayList<>();
        for (int r = 0; r < network.chains().size(); r++) {
            for (Move move : Move.of(network, r).orElse(proportional(network, r))) {
                int from = coordinates.indexOf(new Coordinate(move.from(), r));
                int to = coordinates.indexOf(new Coordinate(move.to(), r));
                for (List<Integer> state : states) {
                    int next = states.indexOf(IntStream.range(0, state.size())
                            .mapToObj(i -> state.get(i) + (i == to ? 1 : 0) - (i == from ? 1 : 0))
                            .toList());
                    if (next >= 0 && from != to) {
                        transitions.add(new Transition(
                                states.indexOf(state),
                                next,
                                r,
                                move.rate(
                                        network,
                                        from < 0 ? 0 : state.get(from),
                                        sum(Coordinate.total(move.from()), coordinates, state))));
                    }
                }
            }
        }
        return transitions;
    }

    private static List<Move> proportional(Network network, int chain) {
        Workload workload = network.chains().get(chain);
        int[] stops = IntStream.range(0, network.stationCount())
                .filter(k -> workload.demand(k) > 0)
                .toArray();
        double visits =
                Arrays.stream(stops).mapToDouble(k -> workload.visits()[k]).sum();
        return Arrays.stream(stops)
                .boxed()
                .flatMap(from -> Arrays.stream(stops)
                        .filter(to -> to != from)
                        .mapToObj(to ->
                                new Move(chain, from, to, workload.visits()[to] / visits / workload.service()[from])))
                .toList();
    }

    private static int sum(Coordinate wanted, List<Coordinate> coordinates, List<Integer> counts) {
        return IntStream.range(0, counts.size())
                .filter(i -> wanted.covers(
                        coordinates.get(i).station(), coordinates.get(i).chain()))
                .map(counts::get)
                .sum();
    }
}
