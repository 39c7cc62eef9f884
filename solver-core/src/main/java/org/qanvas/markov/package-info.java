/** The Markov chain of a network, built from its dynamics, and what follows from it. */
@NullMarked
package org.qanvas.markov;

import org.jspecify.annotations.NullMarked;
