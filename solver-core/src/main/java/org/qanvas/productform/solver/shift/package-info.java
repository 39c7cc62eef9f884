/**
 * The load-dependent equations of Casale (2006), for one chain. Numbers in brackets are those of the paper's equations.
 *
 * <p>The paper writes ρ for a demand and μ for a rate. g(m, n, t) is the normalizing constant of the first m stations
 * with n jobs, in which the rates of station m are shifted: it serves its first job at μ(t), its second at μ(t + 1),
 * and so on. So t = 1 is no shift.
 */
@NullMarked
package org.qanvas.productform.solver.shift;

import org.jspecify.annotations.NullMarked;
