package org.qanvas.solution;

import org.qanvas.model.Cause;
import org.qanvas.model.Element;

/**
 * Something to know about a solution.
 *
 * @param cause what it is about
 * @param element the part of the model that it concerns, or {@link Element#MODEL}
 * @param text sentences for the model's author
 */
public record Note(Cause cause, Element element, String text) {}
