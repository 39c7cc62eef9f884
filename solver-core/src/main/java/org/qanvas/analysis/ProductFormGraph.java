package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Move;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.productform.reduction.PooledRates;
import org.qanvas.shape.TimeDistributions;
import org.qanvas.solution.SolverRefusal;

/** Lists the states of a small product form, as jobs by station and chain, and finds the moves between them. */
final class ProductFormGraph {
    private final Solved solved;
    private final Network network;
    private final StateCounts counts;
    private final List<Coordinate> coordinates;

    ProductFormGraph(Solved solved) {
        this.solved = solved;
        network = solved.network();
        counts = StateCounts.of(network, count -> false);
        coordinates = counts.coordinates();
    }

    /** Counts tell the rates only where the order of the jobs doesn't matter. Of open networks it lists a single queue. */
    static boolean takes(Network network) {
        int places = StateCounts.of(network, count -> false).coordinates().size();
        boolean isLoneQueue = network.population() == 0 && places == 1;
        return network.hasProductForm() && !network.rules().hasSwitching() && (network.isClosed() || isLoneQueue);
    }

    StateGraph build(Run run) {
        Map<List<Integer>, Double> probabilities = network.isClosed() ? closedStates(run) : firstOpenStates(run);
        return counts.graph(
                probabilities.entrySet().stream()
                        .map(state -> counts.state(state.getKey(), "", state.getValue()))
                        .toList(),
                transitions(List.copyOf(probabilities.keySet()), run),
                !network.isClosed(),
                remark());
    }

    private Map<List<Integer>, Double> closedStates(Run run) {
        double count = network.chains().stream()
                .mapToDouble(chain -> Combinatorics.placements(chain.population(), Math.max(1, stops(chain).length)))
                .reduce(1, (a, b) -> a * b);
        if (count > StateCounts.MOST_STATES) {
            throw StateCounts.tooMany(count);
        }
        Map<List<Integer>, Double> probabilities = new LinkedHashMap<>();
        Measure everyCount = Measure.compile("states", "1", network.model()).tellingApart(coordinates);
        solved.states()
                .forEach(
                        everyCount,
                        0,
                        run,
                        (state, probability) ->
                                probabilities.merge(Arrays.stream(state).boxed().toList(), probability, Double::sum));
        return probabilities;
    }

    private Map<List<Integer>, Double> firstOpenStates(Run run) {

        if (network.copies(coordinates.get(0).station()) > 1) {
            throw new SolverRefusal(
                    Cause.UNSUPPORTED,
                    Element.station(network.stationName(coordinates.get(0).station())),
                    "A diagram shows a single open queue, and this one has copies. To see one of them, set the copies to 1 and divide the arrival rate by their number.");
        }
        double[] distribution =
                solved.states().distribution(coordinates.get(0).station(), run).probabilities();
        Map<List<Integer>, Double> probabilities = new LinkedHashMap<>();
        for (int n = 0; n < Math.min(counts.levelsToShow(), distribution.length); n++) {
            probabilities.put(List.of(n), distribution[n]);
        }
        return probabilities;
    }

    private String remark() {
        if (!network.isClosed()) {
            return ofShapes();
        }
        boolean routed = IntStream.range(0, network.chains().size())
                .allMatch(r -> Move.of(network, r).isPresent());
        String route =
                routed ? "" : "With no routing given, jobs choose their next station in proportion to the visits. ";
        String copies = !network.hasCopies()
                ? ""
                : "A state counts the jobs at all copies of a station, and a rate is the mean over the ways to spread them.";
        return (route + copies).strip() + ofShapes();
    }

    private String ofShapes() {
        boolean shaped = coordinates.stream()
                .anyMatch(count -> !network.rules()
                        .chains()
                        .get(count.chain())
                        .shape(count.station())
                        .equals(TimeDistributions.EXPONENTIAL));
        return shaped ? " Some times aren't exponential, so a rate is the mean over the time in its state." : "";
    }

    private List<StateGraph.Transition> transitions(List<List<Integer>> states, Run run) {
        List<StateGraph.Transition> transitions = new ArrayList<>();
        for (int r = 0; r < network.chains().size(); r++) {
            for (Move move : Move.of(network, r).orElse(proportionalMoves(r))) {
                transitions.addAll(transitionsBy(move, states, run));
            }
        }
        return transitions;
    }

    private List<StateGraph.Transition> transitionsBy(Move move, List<List<Integer>> states, Run run) {
        RateCurve rates = move.from() == Move.OUTSIDE
                ? RateCurve.DELAY
                : PooledRates.of(network, move.from(), Math.max(counts.levelsToShow(), network.population()), run);
        int from = coordinates.indexOf(new Coordinate(move.from(), move.chain()));
        int to = coordinates.indexOf(new Coordinate(move.to(), move.chain()));
        List<StateGraph.Transition> transitions = new ArrayList<>();
        for (List<Integer> state : states) {
            int next = states.indexOf(IntStream.range(0, state.size())
                    .mapToObj(i -> state.get(i) + (i == to ? 1 : 0) - (i == from ? 1 : 0))
                    .toList());
            if (next >= 0 && from != to) {
                double rate = move.rate(
                        rates, from < 0 ? 0 : state.get(from), counts.sum(Coordinate.total(move.from()), state));
                transitions.add(new StateGraph.Transition(states.indexOf(state), next, move.chain(), rate));
            }
        }
        return transitions;
    }

    /** The moves of a chain that has visits alone, if each job picks its next station in proportion to them. */
    private List<Move> proportionalMoves(int chain) {
        Workload workload = network.chains().get(chain);
        int[] stops = stops(workload);
        double visits =
                Arrays.stream(stops).mapToDouble(k -> workload.visits()[k]).sum();
        List<Move> moves = new ArrayList<>();
        for (int from : stops) {
            for (int to : stops) {
                if (to != from) {
                    moves.add(new Move(chain, from, to, workload.visits()[to] / visits / workload.service()[from]));
                }
            }
        }
        return moves;
    }

    private int[] stops(Workload chain) {
        return IntStream.range(0, network.stationCount())
                .filter(k -> chain.demand(k) > 0)
                .toArray();
    }
}
