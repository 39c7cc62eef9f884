/** Distributions, means of measures and covariances, from the product-form weights of states. */
@NullMarked
package org.qanvas.productform.states;

import org.jspecify.annotations.NullMarked;
