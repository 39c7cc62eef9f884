package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.ConstantEstimate;
import org.qanvas.productform.solver.Quadrature;
import org.qanvas.productform.solver.saddle.ChernoffBound;
import org.qanvas.productform.solver.saddle.SaddlePoint;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/** The quadrature rules whose convergence can be studied. */
public enum ContourRule implements Quadrature {
    /** K evenly spaced nodes on each circle through the saddle point: exact once K exceeds the populations. */
    PERIODIC,

    /**
     * The rule behind Tables 1 and 2 of Casale, Harrison and Ong: step π/K and 2K + 1 nodes of full weight on every
     * unit circle. The angles 0 and 2π both count, so the error only halves as K doubles.
     */
    PUBLISHED;

    /** The published rule keeps a cosine and a sine for each of 2K steps. */
    private static final double BYTES_PER_CIRCLE_POINT = 4 * Double.BYTES;

    @Override
    public Cost cost(ClosedNetwork network, int points, Run run) {
        QueueFactors factors = new QueueFactors(tiltedNetwork(network, run));
        Cost cost = NorlundRice.cost(factors, grid(network, points).count(), MeansKernelSize.operations(factors));
        return new Cost(cost.seconds(), cost.bytes() + BYTES_PER_CIRCLE_POINT * points * network.chains());
    }

    @Override
    public ConstantEstimate apply(ClosedNetwork network, int points, Run run) {
        TiltedNetwork tilted = tiltedNetwork(network, run);
        ContourGrid grid = grid(network, points);
        return new ConstantEstimate(
                NorlundRice.sum(new QueueFactors(tilted), grid, run).get(ContourSums.CONSTANT, 0),
                tilted.logScale(),
                grid.count());
    }

    private ContourGrid grid(ClosedNetwork network, int points) {
        if (this == PERIODIC) {
            return ContourGrid.whole(Arrays.stream(ContourGrid.exactSteps(network.populations()))
                    .map(steps -> steps == 1 ? 1 : points)
                    .toArray());
        }
        int[] steps = IntStream.range(0, network.chains()).map(r -> 2 * points).toArray();
        return new ContourGrid(
                steps, ContourGrid.NOT_MIRRORED, List.of(new ContourGrid.Box(new int[steps.length], steps)), 0);
    }

    private TiltedNetwork tiltedNetwork(ClosedNetwork network, Run run) {
        if (this == PERIODIC) {
            return SaddlePoint.of(network, run);
        }
        // H is homogeneous, so one radius for all circles only rescales the unit circles' sum into a double's range.
        double[] ones = new double[Math.max(network.chains(), network.stations() + 1)];
        Arrays.fill(ones, 1);
        TiltedNetwork unit = TiltedNetwork.of(network, Arrays.copyOf(ones, network.chains()));
        double radius = ChernoffBound.bestScale(unit, ones, network.jobs());
        return unit.withRadii(
                IntStream.range(0, network.chains()).mapToDouble(r -> radius).toArray());
    }
}
