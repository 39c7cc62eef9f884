/** A solver's working, step by step, for teaching. */
@NullMarked
package org.qanvas.trace;

import org.jspecify.annotations.NullMarked;
