/** The tabs that show charts of the open model. */
@NullMarked
package org.qanvas.app.charts;

import org.jspecify.annotations.NullMarked;
