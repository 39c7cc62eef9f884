/** Casale's method of moments, plain and multi-branched. */
@NullMarked
package org.qanvas.productform.solver.moments;

import org.jspecify.annotations.NullMarked;
