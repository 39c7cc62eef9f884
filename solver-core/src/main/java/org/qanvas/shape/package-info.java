/** The distributions of times, each with mean 1. */
@NullMarked
package org.qanvas.shape;

import org.jspecify.annotations.NullMarked;
