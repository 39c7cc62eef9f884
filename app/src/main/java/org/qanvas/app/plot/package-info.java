/** Charts in one theme, with no window: for the screen and for files alike. */
@NullMarked
package org.qanvas.app.plot;

import org.jspecify.annotations.NullMarked;
