/** Solvers step by step, and the first steps of a new user. */
@NullMarked
package org.qanvas.app.teaching;

import org.jspecify.annotations.NullMarked;
