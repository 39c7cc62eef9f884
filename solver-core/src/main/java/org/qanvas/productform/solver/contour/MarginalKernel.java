package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/**
 * One station's distribution. At each node, the weight of n jobs there is the station's own term n times the constant
 * of all other stations for N − n jobs. Cost for each node: N × Σ degrees complex multiply-adds.
 */
final class MarginalKernel implements NodeBatches.Kernel {
    /** The estimated complex operations for each number of jobs: these, and for each queue its degree plus a few. */
    private static final int OPERATIONS_PER_JOB = 8;

    private static final int OPERATIONS_PER_QUEUE = 3;

    private final QueueFactors factors;
    private final TiltedNetwork tilted;

    /** The station's index among the queues; negative for a delay. */
    private final int queue;

    private final Run run;
    private final double[] ownProbabilities;
    private final double[] ownShares;
    private final double[] otherDelayShares;
    private final double[] otherDelayProbabilities;
    private final ComplexVector[] otherConstants;
    private final ComplexVector demand;
    private final ComplexVector power;
    private final ComplexVector sum;

    MarginalKernel(QueueFactors factors, int station, int width, Run run) {
        this.factors = factors;
        this.tilted = factors.tilted();
        this.run = run;
        ClosedNetwork network = tilted.network();
        queue = Arrays.binarySearch(network.queues(), station);
        ownShares = network.demands()[station].clone();
        otherDelayShares = network.thinkTimes(k -> k != station);
        double load = toShares(ownShares);
        ownProbabilities = queue >= 0
                ? tilted.series(queue).probabilities(tilted.load(queue), network.jobs())
                : TiltedNetwork.poisson(load, network.jobs());
        otherDelayProbabilities = TiltedNetwork.poisson(toShares(otherDelayShares), network.jobs());
        otherConstants = ComplexVector.array(network.jobs() + 1, width);
        demand = new ComplexVector(width);
        power = new ComplexVector(width);
        sum = new ComplexVector(width);
    }

    static double operations(QueueFactors factors, int station) {
        TiltedNetwork tilted = factors.tilted();
        return (tilted.network().jobs() + 1.0)
                * (OPERATIONS_PER_JOB
                        + IntStream.range(0, tilted.queues())
                                .mapToDouble(q -> OPERATIONS_PER_QUEUE
                                        + (tilted.station(q) == station ? 0 : factors.degree(q) + factors.poles(q) - 1))
                                .sum());
    }

    /** Replaces each chain's demand by its share of the load, and returns that load. */
    private double toShares(double[] demands) {
        Arrays.setAll(demands, r -> demands[r] * tilted.radius(r));
        double total = Arrays.stream(demands).sum();
        Arrays.setAll(demands, r -> total > 0 ? demands[r] / total : 0);
        return total;
    }

    @Override
    public void add(NodeBatches.Batch batch, double[] sums) {
        setDemand(otherDelayShares, batch);
        power.fill(1);
        for (int n = 0; n < otherConstants.length; n++) {
            otherConstants[n].set(otherDelayProbabilities[n], power);
            nextPower(n);
        }
        for (int q = 0; q < tilted.queues(); q++) {
            if (q != queue) {
                addQueue(q, batch.demands()[q]);
            }
        }
        setDemand(ownShares, batch);
        power.set(1, batch.phase());
        for (int n = 0; n < otherConstants.length; n++) {
            sums[n] += ownProbabilities[n] * power.realDot(otherConstants[otherConstants.length - 1 - n]);
            nextPower(n);
        }
    }

    private void nextPower(int n) {
        power.multiplyAndAdd(demand, 0, power);
        if (ComplexVector.isFlushDue(n)) {
            power.flushTinyValues();
        }
    }

    /** Sets {@code demand} to the relative demand of a station whose load the chains share in this way. */
    private void setDemand(double[] shares, NodeBatches.Batch batch) {
        demand.fill(0);
        for (int r = 0; r < shares.length; r++) {
            demand.add(shares[r], batch.points()[r]);
        }
    }

    /** Adds a queue to the other stations: first its polynomial P, then its poles 1/(1 − w). */
    private void addQueue(int q, ComplexVector relativeDemand) {
        double[] numerator = factors.numerator(q, run);
        for (int n = otherConstants.length - 1; n >= 0; n--) {
            run.check();
            sum.fill(0);
            for (int v = Math.min(n, numerator.length - 1); v >= 0; v--) {
                sum.multiplyAndAdd(relativeDemand, numerator[v] * (1 - tilted.load(q)), otherConstants[n - v]);
            }
            otherConstants[n].set(1, sum);
        }
        demand.set(tilted.load(q), relativeDemand);
        for (int n = 1; n < otherConstants.length; n++) {
            otherConstants[n].addProduct(demand, otherConstants[n - 1]);
        }
        for (int pole = 1; pole < factors.poles(q); pole++) {
            run.check();
            for (int n = 0; n < otherConstants.length; n++) {
                otherConstants[n].set(1 - tilted.load(q), otherConstants[n]);
                if (n > 0) {
                    otherConstants[n].addProduct(demand, otherConstants[n - 1]);
                }
            }
        }
    }
}
