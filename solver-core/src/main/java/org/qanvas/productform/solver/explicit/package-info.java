/** The explicit forms of Casale, Harrison and Ong, and their integral over the simplex. */
@NullMarked
package org.qanvas.productform.solver.explicit;

import org.jspecify.annotations.NullMarked;
