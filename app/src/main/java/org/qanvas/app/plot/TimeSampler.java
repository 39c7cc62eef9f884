package org.qanvas.app.plot;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.qanvas.analysis.Metric;
import org.qanvas.solution.Solution;

/** Says which figures make up the curve of one time, and reads the curve from a solution that has them. */
interface TimeSampler {
    /** The figures of the whole curve. */
    List<Metric> figures();

    /** The few that a simulation must bring to its precision. The far tail would take it too long. */
    List<Metric> awaited();

    /**
     * The curve; absent if the time is undefined.
     *
     * @param more gives further figures of a curve that is exact
     */
    Optional<TimeCurve> curve(Solution solution, Function<List<Metric>, Solution> more);
}
