/** What any way of solving a network is given, declares and returns. Nothing here assumes product form. */
@NullMarked
package org.qanvas.method;

import org.jspecify.annotations.NullMarked;
