/** The Norlund–Rice integral: normalizing constants as sums over nodes on circles. */
@NullMarked
package org.qanvas.solver.contour;

import org.jspecify.annotations.NullMarked;
