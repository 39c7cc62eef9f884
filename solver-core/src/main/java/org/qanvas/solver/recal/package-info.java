/** Recursion by chain. */
@NullMarked
package org.qanvas.solver.recal;

import org.jspecify.annotations.NullMarked;
