package org.qanvas.productform.states;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.model.Cause;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.numeric.LogArithmetic;
import org.qanvas.solution.SolverRefusal;

/**
 * Limits on the numbers of open jobs, such that the states past them add less than an allowed amount to a measure's mean.
 *
 * <p>Each level L has a box of states, outside which lies a probability of at most e⁻ᴸ for each open count. What is left
 * out is the sum, over ever larger boxes, of that probability times the measure's largest value in the next box.
 *
 * @param limits the most jobs of each open count
 * @param logSize bounds the logarithm of the measure's absolute value within the limits
 */
record Truncation(int[] limits, double level, double logSize) {
    /** Smaller amounts than this are not told from zero, since probabilities underflow soon after. */
    static final double LEAST_ALLOWED = 1e-305;

    /** The first level leaves out too little probability to change the sum that normalizes the rest. */
    private static final double FIRST_LEVEL = 32;

    /** States past this level have probabilities that underflow. */
    private static final double LAST_LEVEL = 800;

    /** Each level that is tried is this much above the last, so the chosen one is barely higher than needed. */
    private static final double LEVEL_STEP = 1.05;

    /** Boxes that are close together keep the bound tight for a measure that grows exponentially. */
    private static final double BOX_STEP = 1.005;

    /** A box may be too large to halve down to single states, so after this many tries it counts as unbounded. */
    private static final int MOST_HALVINGS = 500;

    /** Some open jobs, and the positions among a measure's counts that each of them adds to. */
    record OpenCount(OpenTail tail, int[] slots) {}

    static Truncation of(Network network, Measure measure, List<OpenCount> counts, double allowed) {
        if (counts.isEmpty()) {
            return new Truncation(new int[0], 0, 0);
        }
        Boxes boxes = new Boxes(network, measure, counts);
        double logLargest = boxes.logSize(Double.POSITIVE_INFINITY);
        for (double level = FIRST_LEVEL; level < LAST_LEVEL; level *= LEVEL_STEP) {
            if (boxes.leaveOutLess(level, Math.log(allowed), logLargest)
                    && boxes.logSize(level) < Math.log(Double.MAX_VALUE)) {
                return new Truncation(boxes.limits(level), level, boxes.logSize(level));
            }
        }
        throw new SolverRefusal(
                Cause.IMPRECISE,
                measure.element(),
                WalkPlanner.subject(measure)
                        + " may grow about as fast as the probability of a long queue falls, so its mean is infinite or can't be bounded. Cap it with min(…).");
    }

    /** The boxes of states, one for each level. */
    private record Boxes(Network network, Measure measure, List<OpenCount> counts) {
        int[] limits(double level) {
            return counts.stream().mapToInt(count -> count.tail().limit(level)).toArray();
        }

        double logSize(double level) {
            int[] high = measure.coordinates().stream()
                    .mapToInt(c -> network.capacity(c.station()))
                    .toArray();
            int[] limits = limits(level);
            for (int i = 0; i < limits.length; i++) {
                for (int slot : counts.get(i).slots()) {
                    high[slot] = (int) Math.min(Integer.MAX_VALUE, (long) high[slot] + limits[i]);
                }
            }
            return logSize(new int[high.length], high);
        }

        /** Over a box, 1/(n − 0.5) has no bound, though it has one at every whole n. So such a box is halved until it has. */
        private double logSize(int[] low, int[] high) {
            Deque<int[][]> open = new ArrayDeque<>();
            open.push(new int[][] {low, high});
            double largest = Double.NEGATIVE_INFINITY;
            for (int tries = 0; !open.isEmpty(); tries++) {
                int[][] box = open.pop();
                double size = measure.enclosure().over(box[0], box[1]).logSize();
                if (size < Double.POSITIVE_INFINITY) {
                    largest = Math.max(largest, size);
                } else if (tries > MOST_HALVINGS || Arrays.equals(box[0], box[1])) {
                    return size;
                } else {
                    halves(box[0], box[1]).forEach(open::push);
                }
            }
            return largest;
        }

        private static List<int[][]> halves(int[] low, int[] high) {
            int widest = IntStream.range(0, low.length)
                    .boxed()
                    .max(Comparator.comparingInt(i -> high[i] - low[i]))
                    .orElseThrow();
            int[] lowerEnd = high.clone();
            int[] upperStart = low.clone();
            lowerEnd[widest] = low[widest] + (high[widest] - low[widest]) / 2;
            upperStart[widest] = lowerEnd[widest] + 1;
            return List.of(new int[][] {low, lowerEnd}, new int[][] {upperStart, high});
        }

        /**
         * Whether the states outside the box of {@code firstLevel} add less than is allowed to the mean. The sum over larger boxes
         * ends once the rest is negligible even at {@code logLargest}, the largest size of the measure at any int counts.
         */
        boolean leaveOutLess(double firstLevel, double logAllowed, double logLargest) {
            double logSum = Double.NEGATIVE_INFINITY;
            for (double level = firstLevel; logSum < logAllowed; level *= BOX_STEP) {
                double logOutside = Math.log(counts.size()) - level;
                if (LogArithmetic.sum(logSum, logOutside + logLargest) < logAllowed) {
                    return true;
                }
                logSum = LogArithmetic.sum(logSum, logOutside + logSize(level * BOX_STEP));
            }
            return false;
        }
    }
}
