package org.qanvas.productform.solver.explicit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.method.Run;
import org.qanvas.numeric.Combinatorics;
import org.qanvas.numeric.Decimals;

/**
 * The cubature of Grundmann and Möller (1978) on the unit simplex. With d + 1 vertices, the rule of index s is exact
 * for polynomials up to degree 2s + 1. For i from 0 to s, it has a node (2β + 1)/m, with m = 2s + 1 + d − 2i, for every
 * vector β of whole numbers that sum to s − i. Its weight is (−1)ⁱ·m^(2s + 1)/(4ˢ·i!·(2s + 1 + d − i)!). The signs
 * alternate, so the sum needs extra digits.
 */
final class GrundmannMoeller {
    private GrundmannMoeller() {}

    /** A point in barycentric coordinates, and its weight. */
    record Node(BigDecimal[] point, BigDecimal weight) {}

    /** The number of nodes of the rule that is exact for this degree. */
    static double count(int vertices, int degree) {
        return Combinatorics.placements(ruleIndex(vertices, degree), vertices + 1);
    }

    /** The index s of the rule. A simplex of one vertex is a point, for which index 0 is exact. */
    private static int ruleIndex(int vertices, int degree) {
        return vertices == 1 ? 0 : degree / 2;
    }

    static List<Node> nodes(int vertices, int degree, Decimals decimals, Run run) {
        int index = ruleIndex(vertices, degree);
        int exactDegree = 2 * index + 1;
        BigDecimal[] factorials = decimals.products(exactDegree + vertices, BigDecimal::valueOf);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i <= index; i++) {
            int denominator = exactDegree + vertices - 1 - 2 * i;
            BigDecimal magnitude = decimals.over(
                    BigDecimal.valueOf(denominator).pow(exactDegree),
                    factorials[i]
                            .multiply(factorials[exactDegree + vertices - 1 - i])
                            .multiply(BigDecimal.valueOf(4).pow(index)));
            BigDecimal weight = i % 2 == 0 ? magnitude : magnitude.negate();
            BigDecimal[] coordinates = IntStream.rangeClosed(0, index - i)
                    .mapToObj(b -> decimals.over(BigDecimal.valueOf(2L * b + 1), denominator))
                    .toArray(BigDecimal[]::new);
            Combinatorics.forEachPlacement(index - i, vertices, beta -> {
                run.check();
                nodes.add(new Node(
                        Arrays.stream(beta).mapToObj(b -> coordinates[b]).toArray(BigDecimal[]::new), weight));
            });
        }
        return nodes;
    }
}
