/** Distribution analysis by chain. */
@NullMarked
package org.qanvas.solver.dac;

import org.jspecify.annotations.NullMarked;
