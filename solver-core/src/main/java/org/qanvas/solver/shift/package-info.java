/** The load-dependent equations of Casale (2006), for one chain. */
@NullMarked
package org.qanvas.solver.shift;

import org.jspecify.annotations.NullMarked;
