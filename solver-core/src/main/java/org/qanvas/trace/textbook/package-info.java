/** The working that a first course in queueing gives, and the inputs that any working begins with. */
@NullMarked
package org.qanvas.trace.textbook;

import org.jspecify.annotations.NullMarked;
