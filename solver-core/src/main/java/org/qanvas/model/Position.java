package org.qanvas.model;

/**
 * The centre of a station on the canvas, in pixels at 100 % zoom. It never affects the results.
 *
 * @param x the distance to the right of the origin
 * @param y the distance below the origin
 */
public record Position(double x, double y) {}
