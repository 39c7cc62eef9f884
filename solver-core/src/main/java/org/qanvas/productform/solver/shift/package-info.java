/** The load-dependent equations of Casale (2006), for one chain. */
@NullMarked
package org.qanvas.productform.solver.shift;

import org.jspecify.annotations.NullMarked;
