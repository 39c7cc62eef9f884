/** The closed forms of one open queue. */
@NullMarked
package org.qanvas.singlequeue;

import org.jspecify.annotations.NullMarked;
