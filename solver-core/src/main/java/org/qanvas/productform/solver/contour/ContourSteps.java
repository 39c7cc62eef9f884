package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import org.qanvas.productform.solver.saddle.TiltedNetwork;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;

/**
 * Tells what each node of the contour adds to the normalizing constant. It wraps the real kernel, one node at a time.
 */
final class ContourSteps {
    private static final String NODES = "Nodes";

    /** A node counts once or twice. Comparing with the value in between is safe from rounding. */
    private static final double BETWEEN_SINGLE_AND_DOUBLE = 1.5;

    private final Trace trace;
    private final TiltedNetwork tilted;
    private final ContourGrid grid;
    private double sumSoFar;
    private int nodesTold;

    ContourSteps(Trace trace, TiltedNetwork tilted, ContourGrid grid) {
        this.trace = trace;
        this.tilted = tilted;
        this.grid = grid;
        trace.restart();
        trace.define("N, N_r", "The populations of all chains, and that of the chain r")
                .define("G(N)", "The normalizing constant: the weight of all ways to place the jobs")
                .define("z_r", "A complex number on the circle of the chain r, by which its demands D are multiplied")
                .define("K, j", "The number of nodes on a circle, and the number of one of them")
                .define(
                        "H(z)",
                        "The constant of the network with all jobs in one chain, whose demands are those products added up")
                .define("w", "The weight of a node");
        for (int r = 0; r < tilted.network().chains(); r++) {
            tellCircle(r);
        }
    }

    private void tellCircle(int r) {
        int steps = grid.steps()[r];
        String chain = tilted.network().chainNames().get(r);
        String text = steps == 1
                ? "H is homogeneous, so the smallest chain, " + chain + ", needs no circle: its z stays real."
                : "The circle of " + chain + " goes through the saddle point. " + steps
                        + " evenly spaced nodes on it are enough, and 2π is not counted again.";
        trace.step(text, "z_r = |z_r| \\cdot e^{2 \\pi i j / K}, \\quad j = 0, \\ldots, K - 1")
                .then("K = " + steps + ", \\quad |z|")
                .writes(new SheetCell("Circles", chain, "nodes K"), steps)
                .gives(new SheetCell("Circles", chain, "radius"), tilted.radius(r));
    }

    /** A kernel that also tells what each batch adds. Its batches must hold one node each. */
    NodeBatches.Kernel watching(NodeBatches.Kernel kernel) {
        return (batch, sums) -> {
            double before = sums[0];
            kernel.add(batch, sums);
            if (batch.weights()[0] > 0) {
                tellNode(batch, (sums[0] - before) * Math.exp(tilted.logScale()));
            }
        };
    }

    private void tellNode(NodeBatches.Batch batch, double share) {
        String row = "node " + ++nodesTold;
        double weight = batch.weights()[0];
        boolean countsTwice =
                weight * Arrays.stream(grid.steps()).asDoubleStream().reduce(1, (a, b) -> a * b)
                        > BETWEEN_SINGLE_AND_DOUBLE;
        Trace.Draft step = trace.step(
                        "Node " + nodesTold + ": one chain with the complex demands Σ D·z has the constant H."
                                + (countsTwice ? " Its mirror image adds the same, so it counts twice." : ""),
                        "G(N) = \\sum_z w \\cdot \\text{Re} \\frac{H(z)}{\\prod_r z_r^{N_r}}")
                .then("\\text{so far: } # + # \\cdot #", sumSoFar, weight, share / weight);
        for (int r = 0; r < grid.steps().length; r++) {
            double angle = Math.atan2(batch.points()[r].im[0], batch.points()[r].re[0]);
            if (grid.steps()[r] > 1 || grid.steps().length == 1) {
                String chain = tilted.network().chainNames().get(r);
                step.at(chain, angle)
                        .writes(new SheetCell(NODES, row, "angle of " + chain + " (°)"), Math.toDegrees(angle));
            }
        }
        sumSoFar += share;
        step.writes(new SheetCell(NODES, row, "adds"), share).gives(new SheetCell(NODES, row, "sum"), sumSoFar);
    }
}
