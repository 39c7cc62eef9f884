package org.qanvas.productform.solver.laguerre;

/**
 * A walk along one axis, away from its start, which tells when the rest is negligible. The integrand's greatest value over
 * any later axes is log-concave, so past a fall it keeps falling at least as fast, and a geometric series bounds the rest.
 */
final class Descent {
    /** The greatest value over later axes is known only at their nodes, so a smaller fall than this may be no fall at all. */
    private static final double UNEVENNESS = 2;

    private final LaguerreRule rule;
    private final double threshold;
    private final double leastFall;
    private final double laterNodes;
    private double best;
    private int bestAt;

    Descent(LaguerreRule rule, double threshold, int laterAxes) {
        this.rule = rule;
        this.threshold = threshold;
        leastFall = laterAxes == 0 ? 0 : UNEVENNESS;
        // Along each later axis, a peak is about this many nodes wide.
        laterNodes = Math.pow(rule.size(), laterAxes / 2.0);
    }

    void start(int node, double log) {
        best = log - rule.logWeights()[node];
        bestAt = node;
    }

    /** Takes the next node's greatest term, and says whether the walk may end there. */
    boolean ends(int node, double log) {
        double density = log - rule.logWeights()[node];
        if (density >= best) {
            start(node, log);
        }
        return log < threshold && density < best - leastFall;
    }

    /** What lies past the node at which the walk ended. Outwards, weights grow with the steps, by less than the factor 4. */
    double rest(int node, double log) {
        double slope = (log - rule.logWeights()[node] - best + leastFall / 2) / Math.abs(node - bestAt);
        return laterNodes
                * Math.exp(log)
                * (node < bestAt ? node : 4 * Math.min(rule.size() - 1.0 - node, 1 / -Math.expm1(slope)));
    }
}
