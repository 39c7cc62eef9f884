package org.qanvas.productform.solver.contour;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.qanvas.method.Run;
import org.qanvas.productform.solver.saddle.TiltedNetwork;

/** Feeds a grid's nodes to a kernel in batches, on all cores, and adds up what it returns in a fixed order. */
final class NodeBatches {
    /** A slice is a run of batches that one thread works through. There are at least two, if there are two batches. */
    private static final int MOST_SLICES = 64;

    /** Each slice makes its own kernel, so the work is cut finer only while a slice gets this many batches. */
    private static final int BATCHES_PER_SLICE = 4;

    private final TiltedNetwork tilted;
    private final ContourGrid grid;

    /** The nodes in one batch. */
    private final int width;

    /** The number of nodes before each box, and last the number of all nodes. */
    private final long[] nodesBeforeBox;

    /** cos and sin of 2πj/K for each chain. */
    private final ComplexVector[] circles;

    /** Adds a batch's contribution to some sums. One kernel serves one thread. */
    interface Kernel {
        void add(Batch batch, double[] sums);
    }

    /**
     * Some nodes, one in each lane of the vectors. A node has an angle φᵣ on the circle of each chain. Lanes past the
     * grid's last node have weight 0.
     *
     * @param points e^(iφᵣ) for each chain
     * @param demands each queue's demand, and last the delays', relative to its value at φ = 0
     * @param phase weight × e^(−i Σ Nᵣ φᵣ)
     */
    record Batch(ComplexVector[] points, ComplexVector[] demands, ComplexVector phase, double[] weights) {}

    NodeBatches(TiltedNetwork tilted, ContourGrid grid, int mostLanes) {
        this.tilted = tilted;
        this.grid = grid;
        nodesBeforeBox = new long[grid.boxes().size() + 1];
        for (int b = 0; b < grid.boxes().size(); b++) {
            nodesBeforeBox[b + 1] =
                    nodesBeforeBox[b] + (long) grid.boxes().get(b).count();
        }
        // The batches are made equally wide and even in number, so two threads get equal shares.
        long pairs = (nodes() + 2L * mostLanes - 1) / (2L * mostLanes);
        width = (int) Math.max(1, (nodes() + 2 * pairs - 1) / Math.max(1, 2 * pairs));
        circles = Arrays.stream(grid.steps()).mapToObj(NodeBatches::circle).toArray(ComplexVector[]::new);
    }

    private static ComplexVector circle(int steps) {
        ComplexVector circle = new ComplexVector(steps);
        for (int j = 0; j < steps; j++) {
            double angle = 2 * Math.PI * (2 * j > steps ? j - steps : j) / steps;
            circle.re[j] = Math.cos(angle);
            circle.im[j] = Math.sin(angle);
        }
        return circle;
    }

    long nodes() {
        return nodesBeforeBox[nodesBeforeBox.length - 1];
    }

    /** The sums over all nodes, as an array of the given length. Each slice gets a new kernel. */
    double[] sum(int length, IntFunction<Kernel> kernelOfWidth, Run run) {
        long batches = (nodes() + width - 1) / width;
        int slices = (int) Math.min(batches, Math.max(2, Math.min(MOST_SLICES, batches / BATCHES_PER_SLICE)));
        double[] total = new double[length];
        for (double[] part : run.parallel(
                slices,
                s -> sumSlice(
                        batches * s / slices,
                        batches * (s + 1) / slices,
                        kernelOfWidth.apply(width),
                        new double[length],
                        run))) {
            Arrays.setAll(total, i -> total[i] + part[i]);
        }
        return total;
    }

    private double[] sumSlice(long from, long to, Kernel kernel, double[] sums, Run run) {
        int chains = circles.length;
        Batch batch = new Batch(
                ComplexVector.array(chains, width),
                ComplexVector.array(tilted.queues() + 1, width),
                new ComplexVector(width),
                new double[width]);
        Cursor cursor = new Cursor(from * width);
        for (long b = from; b < to; b++) {
            run.check();
            for (int lane = 0; lane < width; lane++) {
                boolean spare = b * width + lane >= nodes();
                setLane(batch, lane, cursor.node, spare ? 0 : grid.weight(cursor.node));
                cursor.advance();
            }
            for (int q = 0; q < batch.demands().length; q++) {
                batch.demands()[q].fill(0);
                for (int r = 0; r < chains; r++) {
                    batch.demands()[q].add(tilted.shares(q)[r], batch.points()[r]);
                }
            }
            kernel.add(batch, sums);
        }
        return sums;
    }

    private void setLane(Batch batch, int lane, int[] node, double weight) {
        double re = weight;
        double im = 0;
        for (int r = 0; r < node.length; r++) {
            int steps = grid.steps()[r];
            int j = Math.floorMod(node[r], steps);
            // The phase is turned back by Nᵣ·φᵣ, which is again a node of the circle.
            int turn = (int) ((long) j * tilted.network().population(r) % steps);
            batch.points()[r].re[lane] = circles[r].re[j];
            batch.points()[r].im[lane] = circles[r].im[j];
            double next = re * circles[r].re[turn] + im * circles[r].im[turn];
            im = im * circles[r].re[turn] - re * circles[r].im[turn];
            re = next;
        }
        batch.phase().re[lane] = re;
        batch.phase().im[lane] = im;
        batch.weights()[lane] = weight;
    }

    /** Walks the nodes box by box, and starts over after the last. */
    private final class Cursor {
        private int box;
        private final int[] node;

        Cursor(long position) {
            int found = Arrays.binarySearch(nodesBeforeBox, position);
            box = found >= 0 ? found : -found - 2;
            node = grid.boxes().get(box).low().clone();
            int[] extent = grid.boxes().get(box).extent();
            long rest = position - nodesBeforeBox[box];
            for (int r = 0; r < node.length; r++) {
                node[r] += (int) (rest % (extent[r] + 1));
                rest /= extent[r] + 1;
            }
        }

        void advance() {
            ContourGrid.Box current = grid.boxes().get(box);
            for (int r = 0; r < node.length; r++) {
                if (node[r]++ < current.high()[r]) {
                    return;
                }
                node[r] = current.low()[r];
            }
            box = (box + 1) % grid.boxes().size();
            System.arraycopy(grid.boxes().get(box).low(), 0, node, 0, node.length);
        }
    }
}
