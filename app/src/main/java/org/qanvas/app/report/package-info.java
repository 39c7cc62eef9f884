/** Results as tables and text, shared by the window and the command line. */
@NullMarked
package org.qanvas.app.report;

import org.jspecify.annotations.NullMarked;
