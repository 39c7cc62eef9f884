package org.qanvas.solution;

import java.util.OptionalDouble;

/**
 * The means of one chain at one station.
 *
 * @param responseTime the time of one visit, waiting included
 * @param residenceTime the time of all visits in one cycle
 */
public record VisitResult(
        double queueLength, double throughput, OptionalDouble responseTime, OptionalDouble residenceTime) {}
