package org.qanvas.ctmc;

/**
 * The inflows that come from earlier states of a sweep, or those from later ones, by the state that they enter. Each is a share of
 * that state's outflow. The loops run over inflows, not states, since a loop of two or three steps costs more than its steps do.
 */
final class Triangle {
    /** By state, the position of its first inflow; one more entry ends the last state's. */
    final int[] firsts;

    private final int[] sources;
    private final int[] targets;
    private final double[] shares;
    private final SweepOrder order;
    private final int begin;
    private final int middle;
    private final int end;

    /** A part of some arrays of inflows. */
    Triangle(int[] firsts, int[] sources, int[] targets, double[] shares, SweepOrder order) {
        this.firsts = firsts;
        this.sources = sources;
        this.targets = targets;
        this.shares = shares;
        this.order = order;
        begin = firsts[0];
        middle = firsts[firsts.length / 2];
        end = firsts[firsts.length - 1];
    }

    int count(int state) {
        return firsts[state + 1] - firsts[state];
    }

    /** Adds to each sum its state's inflow by some values, which are another array. */
    void addInflows(double[] values, double[] sums) {

        Halves.run(begin, middle, middle, end, (from, to) -> addForward(values, sums, from, to));
    }

    void subtractInflows(double[] values, double[] sums) {

        Halves.run(begin, middle, middle, end, (from, to) -> subtract(values, sums, from, to));
    }

    /** Adds to each value in turn its inflow from the earlier ones, as they are by then. */
    void sweepForward(double[] values) {
        int gapFrom = firsts[order.gapFrom()];
        int gapTo = firsts[order.gapTo()];
        Halves.run(begin, gapFrom, gapTo, end, (from, to) -> addForward(values, values, from, to));
        addForward(values, values, gapFrom, gapTo);
    }

    /** Adds to each value, from the last, its inflow from the later ones. */
    void sweepBackward(double[] values) {
        int gapFrom = firsts[order.gapFrom()];
        int gapTo = firsts[order.gapTo()];
        addBackward(values, gapFrom, gapTo);
        Halves.run(begin, gapFrom, gapTo, end, (from, to) -> addBackward(values, from, to));
    }

    private void addForward(double[] values, double[] sums, int from, int to) {
        for (int t = from; t < to; t++) {
            sums[targets[t]] += shares[t] * values[sources[t]];
        }
    }

    private void subtract(double[] values, double[] sums, int from, int to) {
        for (int t = from; t < to; t++) {
            sums[targets[t]] -= shares[t] * values[sources[t]];
        }
    }

    private void addBackward(double[] values, int from, int to) {
        for (int t = to - 1; t >= from; t--) {
            values[targets[t]] += shares[t] * values[sources[t]];
        }
    }
}
