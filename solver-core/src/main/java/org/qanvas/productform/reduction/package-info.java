/** Turns a network into the closed one that solvers take, by folding open chains into rates. */
@NullMarked
package org.qanvas.productform.reduction;

import org.jspecify.annotations.NullMarked;
