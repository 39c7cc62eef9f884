/** The state of a network and what can happen in it, with neither clocks nor random numbers of its own. */
@NullMarked
package org.qanvas.dynamics;

import org.jspecify.annotations.NullMarked;
