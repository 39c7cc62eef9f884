package org.qanvas.markov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.dynamics.HeldCode;
import org.qanvas.dynamics.Stop;
import org.qanvas.method.Run;
import org.qanvas.method.TimeLaw;

/**
 * The chain of a network in which one job is told from the others, from the moment at which its wait or its response begins. It
 * starts in the states that such jobs see, weighted by their steady flow, and the time is that to absorption. It has up to as many
 * times the network's states as there are places in line.
 */
final class TaggedJob {
    private static final int STATES_BETWEEN_CHECKS = 1024;

    /** Starts whose flows are below this share of the whole, all together, can't show in any percentile. */
    private static final double NEGLIGIBLE = 1e-15;

    private final StateLayout layout;
    private final Cut cut;
    private final Tagging tagging;
    private final Shortcuts shortcuts;
    private final Events events;
    private final Numbering states;

    /** The steady flow of the times that count, or of all if they are waits. */
    private final double flow;

    private double atOnce;
    private double[] start = new double[1];
    private double[] counted = new double[1];
    private double[] uncounted = new double[1];
    private final Passage times;

    private TaggedJob(SolvedChain chain, Tagging tagging, double flow, Run run) {
        this.tagging = tagging;
        this.flow = flow;
        layout = chain.space.layout.copy();
        cut = chain.space.cut;
        states = new Rows(layout.length());
        shortcuts = new Shortcuts(layout, tagging);
        events = new Events(new LiveState(layout, tagging.branches, tagging));
        findStarts(chain, run);
        RateMatrix rates = transitions(run);
        int size = states.size();
        times = new Passage(
                rates,
                Arrays.copyOf(start, size),
                atOnce,
                Arrays.copyOf(counted, size),
                Arrays.copyOf(uncounted, size));
    }

    static TaggedJob responding(SolvedChain chain, int index, Run run) {
        return new TaggedJob(
                chain,
                new Tagging.OfResponse(chain.space.layout.network, index),
                chain.totals.of(Tally.RESPONSES, index),
                run);
    }

    static TaggedJob waiting(SolvedChain chain, int station, Run run) {
        List<Stop> visits = chain.space.layout.stops.at(station);
        return new TaggedJob(chain, new Tagging.OfWait(visits), chain.totals.over(Tally.ADMITTED, visits), run);
    }

    private void findStarts(SolvedChain chain, Run run) {
        double least = NEGLIGIBLE * flow / chain.space.rates().transitions();
        for (int number = 0; number < chain.space.size(); number++) {
            check(number, 0, run);
            double probability = chain.probabilities[number];
            Events.Outcomes outcomes = (next, rate, isArrival) -> {
                if (tagging.stage == Tagging.Stage.COUNTED) {
                    atOnce += probability * rate;
                } else if (tagging.stage == Tagging.Stage.RUNNING && probability * rate > least) {
                    start = added(start, numberOf(next), probability * rate);
                }
            };
            if (probability > 0) {
                events.ofSources(chain.space.state(number), outcomes);
                events.ofJobs(chain.space.state(number), outcomes);
            }
        }
    }

    private RateMatrix transitions(Run run) {
        tagging.first = Tagging.Stage.RUNNING;
        RateMatrix.Builder matrix = new RateMatrix.Builder();
        for (int number = 0; number < states.size(); number++) {
            check(number, matrix.transitions(), run);
            int from = number;
            Events.Outcomes outcomes = (next, rate, isArrival) -> {
                if (tagging.stage == Tagging.Stage.COUNTED) {
                    counted = added(counted, from, rate);
                } else if (tagging.stage == Tagging.Stage.UNCOUNTED) {
                    uncounted = added(uncounted, from, rate);
                } else if (!isArrival || cut.keeps(layout, next)) {
                    matrix.add(numberOf(next), rate);
                }
            };
            if (shortcuts.arrivalsMatter(states.get(number))) {
                events.ofSources(states.get(number), outcomes);
            }
            events.ofJobs(states.get(number), outcomes);
            matrix.endState();
        }
        return matrix.build();
    }

    private void check(int step, int transitions, Run run) {
        if (step % STATES_BETWEEN_CHECKS == 0) {
            run.check();
            // The states that are still to be visited will have as many transitions as those before them.
            double each = transitions == 0 ? 1 : transitions / (double) step;
            Size soFar = new Size(states.size(), each * states.size(), layout.length());
            soFar.requireRoomForMore(run.options());
        }
    }

    private int numberOf(int[] state) {
        shortcuts.reduce(state);
        return states.numberOf(state);
    }

    private static double[] added(double[] values, int at, double more) {
        double[] roomy = at < values.length ? values : Arrays.copyOf(values, 2 * at);
        roomy[at] += more;
        return roomy;
    }

    /** The distribution of a wait, which stays below 1 by the share of the jobs that give up. */
    TimeLaw law() {
        return times.law(flow);
    }

    /** The distribution of a response, among those that count. */
    TimeLaw lawOfCounted(Run run) {
        return times.onlyCounted(run).law(flow);
    }

    /** The mean number of jobs whose time is under way and will count. */
    double meanJobs(Run run) {
        return times.meanCounted(state -> !isThinking(states.get(state)), run);
    }

    private boolean isThinking(int[] state) {
        int[] held = layout.parts.get(state[layout.held]);
        IntStream blocked = IntStream.range(0, HeldCode.crowds(held))
                .filter(crowd ->
                        Marks.isTagged(HeldCode.mark(held, crowd)) && HeldCode.node(held, crowd) != HeldCode.NOWHERE)
                .map(crowd -> HeldCode.stop(held, crowd));
        return IntStream.concat(
                        blocked,
                        IntStream.range(0, layout.held)
                                .map(node -> Shortcuts.taggedStop(layout.parts.get(state[node]))))
                .anyMatch(stop -> stop >= 0 && layout.stop(stop).isThinking());
    }
}
