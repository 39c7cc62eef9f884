package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/** One station's distribution: at each node, its own terms times the constants of all other stations. */
final class MarginalKernel implements Batches.Kernel {
    private final TiltedNetwork tilt;
    private final int queue;
    private final Run run;
    private final double[] own;
    private final double[] ownShares;
    private final double[] otherThinking;
    private final double[] poisson;
    private final Lanes[] others;
    private final Lanes demand;
    private final Lanes power;
    private final Lanes sum;

    MarginalKernel(TiltedNetwork tilt, int station, int width, Run run) {
        this.tilt = tilt;
        this.run = run;
        ClosedNetwork network = tilt.network();
        queue = Arrays.binarySearch(network.queues(), station);
        ownShares = network.demands()[station].clone();
        otherThinking = network.thinkTimes(k -> k != station);
        double load = toShares(ownShares);
        own = queue >= 0
                ? tilt.series(queue).probabilities(tilt.load(queue), network.jobs())
                : TiltedNetwork.poisson(load, network.jobs());
        poisson = TiltedNetwork.poisson(toShares(otherThinking), network.jobs());
        others = Lanes.array(network.jobs() + 1, width);
        demand = new Lanes(width);
        power = new Lanes(width);
        sum = new Lanes(width);
    }

    static double operations(TiltedNetwork tilt) {
        return (tilt.network().jobs() + 1.0)
                * (8
                        + IntStream.range(0, tilt.queues())
                                .mapToDouble(q -> tilt.series(q).degree() + 3)
                                .sum());
    }

    private double toShares(double[] demands) {
        Arrays.setAll(demands, r -> demands[r] * tilt.radius(r));
        double total = Arrays.stream(demands).sum();
        Arrays.setAll(demands, r -> total > 0 ? demands[r] / total : 0);
        return total;
    }

    @Override
    public void add(Batches.Batch batch, double[] sums) {
        combine(otherThinking, batch);
        power.fill(1);
        for (int n = 0; n < others.length; n++) {
            others[n].set(poisson[n], power);
            nextPower(n);
        }
        for (int q = 0; q < tilt.queues(); q++) {
            if (q != queue) {
                convolve(q, batch.demands()[q]);
            }
        }
        combine(ownShares, batch);
        power.set(1, batch.phase());
        for (int n = 0; n < others.length; n++) {
            sums[n] += own[n] * power.realDot(others[others.length - 1 - n]);
            nextPower(n);
        }
    }

    private void nextPower(int n) {
        power.recur(demand, 0, power);
        if ((n & 63) == 63) {
            power.flush();
        }
    }

    private void combine(double[] shares, Batches.Batch batch) {
        demand.fill(0);
        for (int r = 0; r < shares.length; r++) {
            demand.add(shares[r], batch.points()[r]);
        }
    }

    private void convolve(int q, Lanes relativeDemand) {
        double[] numerator = tilt.series(q).numerator(tilt.load(q));
        for (int n = others.length - 1; n >= 0; n--) {
            run.check();
            sum.fill(0);
            for (int v = Math.min(n, numerator.length - 1); v >= 0; v--) {
                sum.recur(relativeDemand, numerator[v] * (1 - tilt.load(q)), others[n - v]);
            }
            others[n].set(1, sum);
        }
        demand.set(tilt.load(q), relativeDemand);
        for (int n = 1; n < others.length; n++) {
            others[n].addProduct(demand, others[n - 1]);
        }
    }
}
