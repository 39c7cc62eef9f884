/** The drawing surface, and the palette and chain list that are dragged onto it. */
@NullMarked
package org.qanvas.app.canvas;

import org.jspecify.annotations.NullMarked;
