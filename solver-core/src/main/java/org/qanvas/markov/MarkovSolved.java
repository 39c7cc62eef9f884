package org.qanvas.markov;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.qanvas.dynamics.Stops;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.States;
import org.qanvas.method.TimeLaw;
import org.qanvas.model.PriorityRule;
import org.qanvas.network.Network;
import org.qanvas.network.StationRules;
import org.qanvas.solution.Solution;

/** A network that was solved through its Markov chain. Thread-safe. */
public final class MarkovSolved implements Solved {
    private final SolvedChain chain;
    private final Solution means;

    /** The distributions that were asked for, since each takes a chain of its own. */
    private final Map<Integer, TimeLaw> responses = new ConcurrentHashMap<>();

    private final Map<Integer, TimeLaw> waits = new ConcurrentHashMap<>();

    MarkovSolved(SolvedChain chain, Solution means) {
        this.chain = chain;
        this.means = means;
    }

    public StateSpace space() {
        return chain.space;
    }

    public double probability(int state) {
        return chain.probabilities[state];
    }

    @Override
    public Network network() {
        return chain.space.layout.network;
    }

    @Override
    public Solution means() {
        return means;
    }

    @Override
    public States states() {
        return new MarkovStates(chain);
    }

    /** Time that doesn't count in the middle of a response, at a delay that is its reference, would stop the tagged job's clock. */
    @Override
    public Optional<TimeLaw> responseTimes(int index, Run run) {
        List<Integer> family = network().chains().get(index).family().chains();
        boolean pauses = chain.space.layout.stops.all().stream()
                .anyMatch(stop -> family.contains(stop.chain) && stop.isThinking() && !stop.endsCycle());
        return pauses || chain.totals.of(Tally.RESPONSES, index) == 0
                ? Optional.empty()
                : Optional.of(kept(
                        responses,
                        index,
                        () -> TaggedJob.responding(chain, index, run).lawOfCounted(run)));
    }

    /** Where service is shared or interrupted, the wait is no single stretch of time. */
    @Override
    public Optional<TimeLaw> waitingTimes(int station, Run run) {
        Stops stops = chain.space.layout.stops;
        StationRules rules = network().rules().stations().get(station);
        boolean isOneStretch = network().rates().get(station).isQueueWithServers()
                && !rules.order().isSymmetric()
                && (rules.priority() != PriorityRule.PREEMPTIVE || stops.ranks(station) == 1);
        return isOneStretch && chain.totals.over(Tally.ADMITTED, stops.at(station)) > 0
                ? Optional.of(kept(
                        waits,
                        station,
                        () -> TaggedJob.waiting(chain, station, run).law()))
                : Optional.empty();
    }

    /** The map isn't locked during the work, so that a cancelled run never waits for another. */
    private static TimeLaw kept(Map<Integer, TimeLaw> laws, int index, Supplier<TimeLaw> work) {
        TimeLaw law = laws.get(index);
        if (law == null) {
            law = work.get();
            laws.put(index, law);
        }
        return law;
    }
}
