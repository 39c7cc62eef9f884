package org.qanvas.shape;

import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;

/** Makes the errors of one shape, which all begin with the words for it. */
record ShapeProblems(Element owner, String what) {
    ModelException of(Cause cause, String rest) {
        return new ModelException(cause, owner, what + " " + rest);
    }
}
