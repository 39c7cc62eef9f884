package org.qanvas.markov;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.trace.textbook.BirthDeath;

/**
 * States that form a line, in which each leads to its neighbours and to no other: a birth–death chain.
 *
 * @param states their numbers in the state space, from the end that is nearer to the start
 */
record StateLine(List<Integer> states, BirthDeath chain) {
    /** The line that a space is, unless it is none or its weights are past the range of a double. */
    static Optional<StateLine> of(StateSpace space) {
        OptionalInt end = IntStream.range(0, space.size())
                .filter(state -> movesFrom(space, state).size() == 1)
                .findFirst();
        if (end.isEmpty()) {
            return Optional.empty();
        }
        Set<Integer> line = new LinkedHashSet<>();
        double[] births = new double[space.size()];
        double[] deaths = new double[space.size()];
        int previous = -1;
        for (int state = end.getAsInt(), n = 0; line.add(state); n++) {
            Map<Integer, Double> moves = movesFrom(space, state);
            Double down = moves.remove(previous);
            if (moves.size() > 1 || (n > 0 && down == null)) {
                return Optional.empty();
            }
            deaths[n] = down == null ? 0 : down;
            births[n] = moves.values().stream().mapToDouble(rate -> rate).sum();
            previous = state;
            state = moves.keySet().stream().findFirst().orElse(state);
        }
        boolean isWhole = line.size() == space.size() && births[births.length - 1] == 0;
        return Optional.of(line)
                .filter(any -> isWhole)
                .map(states -> new StateLine(List.copyOf(states), BirthDeath.of(births, deaths, !space.cut.isNone())))
                .filter(found -> found.chain.isInRange());
    }

    /** By other state, the rate at which a state turns into it. */
    static Map<Integer, Double> movesFrom(StateSpace space, int state) {
        RateMatrix rates = space.rates();
        Map<Integer, Double> moves = new HashMap<>();
        for (int at = rates.first(state); at < rates.first(state + 1); at++) {
            moves.merge(rates.target(at), rates.rate(at), Double::sum);
        }
        moves.remove(state);
        return moves;
    }
}
