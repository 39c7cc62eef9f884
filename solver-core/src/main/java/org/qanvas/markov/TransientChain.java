package org.qanvas.markov;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qanvas.method.Run;
import org.qanvas.method.TransientFigures;
import org.qanvas.method.TransientPoint;
import org.qanvas.network.Network;
import org.qanvas.solution.Figure;

/**
 * Figures over time from a network's Markov chain, each to 1e-6 relatively. The cut of unbounded queues is widened until the runs
 * that have passed it weigh nothing in any figure. The chain and the work on it are kept for later times. Not thread-safe.
 */
public final class TransientChain {
    /** With several unbounded queues the states grow as a power of this, so it is modest. */
    private static final double WIDENING = 1.4;

    /** The first cut is where steady probabilities have fallen by e to this power. Queues that start empty seldom get further. */
    private static final double FIRST_DEPTH = 26;

    private final Network network;
    private final List<Figure> figures;
    private Cut cut;

    /** The figures of the moment and those since the start each have a chain, if there are any. */
    private List<TransientRewards> parts = List.of();

    /** Prepares for some of the {@link TransientFigures}, or refuses with a clause. */
    public TransientChain(Network network, List<Figure> figures, Run run) {

        this.network = network;
        this.figures = List.copyOf(figures);
        cut = Cut.guessed(network, FIRST_DEPTH);
        explore(cut, run);
    }

    private void explore(Cut next, Run run) {
        parts = TransientRewards.of(network, StateSpace.explore(network, next, run), figures, run);
        cut = next;
    }

    /** The figures at some times, which ascend. */
    public List<TransientPoint> at(List<Double> times, Run run) {
        List<TransientPoint> points = new ArrayList<>();
        while (points.size() < times.size()) {
            double time = times.get(points.size());
            double latest = times.get(times.size() - 1);
            Optional<TransientPoint> point = at(time, latest, run);
            if (point.isPresent()) {
                points.add(point.get());
                run.progress(latest > 0 ? time / latest : 1);
            } else {
                explore(cut.widened(WIDENING), run);
            }
        }
        return points;
    }

    /** Absent if the cut is too narrow for this time. */
    private Optional<TransientPoint> at(double time, double latest, Run run) {
        Map<Figure, Double> found = new LinkedHashMap<>();
        for (TransientRewards part : parts) {
            Optional<Map<Figure, Double>> own = part.at(time, latest, run);
            if (own.isEmpty()) {
                return Optional.empty();
            }
            found.putAll(own.get());
        }
        Map<Figure, Double> values = new LinkedHashMap<>();
        figures.forEach(figure -> values.put(figure, requireNonNull(found.get(figure))));
        return Optional.of(new TransientPoint(time, values, Map.of()));
    }
}
