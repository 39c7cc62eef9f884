/** Mean value analysis, exact and approximate. */
@NullMarked
package org.qanvas.productform.solver.mva;

import org.jspecify.annotations.NullMarked;
