package org.qanvas.singlequeue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qanvas.Qanvas;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Model;
import org.qanvas.network.Network;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Monitor;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.testing.Cases;

/** Models of one queue Q, and their solutions by {@code single-queue}. */
final class Queues {
    static final SolveOptions OPTIONS = SolveOptions.DEFAULT.withSolver(SingleQueue.ID);

    private Queues() {}

    /**
     * A model whose queue is first come, first served, unless its fields say otherwise.
     *
     * @param chains the fields of the chain a, and after each semicolon those of b, c and so on
     */
    static Model model(String queue, String chains, String... more) {
        String[] written = chains.split(";", -1);
        return Cases.parse("{format: 2, stations: [{name: 'Q', kind: 'queue'"
                + (queue.contains("discipline") ? "" : ", discipline: 'fcfs'")
                + (queue.isEmpty() ? "" : ", " + queue) + "}], chains: ["
                + IntStream.range(0, written.length)
                        .mapToObj(r -> "{name: '" + (char) ('a' + r) + "', " + written[r] + "}")
                        .collect(Collectors.joining(","))
                + "]" + Arrays.stream(more).map(field -> ", " + field).collect(Collectors.joining()) + "}");
    }

    /** A chain with Poisson arrivals and a shape of service. */
    static String jobs(double rate, double service, String shape) {
        return "arrivalRate: " + rate + ", service: {Q: " + service + "}, shapes: {Q: {" + shape + "}}";
    }

    static Solution solve(Model model) {
        return Qanvas.solve(model, OPTIONS);
    }

    static Solved solved(Model model) {
        return Engine.means(Network.of(model), new Run(OPTIONS, Monitor.NONE));
    }

    static double atQueue(Solution solution, String field) {
        return solution.value(Figure.ofStation("Q", field)).orElseThrow();
    }

    static Distribution distribution(Model model) {
        return Qanvas.solve(model, OPTIONS.withDistributions(true))
                .station("Q")
                .distribution()
                .orElseThrow();
    }
}
