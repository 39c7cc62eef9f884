/** The formula language of quantities, rates and measures. Formulas are parsed and interpreted, never run as code. */
@NullMarked
package org.qanvas.expression;

import org.jspecify.annotations.NullMarked;
