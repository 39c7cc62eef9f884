/** Chooses a method for a network and runs it. */
@NullMarked
package org.qanvas.engine;

import org.jspecify.annotations.NullMarked;
