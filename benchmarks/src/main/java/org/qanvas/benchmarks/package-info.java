/** JMH benchmarks, and the report that runs them. */
@NullMarked
package org.qanvas.benchmarks;

import org.jspecify.annotations.NullMarked;
