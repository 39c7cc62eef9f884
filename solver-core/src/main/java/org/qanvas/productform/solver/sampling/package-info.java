/** Monte Carlo integration of the normalizing constant. */
@NullMarked
package org.qanvas.productform.solver.sampling;

import org.jspecify.annotations.NullMarked;
