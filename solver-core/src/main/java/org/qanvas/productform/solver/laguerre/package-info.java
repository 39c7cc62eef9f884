/** Gauss–Laguerre quadrature of the integral of McKenna and Mitra. */
@NullMarked
package org.qanvas.productform.solver.laguerre;

import org.jspecify.annotations.NullMarked;
