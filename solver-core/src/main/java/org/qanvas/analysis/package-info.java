/** Studies that are built on solvers. */
@NullMarked
package org.qanvas.analysis;

import org.jspecify.annotations.NullMarked;
