/** What arrivals find at the queues of a product form, and the distributions of their times. */
@NullMarked
package org.qanvas.productform.waiting;

import org.jspecify.annotations.NullMarked;
