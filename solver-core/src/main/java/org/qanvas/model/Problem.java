package org.qanvas.model;

/** Something wrong with one element, and how to mend it. */
public record Problem(Element element, String message) {
    @Override
    public String toString() {
        return element.equals(Element.MODEL) ? message : element + ": " + message;
    }
}
