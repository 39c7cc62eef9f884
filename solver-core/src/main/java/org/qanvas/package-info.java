/** The entry point of the library. */
@NullMarked
package org.qanvas;

import org.jspecify.annotations.NullMarked;
