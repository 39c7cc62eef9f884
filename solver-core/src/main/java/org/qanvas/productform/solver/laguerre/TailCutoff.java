package org.qanvas.productform.solver.laguerre;

/**
 * Follows a walk along one axis, away from its starting node, and tells when the rest of the axis is negligible.
 *
 * <p>The integrand's greatest value over the later axes is log-concave along this one. So once it has fallen, it keeps
 * falling at least as fast, and a geometric series bounds the rest.
 */
final class TailCutoff {
    /**
     * The greatest value over later axes is known only at their nodes. So a fall of its logarithm by less than this may
     * be no fall at all.
     */
    private static final double LEAST_SURE_FALL = 2;

    /** Outwards, the nodes lie further apart and their weights grow, by less than this factor. */
    private static final int WEIGHT_GROWTH_BOUND = 4;

    private final LaguerreRule rule;
    private final double logThreshold;
    private final double leastFall;
    private final double laterNodes;

    /** The highest logarithm of the integrand so far, without the rule's weight, and its node. */
    private double highest;

    private int highestNode;

    /** A walk may end only at terms whose logarithm is below the threshold. */
    TailCutoff(LaguerreRule rule, double logThreshold, int laterAxes) {
        this.rule = rule;
        this.logThreshold = logThreshold;
        leastFall = laterAxes == 0 ? 0 : LEAST_SURE_FALL;
        // Along each later axis, a peak is about this many nodes wide.
        laterNodes = Math.pow(rule.size(), laterAxes / 2.0);
    }

    /** Begins a walk at a node, given the logarithm of its greatest term. */
    void start(int node, double logTerm) {
        highest = logTerm - rule.logWeights()[node];
        highestNode = node;
    }

    /** Takes the logarithm of the next node's greatest term, and says whether the walk may end there. */
    boolean ends(int node, double logTerm) {
        double logIntegrand = logTerm - rule.logWeights()[node];
        if (logIntegrand >= highest) {
            start(node, logTerm);
        }
        return logTerm < logThreshold && logIntegrand < highest - leastFall;
    }

    /** A bound on the sum of all terms past the node at which the walk ended. */
    double boundOnRest(int node, double logTerm) {
        double slope = (logTerm - rule.logWeights()[node] - highest + leastFall / 2) / Math.abs(node - highestNode);
        double equivalentNodes = node < highestNode
                ? node
                : WEIGHT_GROWTH_BOUND * Math.min(rule.size() - 1.0 - node, 1 / -Math.expm1(slope));
        return laterNodes * Math.exp(logTerm) * equivalentNodes;
    }
}
