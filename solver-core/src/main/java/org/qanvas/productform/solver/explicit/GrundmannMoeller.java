package org.qanvas.productform.solver.explicit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.Decimals;

/** The cubature of Grundmann and Möller (1978) on the unit simplex, exact for polynomials up to an odd degree. */
final class GrundmannMoeller {
    private GrundmannMoeller() {}

    /** A point in barycentric coordinates, and its weight. */
    record Node(BigDecimal[] point, BigDecimal weight) {}

    static double count(int vertices, int degree) {
        return Combinatorics.placements(half(vertices, degree), vertices + 1);
    }

    /** The rule of degree 2s + 1 has index s; a single point needs no rule. */
    private static int half(int vertices, int degree) {
        return vertices == 1 ? 0 : degree / 2;
    }

    static List<Node> nodes(int vertices, int degree, Decimals decimals, Run run) {
        int half = half(vertices, degree);
        int odd = 2 * half + 1;
        BigDecimal[] factorials = decimals.products(odd + vertices, BigDecimal::valueOf);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i <= half; i++) {
            int denominator = odd + vertices - 1 - 2 * i;
            BigDecimal size = decimals.over(
                    BigDecimal.valueOf(denominator).pow(odd),
                    factorials[i]
                            .multiply(factorials[odd + vertices - 1 - i])
                            .multiply(BigDecimal.valueOf(4).pow(half)));
            BigDecimal weight = i % 2 == 0 ? size : size.negate();
            BigDecimal[] coordinates = IntStream.rangeClosed(0, half - i)
                    .mapToObj(b -> decimals.over(BigDecimal.valueOf(2L * b + 1), denominator))
                    .toArray(BigDecimal[]::new);
            Combinatorics.forEachPlacement(half - i, vertices, beta -> {
                run.check();
                nodes.add(new Node(
                        Arrays.stream(beta).mapToObj(b -> coordinates[b]).toArray(BigDecimal[]::new), weight));
            });
        }
        return nodes;
    }
}
