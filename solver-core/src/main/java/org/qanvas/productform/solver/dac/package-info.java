/** Distribution analysis by chain. */
@NullMarked
package org.qanvas.productform.solver.dac;

import org.jspecify.annotations.NullMarked;
