/** Recursion by chain. */
@NullMarked
package org.qanvas.productform.solver.recal;

import org.jspecify.annotations.NullMarked;
