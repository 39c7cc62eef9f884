/** How to ask for a solution, and what comes back. */
@NullMarked
package org.qanvas.solution;

import org.jspecify.annotations.NullMarked;
