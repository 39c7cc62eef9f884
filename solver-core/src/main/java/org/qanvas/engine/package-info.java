/** From a network to a solution: reduces it for the solvers, picks one, and derives every reported figure once. */
@NullMarked
package org.qanvas.engine;

import org.jspecify.annotations.NullMarked;
