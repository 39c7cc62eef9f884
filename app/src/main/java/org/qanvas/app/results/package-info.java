/** The tabs that show results as numbers. */
@NullMarked
package org.qanvas.app.results;

import org.jspecify.annotations.NullMarked;
