/** Tests of the app. */
@NullMarked
package org.qanvas.app;

import org.jspecify.annotations.NullMarked;
