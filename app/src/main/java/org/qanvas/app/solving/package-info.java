/** Work in the background: solving after each edit, and whatever else takes time. */
@NullMarked
package org.qanvas.app.solving;

import org.jspecify.annotations.NullMarked;
