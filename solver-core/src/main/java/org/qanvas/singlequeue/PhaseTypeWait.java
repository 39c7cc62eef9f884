package org.qanvas.singlequeue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qanvas.ctmc.Absorption;
import org.qanvas.ctmc.RateMatrix;
import org.qanvas.method.TimeLaw;
import org.qanvas.shape.Phases;

/**
 * The wait in M/PH/1 under first come, first served. It is the sum of a geometric number of residual service times, each of which comes with
 * probability ρ. A residual time starts in a phase as often as the server is in that phase, so the whole is the time until a chain on the
 * phases of all classes is left.
 */
final class PhaseTypeWait {
    /** Each phase that ends a service has a move to every phase, and more moves than this are left to a simulation. */
    private static final double MOST_MOVES = 1e6;

    private final List<Phases> phases;
    private final List<JobClass> classes;
    private final double idleShare;

    /** By phase, the probability that the server is in it. They add up to ρ. */
    private final double[] busy;

    private final RateMatrix.Builder rates = new RateMatrix.Builder();
    private final DoubleStream.Builder exits = DoubleStream.builder();

    private PhaseTypeWait(LoneQueue queue, List<Phases> phases) {
        this.phases = phases;
        classes = queue.classes();
        idleShare = queue.idleShare();
        busy = IntStream.range(0, phases.size())
                .boxed()
                .flatMapToDouble(r -> Arrays.stream(phases.get(r).meanStays())
                        .map(stay -> stay * classes.get(r).load()))
                .toArray();
    }

    /** The distribution of the wait, and of a class's service after it if one is given; absent unless all shapes are of phase type. */
    static Optional<TimeLaw> at(LoneQueue queue, Optional<JobClass> served) {
        List<Phases> phases = queue.classes().stream()
                .flatMap(own -> own.shape().phases().stream())
                .toList();
        double endings = phases.stream()
                .flatMap(own -> own.moves().stream())
                .flatMap(List::stream)
                .filter(Phases.Move::ends)
                .count();
        if (phases.size() < queue.classes().size()
                || endings * phases.stream().mapToInt(Phases::size).sum() > MOST_MOVES) {
            return Optional.empty();
        }
        return Optional.of(new PhaseTypeWait(queue, phases).law(served));
    }

    private TimeLaw law(Optional<JobClass> served) {
        Optional<Phases> last = served.flatMap(own -> own.shape().phases());
        double[] start = DoubleStream.concat(
                        Arrays.stream(busy),
                        last.stream().flatMap(own -> own.starts().stream()).mapToDouble(share -> share * idleShare))
                .toArray();
        double atOnce = served.isPresent() ? 0 : idleShare;
        int first = 0;
        for (int r = 0; r < phases.size(); r++) {
            addStates(phases.get(r), classes.get(r).service(), first, start, atOnce);
            first += phases.get(r).size();
        }
        served.ifPresent(own -> addStates(last.orElseThrow(), own.service(), busy.length, new double[0], 1));
        return Absorption.of(rates.build(), start, atOnce, exits.build().toArray(), new double[start.length], 1);
    }

    /** The states of one time, whose end leads to each state with some probability, or out of the chain. */
    private void addStates(Phases own, double mean, int first, double[] next, double leaving) {
        for (List<Phases.Move> moves : own.moves()) {
            double ending = 0;
            for (Phases.Move move : moves) {
                if (move.ends()) {
                    ending += move.rate() / mean;
                } else {
                    rates.add(first + move.to(), move.rate() / mean);
                }
            }
            for (int state = 0; ending > 0 && state < next.length; state++) {
                if (ending * next[state] > 0) {
                    rates.add(state, ending * next[state]);
                }
            }
            rates.endState();
            exits.add(ending * leaving);
        }
    }
}
