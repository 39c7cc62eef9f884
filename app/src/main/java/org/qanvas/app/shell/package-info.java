/** The window, its menus and preferences: the only place that wires the parts together. */
@NullMarked
package org.qanvas.app.shell;

import org.jspecify.annotations.NullMarked;
