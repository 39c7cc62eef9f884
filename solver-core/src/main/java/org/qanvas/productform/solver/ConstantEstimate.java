package org.qanvas.productform.solver;

/**
 * An estimate of a normalizing constant, which may be negative: {@code factor × e^logScale}.
 *
 * @param evaluations the number of points at which the integrand was evaluated
 */
public record ConstantEstimate(double factor, double logScale, double evaluations) {}
