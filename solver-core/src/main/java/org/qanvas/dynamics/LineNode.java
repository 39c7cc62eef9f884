package org.qanvas.dynamics;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.qanvas.model.PriorityRule;
import org.qanvas.network.StationRules;

/** A queue whose servers each serve one job at a time, while the others wait. */
final class LineNode extends Node {
    private final WaitingRoom waiting;
    private final Chance chance;
    private final Clocks clocks;
    private final ServiceClock clock;
    private final boolean hasRates;
    private final boolean preemptsLowerRanks;
    private final boolean preemptsItsOwnRank;
    private long arrivals;

    LineNode(Place place, Chance chance) {
        super(place);
        this.chance = chance;
        clocks = place.clocks();
        clock = clocks.newServiceClock();
        hasRates = !rates.isServers();
        waiting = WaitingRoom.of(place.rules().order(), place.stops().ranks(station), chance);
        preemptsLowerRanks = place.rules().priority() == PriorityRule.PREEMPTIVE;
        preemptsItsOwnRank = place.rules().order() == StationRules.Order.LAST_COME_PREEMPTIVE;
    }

    @Override
    void retime() {
        clock.runAt(hasRates && count > 0 ? rates.at(count) : 1);
    }

    @Override
    public Stream<Job> jobs() {
        return Stream.concat(super.jobs(), waiting.stream());
    }

    @Override
    boolean isActive() {
        return super.isActive() || waiting.stream().anyMatch(job -> job.stop.isImpatient);
    }

    @Override
    void add(Job job) {
        job.ticket = arrivals++;
        if (atServers.jobCount() < servers || ((preemptsLowerRanks || preemptsItsOwnRank) && interruptFor(job))) {
            serve(job);
            retime();
        } else {
            putInLine(job, false);
            if (hasRates) {
                retime();
            }
        }
    }

    @Override
    void hold(Job job) {
        retime();
    }

    @Override
    void remove(Job job) {
        if (job.isWaiting) {
            waiting.remove(job);
        } else {
            atServers.remove(job);
            Job next = waiting.removeNext();
            if (next != null) {
                if (next.stop.isImpatient) {
                    clocks.stopPatience(next);
                }
                serve(next);
            }
        }
        retime();
    }

    @Override
    void restore(Job crowd) {
        crowd.ticket = arrivals;
        arrivals += crowd.followers + 1;
        if (crowd.isWaiting) {
            waiting.append(crowd);
            return;
        }
        super.restore(crowd);
        if (!crowd.isBlocked) {
            clock.start(crowd);
        }
    }

    @Override
    void forEachWaiting(Consumer<Job> action) {
        waiting.forEach(action);
    }

    @Override
    void clear() {
        super.clear();
        waiting.clear();
    }

    private void serve(Job job) {
        job.isWaiting = false;
        atServers.add(job);
        clock.start(job);
    }

    private void putInLine(Job job, boolean wasInterrupted) {
        job.isWaiting = true;
        waiting.add(job, wasInterrupted);
        if (job.stop.isImpatient) {
            clocks.startPatience(job);
        }
    }

    /**
     * Frees a server for an arrival, if it may take one. Of the lowest rank, the latest to have come gives way. Under
     * last come, first served any of them does, since only then do several servers keep product form.
     */
    private boolean interruptFor(Job arrival) {
        Job victim = null;
        int equals = 0;
        for (int slot = 0; slot < atServers.size(); slot++) {
            Job served = atServers.get(slot);
            if (!mayInterrupt(arrival, served) || (victim != null && served.stop.rank < victim.stop.rank)) {
                continue;
            }
            int alike = served.followers + 1;
            equals = victim != null && served.stop.rank == victim.stop.rank ? equals + alike : alike;
            if (victim == null
                    || equals == alike
                    || (preemptsItsOwnRank
                            ? chance.happens(arrival.stop, alike, equals)
                            : served.ticket > victim.ticket)) {
                victim = served;
            }
        }
        if (victim != null) {
            victim = victim.single();
            atServers.remove(victim);
            clock.interrupt(victim);
            putInLine(victim, true);
        }
        return victim != null;
    }

    private boolean mayInterrupt(Job arrival, Job served) {
        int lead = served.stop.rank - arrival.stop.rank;
        return !served.isBlocked && (lead > 0 ? preemptsLowerRanks : lead == 0 && preemptsItsOwnRank);
    }
}
