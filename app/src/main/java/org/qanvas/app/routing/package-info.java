/** Finds right-angled paths between boxes, and places for their labels. It knows nothing of models. */
@NullMarked
package org.qanvas.app.routing;

import org.jspecify.annotations.NullMarked;
