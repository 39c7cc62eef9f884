/** What a solver is given and what it returns. Each family of solvers has a package below this one. */
@NullMarked
package org.qanvas.productform.solver;

import org.jspecify.annotations.NullMarked;
