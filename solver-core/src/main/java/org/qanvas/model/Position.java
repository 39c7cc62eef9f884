package org.qanvas.model;

/** The centre of a station on the canvas, in pixels at 100 % zoom. */
public record Position(double x, double y) {}
