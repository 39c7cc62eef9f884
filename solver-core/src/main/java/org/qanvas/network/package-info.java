/** A model checked and evaluated to numbers: demands, rates, visits and compiled measures. */
@NullMarked
package org.qanvas.network;

import org.jspecify.annotations.NullMarked;
