package org.qanvas.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qanvas.network.RegionRules;

/** The places that are taken in each region, and the jobs that wait outside it. */
public final class Regions {
    static final int NONE = -1;

    private final List<RegionRules> rules;
    private final Observer observer;
    final int[] taken;
    final JobLine[] outside;

    /** The regions in which a place has come free that a job waits for, one bit for each. */
    long freed;

    Regions(List<RegionRules> rules, Observer observer) {
        this.rules = rules;
        this.observer = observer;
        taken = new int[rules.size()];
        outside = Stream.generate(JobLine::new).limit(rules.size()).toArray(JobLine[]::new);
    }

    public int inside(int region) {
        return taken[region];
    }

    public int waiting(int region) {
        return outside[region].size();
    }

    /** The jobs that wait outside any region. */
    public Stream<Job> heldOutside() {
        return Arrays.stream(outside).flatMap(JobLine::stream);
    }

    Stream<Job> heldOutside(int region) {
        return outside[region].stream();
    }

    boolean isFull(int region) {
        return taken[region] >= rules.get(region).capacity();
    }

    /** The first region that keeps a job from its target, or {@link #NONE}. A newcomer doesn't pass those who wait. */
    int inTheWay(Job job, boolean isNewcomer) {
        for (long lacking = job.target.regions & ~(job.regions | job.borrowedRegions);
                lacking != 0;
                lacking &= lacking - 1) {
            int region = Long.numberOfTrailingZeros(lacking);
            if (isFull(region) || (isNewcomer && !outside[region].isEmpty())) {
                return region;
            }
        }
        return NONE;
    }

    boolean letsWait(Job job, int region) {
        return rules.get(region).waits() || !job.target.isOpen;
    }

    /** Keeps a job outside a region. It gives up the places that its target doesn't need. */
    void hold(Job job, int region) {
        occupy(job, job.regions & job.target.regions);
        outside[region].addLast(job);
        observer.heldOutside(job, region);
        job.hasWaitedOutside = true;
    }

    /** The next job that a freed place lets try again; null if there is none. */
    @Nullable
    Job release() {
        for (; freed != 0; freed &= freed - 1) {
            int region = Long.numberOfTrailingZeros(freed);
            if (!isFull(region) && !outside[region].isEmpty()) {
                observer.releasedFromOutside(region);
                return outside[region].removeFirst();
            }
        }
        return null;
    }

    /** Gives a job places in just these regions. A task needs none where its job has one. */
    void occupy(Job job, long regions) {
        long wanted = regions & ~job.borrowedRegions;
        for (long changed = wanted ^ job.regions; changed != 0; changed &= changed - 1) {
            int region = Long.numberOfTrailingZeros(changed);
            int change = (wanted & Long.lowestOneBit(changed)) != 0 ? 1 : -1;
            taken[region] += change;
            observer.regionChanged(region, change);
            freed |= change < 0 ? Long.lowestOneBit(changed) : 0;
        }
        job.regions = wanted;
    }
}
