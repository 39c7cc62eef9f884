package org.qanvas.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Turns a density into weighted times, by Gauss–Legendre rules on panels of y = ln t. There, a peak at 0 and a heavy tail are both smooth, and
 * e^(−xt) has the same form for every x. The panels go outward from the mean until the density underflows, and over none does it change by more
 * than a fixed factor. So even a mean that comes from a far tail keeps its digits. A rule has some thousands of nodes.
 */
final class Quadrature {
    private static final int NODES = 16;
    private static final int NEWTON_STEPS = 6;
    private static final double WIDEST = 1.5;

    /** The first panel at an end of the support, from which a function may fall by hundreds of powers of e. */
    private static final double WIDTH_AT_AN_END = 1.0 / 128;

    /** Away from a narrow peak, a panel may span this share of its distance. */
    private static final double SHARE_OF_DISTANCE = 0.25;

    private static final double MOST_CHANGE_OF_LOG = 6;

    /** The logarithm of the least time and the least density that are followed. */
    private static final double LOG_FLOOR = -660;

    /** The nodes on the unit interval, each with its weight. */
    private static final List<Node> LEGENDRE =
            IntStream.range(0, NODES).mapToObj(Quadrature::legendre).toList();

    private final Curve curve;
    private final DoubleUnaryOperator resolution;
    private final List<Node> nodes = new ArrayList<>();

    /** A distribution with mean 1, whose density is positive and smooth between two times. */
    record Curve(TimeDistribution shape, DoubleUnaryOperator logDensity, double least, double most) {}

    private record Node(double at, double weight) {}

    private Quadrature(Curve curve, DoubleUnaryOperator resolution) {
        this.curve = curve;
        this.resolution = resolution;
    }

    /** The rule whose panels are nowhere wider than some function of the time allows. */
    static WeightedTimes of(Curve curve, DoubleUnaryOperator resolution) {
        Quadrature rule = new Quadrature(curve, resolution);
        rule.coverUpTo(Math.log(curve.most()));
        double reached = rule.coverUpTo(Math.log(curve.least()));
        if (reached <= LOG_FLOOR) {
            rule.nodes.add(new Node(0, curve.shape().cumulative(Math.exp(reached))));
        }
        rule.nodes.sort(Comparator.comparingDouble(Node::weight).reversed());
        double total = rule.nodes.stream().mapToDouble(Node::weight).sum();
        return new WeightedTimes(
                rule.nodes.stream().mapToDouble(Node::at).toArray(),
                rule.nodes.stream().mapToDouble(node -> node.weight() / total).toArray());
    }

    /** Lays panels from y = 0 towards an end, and returns where they stop. */
    private double coverUpTo(double end) {
        double y = 0;
        while (y != end && y > LOG_FLOOR && logWeight(y) > LOG_FLOOR) {
            double width = widestAt(y, end);
            double next = width >= Math.abs(end - y) ? end : y + Math.copySign(width, end);
            while (Math.abs(logWeight(next) - logWeight(y)) > MOST_CHANGE_OF_LOG) {
                next = (y + next) / 2;
            }
            for (Node node : LEGENDRE) {
                double at = y + node.at() * (next - y);
                nodes.add(new Node(Math.exp(at), node.weight() * Math.abs(next - y) * Math.exp(logWeight(at))));
            }
            y = next;
        }
        return y;
    }

    private double widestAt(double y, double end) {
        double forPeak = Math.max(WIDEST * Math.sqrt(curve.shape().scv()), SHARE_OF_DISTANCE * Math.abs(y));
        double forEnd = Math.max(WIDTH_AT_AN_END, Math.abs(end - y) / 2);
        return Math.min(Math.min(WIDEST, forPeak), Math.min(forEnd, resolution.applyAsDouble(Math.exp(y))));
    }

    /** The logarithm of the density of y. Rounding must not carry a time out of the support. */
    private double logWeight(double y) {
        return y + curve.logDensity().applyAsDouble(Math.max(curve.least(), Math.min(curve.most(), Math.exp(y))));
    }

    /** A root of Legendre's polynomial, by Newton's method on its three-term recurrence. */
    private static Node legendre(int index) {
        double x = Math.cos(Math.PI * (4 * index + 3) / (4 * NODES + 2));
        double slope = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double before = 1;
            double value = x;
            for (int n = 2; n <= NODES; n++) {
                double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
                before = value;
                value = next;
            }
            slope = NODES * (x * value - before) / (x * x - 1);
            x -= value / slope;
        }
        return new Node((1 - x) / 2, 1 / ((1 - x * x) * slope * slope));
    }
}
