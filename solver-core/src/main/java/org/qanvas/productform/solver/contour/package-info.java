/** The Norlund–Rice integral: normalizing constants as sums over nodes on circles. */
@NullMarked
package org.qanvas.productform.solver.contour;

import org.jspecify.annotations.NullMarked;
