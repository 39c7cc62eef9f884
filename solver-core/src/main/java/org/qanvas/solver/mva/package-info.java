/** Mean value analysis, exact and approximate. */
@NullMarked
package org.qanvas.solver.mva;

import org.jspecify.annotations.NullMarked;
