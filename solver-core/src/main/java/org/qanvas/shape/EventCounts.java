package org.qanvas.shape;

/** The tail of the number N of Poisson events during a random time, for the counts below some length. Immutable. */
public final class EventCounts {
    private final double[] above;
    private final double[] excess;

    /** Takes over the array of P(N > k). The excess is E[max(0, N − k)] for the first k past it. */
    EventCounts(double[] above, double lastExcess) {
        this.above = above;
        excess = new double[above.length + 1];
        excess[above.length] = lastExcess;
        for (int k = above.length - 1; k >= 0; k--) {
            excess[k] = excess[k + 1] + above[k];
        }
    }

    /** P(N > count). */
    public double above(int count) {
        return above[count];
    }

    /** E[max(0, N − count)], for a count up to the length itself. */
    public double excess(int count) {
        return excess[count];
    }
}
