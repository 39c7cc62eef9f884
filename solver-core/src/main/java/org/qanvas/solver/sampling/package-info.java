/** Monte Carlo integration of the normalizing constant. */
@NullMarked
package org.qanvas.solver.sampling;

import org.jspecify.annotations.NullMarked;
