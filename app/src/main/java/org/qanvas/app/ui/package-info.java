/** The controls and services that all parts of the window share. */
@NullMarked
package org.qanvas.app.ui;

import org.jspecify.annotations.NullMarked;
