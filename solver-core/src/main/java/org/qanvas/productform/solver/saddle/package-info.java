/** The open network that matches a closed one: the saddle point of its generating function, and bounds from it. */
@NullMarked
package org.qanvas.productform.solver.saddle;

import org.jspecify.annotations.NullMarked;
