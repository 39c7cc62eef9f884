/** The command line. */
@NullMarked
package org.qanvas.app.cli;

import org.jspecify.annotations.NullMarked;
