/** Changes to a model that touch more than one of its parts. Each returns a new model. */
@NullMarked
package org.qanvas.edit;

import org.jspecify.annotations.NullMarked;
