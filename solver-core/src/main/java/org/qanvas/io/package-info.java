/** Reading and writing model files. */
@NullMarked
package org.qanvas.io;

import org.jspecify.annotations.NullMarked;
