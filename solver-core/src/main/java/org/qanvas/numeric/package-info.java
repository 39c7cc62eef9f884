/** Arithmetic that the solvers share: extended range and precision, indexing, quadrature, linear algebra. */
@NullMarked
package org.qanvas.numeric;

import org.jspecify.annotations.NullMarked;
