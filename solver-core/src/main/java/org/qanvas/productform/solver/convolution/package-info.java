/** Convolution over the population lattice. */
@NullMarked
package org.qanvas.productform.solver.convolution;

import org.jspecify.annotations.NullMarked;
