package org.qanvas.productform.solver.shift;

import java.math.BigDecimal;
import org.qanvas.numeric.Decimals;

/**
 * The functional server that gives a queue's mean, which is that for f(n) = n + c, and the constants of the network
 * with it (Casale, 2006, sections 6 and 7).
 *
 * @param offset c; it is 0 unless that would give the server a rate of 0
 * @param factors its product-form factors by number of jobs, whose ratios are ρ/μ(n). Entry 0 holds 0 in place of the
 *     empty server's 1.
 * @param added g(M + 1, N, 1) − g(M, N), by convolution
 * @param shifted g(M + 1, N − j, j + 1) for j = 1 to N, by the rate shift (14)
 * @param offsetTerm c·(g(M − 1, N) − g(M, N)), the last term of (41)
 */
record QueueLengthServer(
        int offset, BigDecimal[] factors, BigDecimal added, BigDecimal[] shifted, BigDecimal offsetTerm) {
    /** G·Q by (41). */
    BigDecimal weightedQueue(Decimals decimals) {
        return decimals.plus(added, offsetTerm);
    }

    /** Its term in (42) and (43): ρ/μ(1)·g(M + 1, N − 1, 2), with what (41) adds where c isn't 0. */
    BigDecimal constraintTerm(Decimals decimals) {
        return decimals.plusProduct(offsetTerm, factors[1], shifted[1]);
    }
}
