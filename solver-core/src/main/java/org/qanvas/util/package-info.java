/** Small helpers with no knowledge of queueing. */
@NullMarked
package org.qanvas.util;

import org.jspecify.annotations.NullMarked;
