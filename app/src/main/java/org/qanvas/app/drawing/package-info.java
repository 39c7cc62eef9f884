/** Pictures of networks in Java2D, for the window and for files alike. */
@NullMarked
package org.qanvas.app.drawing;

import org.jspecify.annotations.NullMarked;
