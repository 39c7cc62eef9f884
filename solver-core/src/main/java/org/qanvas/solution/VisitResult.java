package org.qanvas.solution;

import java.util.OptionalDouble;

/**
 * The means of one chain at one station. Times are in the model's unit.
 *
 * @param queueLength the chain's jobs that are present, those in service included
 * @param throughput the chain's visits that end per unit of time
 * @param responseTime the time of one visit, waiting included; absent if no job ever comes
 * @param residenceTime the time of all visits in one cycle, or of one arrival; absent for a chain with no jobs
 */
public record VisitResult(
        double queueLength, double throughput, OptionalDouble responseTime, OptionalDouble residenceTime) {}
