/** Arithmetic that the solvers share: extended range and precision, indexing, counting, linear algebra. */
@NullMarked
package org.qanvas.numeric;

import org.jspecify.annotations.NullMarked;
