/** The numerical methods for continuous-time Markov chains. They know nothing of networks. */
@NullMarked
package org.qanvas.ctmc;

import org.jspecify.annotations.NullMarked;
