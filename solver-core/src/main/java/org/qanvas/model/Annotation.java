package org.qanvas.model;

/**
 * A note or a frame on the canvas, in pixels at 100 % zoom. It never affects the results.
 *
 * @param isFrame whether it is a titled frame round some stations, and not a note
 * @param text a note's text or a frame's title
 * @param corner the top left corner
 * @param width the width
 * @param height the height; a note grows beyond it if its text needs more
 */
public record Annotation(boolean isFrame, String text, Position corner, double width, double height) {}
