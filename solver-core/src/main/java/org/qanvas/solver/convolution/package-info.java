/** Convolution over the population lattice. */
@NullMarked
package org.qanvas.solver.convolution;

import org.jspecify.annotations.NullMarked;
