/** Availability and the frequency of failures. */
@NullMarked
package org.qanvas.productform.outages;

import org.jspecify.annotations.NullMarked;
