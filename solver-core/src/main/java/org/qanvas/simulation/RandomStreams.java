package org.qanvas.simulation;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.qanvas.dynamics.Chance;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;

/**
 * The random numbers of one replication. Each purpose at each stop has a generator of its own, whose seed depends on nothing else
 * in the model. So two similar models see the same arrivals, times and choices, and their difference has little noise.
 */
final class RandomStreams implements Chance {
    /** What a stream is for. */
    enum Purpose {
        ARRIVALS,
        SERVICE,
        PATIENCE,
        CHOICE,
        PHASE
    }

    /** Up to this many links, a scan is faster than bisection. */
    private static final int MOST_SCANNED = 16;

    private final long seed;
    private final int replication;
    /** By stop. */
    private final UniformRandomProvider[] choices;

    RandomStreams(long seed, int replication, Stops stops) {
        this.seed = seed;
        this.replication = replication;
        choices = stops.all().stream()
                .map(stop -> stream(Purpose.CHOICE, stop.kind.name().hashCode(), stop.station, stop.chain))
                .toArray(UniformRandomProvider[]::new);
    }

    /** A new generator for a purpose, and for the numbers that tell its place from others. */
    UniformRandomProvider stream(Purpose purpose, int... place) {
        long key = mixed(mixed(mixed(seed) + replication) + purpose.name().hashCode());
        for (int part : place) {
            key = mixed(key + part);
        }
        SplitMix64 seeds = new SplitMix64(key);
        return new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
    }

    private static long mixed(long value) {
        return new SplitMix64(value).nextLong();
    }

    @Override
    public int link(Stop stop, double[] cumulative) {
        double draw = choices[stop.index].nextDouble();
        int last = cumulative.length - 1;
        if (last > MOST_SCANNED) {
            int found = Arrays.binarySearch(cumulative, 0, last, draw);
            return found < 0 ? -found - 1 : found + 1;
        }
        int link = 0;
        for (int i = 0; i < last; i++) {
            link += draw >= cumulative[i] ? 1 : 0;
        }
        return link;
    }

    @Override
    public int oneOf(Stop stop, int count) {
        return choices[stop.index].nextInt(count);
    }
}
