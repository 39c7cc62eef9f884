package org.qanvas.markov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qanvas.dynamics.Stop;
import org.qanvas.util.IntList;

/**
 * The outcomes of the events at one node or source, remembered by the parts of the state that they can depend on. While no job is
 * held, those are the stations that its jobs leave and can come to next, and the state's memory. Many states share them.
 */
final class KnownMoves {
    /** Beyond this many, the situations are so varied that remembering them would cost more than it saves. */
    private static final int MOST_SITUATIONS = 50_000;

    private static final int FIRST_LENGTH = 16;

    /** Is given each transition. The array of the next state is used again. */
    interface Receiver {
        void transition(int[] next, int effect, double rate, boolean isArrival);
    }

    /** Plays the events on the dynamics. */
    interface Player {
        void play(int[] state, Receiver receiver);
    }

    private final StateLayout layout;
    private final Player player;
    private final boolean isSource;

    /** The positions of the parts that the events read or change. */
    private final int[] scope;

    private final boolean remembers;
    private final Numbering situations;
    private final IntList situation = new IntList();
    private final int[] next;

    /** By situation, its first outcome; one more entry ends the last one's. */
    private final IntList firsts = new IntList();

    /** For each outcome its parts in the scope, then its effect. */
    private final IntList outcomes = new IntList();

    private double[] rates = new double[FIRST_LENGTH];
    private int count;

    /** For the events of the jobs that leave some stops. */
    KnownMoves(StateLayout layout, List<Stop> from, Player player) {
        this.layout = layout;
        this.player = player;
        isSource = from.stream().anyMatch(stop -> stop.kind == Stop.Kind.SOURCE);
        int[] stations = Stream.concat(from.stream(), from.stream().flatMap(stop -> stop.next().stream()))
                .filter(stop -> stop.kind == Stop.Kind.SERVICE)
                .mapToInt(stop -> stop.station)
                .distinct()
                .toArray();
        scope = IntStream.concat(
                        Arrays.stream(stations)
                                .flatMap(k -> IntStream.range(layout.firstNode(k), layout.firstNode(k + 1))),
                        IntStream.of(layout.held, layout.memory))
                .toArray();
        // A job that needs no service goes on at once, and so reaches further.
        boolean reachesFurther =
                IntStream.range(0, layout.network.stationCount()).anyMatch(layout.times::hasInstants);
        long served = layout.stops.all().stream()
                .filter(stop -> stop.kind == Stop.Kind.SERVICE)
                .map(stop -> stop.station)
                .distinct()
                .count();
        remembers = !reachesFurther && stations.length < served;
        next = new int[layout.length()];
        situations = new Rows(scope.length);
        firsts.add(0);
    }

    void forEach(int[] state, Receiver receiver) {
        int known = remembers && state[layout.held] == StateLayout.EMPTY ? situationOf(state) : Numbering.UNKNOWN;
        if (known == Numbering.UNKNOWN) {
            player.play(state, receiver);
            return;
        }
        for (int outcome = firsts.get(known); outcome < firsts.get(known + 1); outcome++) {
            System.arraycopy(state, 0, next, 0, next.length);
            int at = outcome * (scope.length + 1);
            for (int position : scope) {
                next[position] = outcomes.get(at++);
            }
            receiver.transition(next, outcomes.get(at), rates[outcome], isSource);
        }
    }

    /** The number of a state's situation, whose events are played if it is new and there is room to remember them. */
    private int situationOf(int[] state) {
        situation.clear();
        for (int position : scope) {
            situation.add(state[position]);
        }
        int known = situations.find(situation);
        if (known != Numbering.UNKNOWN || situations.size() == MOST_SITUATIONS) {
            return known;
        }
        player.play(state, this::remember);
        firsts.add(count);
        return situations.numberOf(situation);
    }

    private void remember(int[] state, int effect, double rate, boolean isArrival) {
        for (int position : scope) {
            outcomes.add(state[position]);
        }
        outcomes.add(effect);
        rates = count < rates.length ? rates : Arrays.copyOf(rates, 2 * count);
        rates[count++] = rate;
    }
}
