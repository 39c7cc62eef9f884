package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Refusals;
import org.qanvas.markov.Cut;
import org.qanvas.markov.Markov;
import org.qanvas.markov.MarkovSolved;
import org.qanvas.markov.StateSpace;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** Takes a diagram from the states of a network's Markov chain: all of them, or the first levels of an endless one. */
final class MarkovGraph {
    /** A chain that takes longer to solve has too many states even in its first levels. */
    private static final double MOST_SECONDS = 10;

    private final MarkovSolved solved;
    private final StateSpace space;
    private final StateCounts counts;

    MarkovGraph(MarkovSolved solved) {
        this.solved = solved;
        space = solved.space();
        // A job that needs no service may still wait for its turn.
        counts = StateCounts.of(solved.network(), count -> solved.queueLength(count) > 0);
    }

    static MarkovSolved solved(Network network, Run run) {
        SolveOptions options = run.options().withSolver(Markov.ID).withMeasures(false);
        try {
            return (MarkovSolved) Engine.means(network, run.with(options).within(MOST_SECONDS));
        } catch (SolverRefusal refusal) {
            SolverRefusal clause = StateSpace.obstacle(network).orElse(null);
            throw clause == null
                    ? new SolverRefusal(
                            refusal.cause(),
                            "This model has too many states for a diagram, which can show " + StateCounts.MOST_STATES
                                    + ". Use fewer jobs or stations.")
                    : Refusals.reworded(
                            clause,
                            "A diagram shows the model's Markov chain, and " + Markov.ID + " can't list it: "
                                    + clause.getMessage()
                                    + ". The table of states has estimates of their probabilities.");
        }
    }

    StateGraph build(Run run) {
        // A state that the network leaves for good has no place in the long run.
        List<Integer> all = IntStream.range(0, space.size())
                .filter(state -> solved.probability(state) > 0)
                .boxed()
                .toList();
        boolean goesOn = all.stream().anyMatch(this::isAtTheCut)
                || (!Cut.first(solved.network()).isNone() && all.size() > StateCounts.MOST_STATES);
        if (!goesOn && all.size() > StateCounts.MOST_STATES) {
            throw StateCounts.tooMany(all.size());
        }
        List<Integer> shown = goesOn ? firstLevels(all, run) : all;
        List<List<Integer>> names = shown.stream().map(this::countsOf).toList();
        List<StateGraph.State> states = IntStream.range(0, shown.size())
                .mapToObj(i -> counts.state(
                        names.get(i),
                        Collections.frequency(names, names.get(i)) > 1 || space.openJobsOutside(shown.get(i)) > 0
                                ? space.detail(shown.get(i))
                                : "",
                        solved.probability(shown.get(i)),
                        space.openJobsOutside(shown.get(i))))
                .toList();
        return counts.graph(states, transitions(shown), goesOn, remark(states));
    }

    private String remark(List<StateGraph.State> states) {
        Network network = solved.network();
        boolean namesJobs = network.chains().size() > 1
                && states.stream().anyMatch(state -> !state.detail().isEmpty())
                && network.rules().stations().stream()
                        .anyMatch(station -> !station.order().isSymmetric());
        return namesJobs ? "A bar parts the jobs in service from those in line." : "";
    }

    private boolean isAtTheCut(int state) {
        return space.rateBeyondCut(state) > 0;
    }

    private List<Integer> countsOf(int state) {
        return counts.coordinates().stream()
                .map(count -> space.count(state, count))
                .toList();
    }

    /** As many whole levels as fit, of those that the cut leaves as they are. */
    private List<Integer> firstLevels(List<Integer> all, Run run) {
        SortedMap<Integer, List<Integer>> levels = new TreeMap<>();
        for (int state : all) {
            run.check();
            levels.computeIfAbsent(
                            counts.level(countsOf(state)) + space.openJobsOutside(state), level -> new ArrayList<>())
                    .add(state);
        }
        List<Integer> shown = new ArrayList<>();
        for (List<Integer> level :
                levels.values().stream().limit(counts.levelsToShow()).toList()) {
            int room = StateCounts.MOST_STATES - shown.size();
            if (level.size() > room || level.stream().anyMatch(this::isAtTheCut)) {

                break;
            }
            shown.addAll(level);
        }
        if (shown.size() < 2) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "Even the first levels of this model have more states than the " + StateCounts.MOST_STATES
                            + " that a diagram can show. Use fewer chains, stations or phases.");
        }
        return shown;
    }

    /** Events with the same outcome make one arrow, and one that changes nothing makes none. */
    private List<StateGraph.Transition> transitions(List<Integer> shown) {
        RateMatrix rates = space.rates();
        Map<List<Integer>, StateGraph.Transition> byEnds = new LinkedHashMap<>();
        for (int from = 0; from < shown.size(); from++) {
            for (int at = rates.first(shown.get(from)); at < rates.first(shown.get(from) + 1); at++) {
                int to = shown.indexOf(rates.target(at));
                if (to >= 0 && to != from) {
                    byEnds.merge(
                            List.of(from, to),
                            new StateGraph.Transition(from, to, space.chainOf(at), rates.rate(at)),
                            (one, other) -> new StateGraph.Transition(
                                    one.from(), one.to(), one.chain(), one.rate() + other.rate()));
                }
            }
        }
        return List.copyOf(byEnds.values());
    }
}
