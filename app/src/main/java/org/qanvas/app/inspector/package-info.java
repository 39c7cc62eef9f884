/** The forms for whatever is selected, and the table of all numbers. */
@NullMarked
package org.qanvas.app.inspector;

import org.jspecify.annotations.NullMarked;
