/** Casale's method of moments, plain and multi-branched. */
@NullMarked
package org.qanvas.solver.moments;

import org.jspecify.annotations.NullMarked;
