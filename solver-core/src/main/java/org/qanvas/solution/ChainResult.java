package org.qanvas.solution;

import java.util.OptionalDouble;

/**
 * The means of one chain. Times are in the model's unit, and are absent for a chain with no jobs.
 *
 * @param throughput the cycles per unit of time; for an open chain, its arrival rate
 * @param cycleTime population / throughput; closed chains only
 * @param responseTime the residence times summed, without the reference station if that is a delay
 */
public record ChainResult(double throughput, OptionalDouble cycleTime, OptionalDouble responseTime) {}
