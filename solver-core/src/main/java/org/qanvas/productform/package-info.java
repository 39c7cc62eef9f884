/** The methods for networks with product form: a reduction to closed chains, a solver, and the states that follow. */
@NullMarked
package org.qanvas.productform;

import org.jspecify.annotations.NullMarked;
