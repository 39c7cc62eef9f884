package org.qanvas.solution;

import java.util.Map;
import org.qanvas.util.Maps;

/**
 * The 95 % intervals of a sampled solution.
 *
 * @param samples the number of samples that were drawn
 * @param logNormalizingConstant the interval of the natural logarithm of the normalizing constant
 * @param throughputs by name, the interval of the throughput of each closed chain that has jobs
 */
public record Confidence(int samples, Interval logNormalizingConstant, Map<String, Interval> throughputs) {
    /**
     * Creates the intervals with an unmodifiable copy of the map, which keeps its order.
     *
     * @param samples the number of samples that were drawn
     * @param logNormalizingConstant the interval of the natural logarithm of the normalizing constant
     * @param throughputs by name, the interval of the throughput of each closed chain that has jobs
     */
    public Confidence {
        throughputs = Maps.copy(throughputs);
    }
}
