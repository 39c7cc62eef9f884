package org.qanvas.shape;

/**
 * The Laplace transform φ(x) = E[e^(−xT)] of a time T whose mean is 1, with its divided differences. Each is a sum of positive terms, so
 * none loses digits where the arguments are close. Arguments are positive, and results good to about 1e-13, relatively. Immutable.
 */
public interface Transform {
    /** φ(x). */
    double at(double x);

    /** (1 − φ(x)) / x, which falls from 1 towards 0. */
    double firstDifference(double x);

    /** The divided difference φ[0, x, y], which is how fast {@link #firstDifference} falls between x and y. The x may be 0, or equal to y. */
    double secondDifference(double x, double y);

    /** The distribution of the number of events that a Poisson stream of some rate has during the time, for counts below a length. */
    EventCounts events(double rate, int length);

    /** ln E[Tᵏ] for k from 0 to below a length; infinite where the moment is. */
    double[] logMoments(int length);
}
