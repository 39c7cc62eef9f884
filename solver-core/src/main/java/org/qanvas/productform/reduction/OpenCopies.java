package org.qanvas.productform.reduction;

import org.qanvas.method.Run;
import org.qanvas.model.Element;
import org.qanvas.network.RateCurve;

/** Identical queues that share an open load. It is folded into the rates of one of them, and those are then pooled. */
final class OpenCopies implements OpenStation {
    /** The first table of pooled rates has this many, and each later one twice what was asked for. */
    private static final int FIRST_RATES = 64;

    private final Element station;
    private final RateCurve rate;
    private final int copies;
    private final double load;
    private final OpenQueue oneCopy;
    private final RateCurve effective;
    private volatile Tabulated together = new Tabulated(RateCurve.DELAY, 0);

    /** The real rates of all copies, which never level off, and the most jobs for which they hold. */
    private record Tabulated(RateCurve rates, int jobs) {}

    OpenCopies(Element station, RateCurve rate, int copies, double load, int capacity, Run run) {
        this.station = station;
        this.rate = rate;
        this.copies = copies;
        this.load = load;
        oneCopy = new OpenQueue(station, rate, load / copies, capacity, run);
        effective = PooledRates.of(station, oneCopy.effective(), copies, capacity + 1, run);
    }

    @Override
    public OpenQueue oneCopy() {
        return oneCopy;
    }

    @Override
    public RateCurve effective() {
        return effective;
    }

    @Override
    public double spareCapacity() {
        return copies * oneCopy.spareCapacity();
    }

    @Override
    public double logGrowth(double moreLoad, int capacity, Run run) {
        if (rate.isDelay()) {
            return moreLoad;
        }
        OpenCopies heavier = new OpenCopies(station, rate, copies, load + moreLoad, capacity, run);
        double growth = copies * (heavier.oneCopy.logWeight(0) - oneCopy.logWeight(0));
        double largest = growth;
        for (int n = 1; n <= capacity; n++) {
            growth += Math.log(effective.at(n) / heavier.effective.at(n));
            largest = Math.max(largest, growth);
        }
        return largest;
    }

    @Override
    public double[] openJobs(int closed, double floor, Run run) {
        return new OpenJobs(station, rate, copies, load, jobs -> rateWith(jobs, run)).given(closed, floor);
    }

    private double rateWith(int jobs, Run run) {
        Tabulated known = together;
        if (jobs > known.jobs()) {
            int length = Math.max(FIRST_RATES, 2 * jobs);
            known = new Tabulated(PooledRates.of(station, rate, copies, length, run), length);
            together = known;
        }
        return known.rates().at(jobs);
    }
}
