package org.qanvas.productform.states;

import org.qanvas.network.Measure;

/** A term of a measure, and its mean. */
public record MeasurePart(Measure measure, double mean) {}
