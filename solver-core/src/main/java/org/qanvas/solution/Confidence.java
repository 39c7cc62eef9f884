package org.qanvas.solution;

import java.util.Map;
import org.qanvas.util.Maps;

/** The 95 % intervals of a sampled solution; throughputs by chain. */
public record Confidence(int samples, Interval logNormalizingConstant, Map<String, Interval> throughputs) {
    public Confidence {
        throughputs = Maps.copy(throughputs);
    }
}
