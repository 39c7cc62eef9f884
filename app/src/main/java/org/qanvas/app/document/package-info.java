/** The observable model: what is open, what is selected, and the history of edits. */
@NullMarked
package org.qanvas.app.document;

import org.jspecify.annotations.NullMarked;
