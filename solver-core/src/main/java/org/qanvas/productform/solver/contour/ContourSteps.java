package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.saddle.TiltedNetwork;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;

/** Tells what each node of the contour adds to the normalizing constant. It wraps the real kernel, one node at a time. */
final class ContourSteps {
    private static final String NODES = "Nodes";
    private final Trace trace;
    private final TiltedNetwork tilt;
    private final Grid grid;
    private double total;
    private int count;

    ContourSteps(Trace trace, TiltedNetwork tilt, Grid grid) {
        this.trace = trace;
        this.tilt = tilt;
        this.grid = grid;
        trace.restart();
        ClosedNetwork network = tilt.network();
        for (int r = 0; r < network.chains(); r++) {
            int steps = grid.steps()[r];
            String chain = network.chainNames().get(r);
            trace.step(
                            steps == 1
                                    ? "H is homogeneous, so the smallest chain, " + chain
                                            + ", needs no circle: its z stays real."
                                    : "The circle of " + chain + " goes through the saddle point. " + steps
                                            + " evenly spaced nodes on it are enough, and 2π is not counted again.",
                            "z_r = |z_r| \\cdot e^{2 \\pi i j / K}, \\quad j = 0, \\ldots, K - 1")
                    .then("K = " + steps + ", \\quad |z|")
                    .writes(new SheetCell("Circles", chain, "nodes K"), steps)
                    .gives(new SheetCell("Circles", chain, "radius"), tilt.radius(r));
        }
    }

    Batches.Kernel watching(Batches.Kernel kernel) {
        return (batch, sums) -> {
            double before = sums[0];
            kernel.add(batch, sums);
            if (batch.weights()[0] > 0) {
                node(batch, (sums[0] - before) * Math.exp(tilt.logScale()));
            }
        };
    }

    private void node(Batches.Batch batch, double share) {
        String row = "node " + ++count;
        double weight = batch.weights()[0];
        boolean pair = weight * Arrays.stream(grid.steps()).asDoubleStream().reduce(1, (a, b) -> a * b) > 1.5;
        Trace.Draft step = trace.step(
                        "Node " + count + ": one chain with the complex demands Σ D·z has the constant H."
                                + (pair ? " Its mirror image adds the same, so it counts twice." : ""),
                        "G(N) = \\sum_z w \\cdot \\text{Re} \\frac{H(z)}{\\prod_r z_r^{N_r}}")
                .then("\\text{so far: } # + # \\cdot #", total, weight, share / weight);
        for (int r = 0; r < grid.steps().length; r++) {
            double angle = Math.atan2(batch.points()[r].im[0], batch.points()[r].re[0]);
            if (grid.steps()[r] > 1 || grid.steps().length == 1) {
                step.at(tilt.network().chainNames().get(r), angle)
                        .writes(
                                new SheetCell(
                                        NODES,
                                        row,
                                        "angle of "
                                                + tilt.network().chainNames().get(r) + " (°)"),
                                Math.toDegrees(angle));
            }
        }
        total += share;
        step.writes(new SheetCell(NODES, row, "adds"), share).gives(new SheetCell(NODES, row, "sum"), total);
    }
}
