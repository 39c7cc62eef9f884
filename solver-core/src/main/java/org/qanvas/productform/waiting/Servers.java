package org.qanvas.productform.waiting;

import java.util.Arrays;
import org.qanvas.method.Run;
import org.qanvas.network.Network;
import org.qanvas.numeric.ExtendedDouble;
import org.qanvas.numeric.ExtendedDoubleArray;
import org.qanvas.productform.reduction.OpenQueue;

/**
 * One queue with c servers under an open load ρ, as an arrival finds it while j closed jobs are there.
 *
 * <p>With y = x + ρ, the states with every server busy have the weight yᶜ/(c!·(1 − y/c)), and one more factor 1/(1 − y/c) counts each
 * by the services that the arrival waits for. Both series in x follow from recurrences with positive terms. Time: c + j.
 */
final class Servers {
    private final int count;
    private final double load;

    /** The three are by the number of closed jobs. The first two add up to 1, but each keeps its own digits. */
    private final double[] someFree;

    private final double[] allBusy;
    private final double[] waitPerWork;

    private Servers(int count, double load, int mostClosed) {
        this.count = count;
        this.load = load;
        someFree = new double[mostClosed + 1];
        allBusy = new double[mostClosed + 1];
        waitPerWork = new double[mostClosed + 1];
        if (load == 0) {
            Arrays.setAll(someFree, j -> j < count ? 1 : 0);
            Arrays.setAll(allBusy, j -> j < count ? 0 : 1);
            Arrays.setAll(waitPerWork, j -> Math.max(0, j + 1.0 - count) / count);
        } else if (count >= OpenQueue.serversNeverNeeded(load, mostClosed)) {
            Arrays.fill(someFree, 1);
        } else {
            addOpenJobs();
        }
    }

    /** One copy of a station, with up to so many closed jobs. */
    static Servers of(Network network, int station, int mostClosed) {
        return new Servers(
                network.rates().get(station).level(), network.openLoad(station) / network.copies(station), mostClosed);
    }

    private void addOpenJobs() {
        int last = Math.min(count, allBusy.length - 1);
        // By j: the weight ρᵐ/m! of the m = c − j open jobs that just fill the servers, and the sum of those of fewer.
        ExtendedDoubleArray filling = new ExtendedDoubleArray(allBusy.length);
        ExtendedDoubleArray fewer = new ExtendedDoubleArray(allBusy.length);
        ExtendedDouble term = ExtendedDouble.ONE;
        ExtendedDouble sum = ExtendedDouble.ZERO;
        for (int j = count; j >= 0; j--) {
            if (j <= last) {
                filling.set(j, term);
                fewer.set(j, sum);
            }
            sum = sum.plus(term);
            term = term.times(ExtendedDouble.of(load)).times(1.0 / (count - j + 1));
        }
        double stretch = count / (count - load);
        ExtendedDouble busy = ExtendedDouble.ZERO;
        ExtendedDouble awaited = ExtendedDouble.ZERO;
        for (int j = 0; j < allBusy.length; j++) {
            busy = filling.get(j).plus(busy.times(j / (double) count)).times(stretch);
            awaited = busy.plus(awaited.times(j / (double) count)).times(stretch);
            ExtendedDouble all = busy.plus(fewer.get(j));
            someFree[j] = fewer.get(j).ratio(all);
            allBusy[j] = busy.ratio(all);
            waitPerWork[j] = awaited.ratio(all) / count;
        }
    }

    double[] allBusy() {
        return allBusy;
    }

    double[] waitPerWork() {
        return waitPerWork;
    }

    /** The servers that open jobs leave idle on average. It is the rate of a {@link #stages stage}, in services. */
    double spare() {
        return count - load;
    }

    /**
     * The distribution of the exponential stages that make up a wait in order of arrival. An arrival that must wait behind j closed jobs has
     * j + 1 − l of them, where l is binomial with c trials and the probability 1 − ρ/c, given that it is at most j. Time: j × min(c, j).
     *
     * @param found the distribution of the closed jobs that arrivals find
     */
    double[] stages(double[] found, Run run) {
        double[] stages = new double[found.length + 1];
        int last = load == 0 ? 0 : Math.min(count, found.length - 1);
        ExtendedDoubleArray binomial = ExtendedDoubleArray.products(last, l -> (count - l + 1.0) / l * spare() / load);
        ExtendedDouble upToJ = ExtendedDouble.ZERO;
        for (int j = 0; j < found.length; j++) {
            stages[0] += found[j] * someFree[j];
            upToJ = j <= last ? upToJ.plus(binomial.get(j)) : upToJ;
            double waiting = found[j] * allBusy[j];
            if (waiting > 0 && load == 0) {
                stages[j + 1 - count] = waiting;
            } else if (waiting > 0) {
                run.check();
                for (int l = 0; l <= Math.min(j, last); l++) {
                    stages[j + 1 - l] += waiting * binomial.get(l).ratio(upToJ);
                }
            }
        }
        return stages;
    }
}
