package org.qanvas.productform.solver;

/** An estimate of a normalizing constant, which may be negative: {@code factor × e^logScale}. */
public record ConstantEstimate(double factor, double logScale, double evaluations) {}
