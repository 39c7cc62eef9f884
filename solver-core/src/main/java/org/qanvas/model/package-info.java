/** A model as its author wrote it: immutable, possibly unfinished, with formulas unevaluated. */
@NullMarked
package org.qanvas.model;

import org.jspecify.annotations.NullMarked;
