package org.qanvas.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.qanvas.method.JointAxes;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;

/**
 * What a simulation counts, beyond the means and the distributions that it always does.
 *
 * @param measures the functions of the state that are averaged, with any condition for being up
 * @param joint the counts whose joint distribution is wanted; empty for none
 */
record Request(List<Double> percentiles, List<Double> serviceLevels, List<Measure> measures, List<Coordinate> joint) {
    static Request of(Network network, SolveOptions options) {
        List<Measure> measures = options.measures()
                ? Stream.concat(network.measures().stream(), Stream.ofNullable(network.systemUp()))
                        .toList()
                : List.of();
        return new Request(options.percentiles(), options.serviceLevels(), measures, JointAxes.of(network, options));
    }

    /** Whether a run for this request has all that another asks for. */
    boolean covers(Request other) {
        return percentiles.containsAll(other.percentiles)
                && serviceLevels.containsAll(other.serviceLevels)
                && measures.containsAll(other.measures)
                && (other.joint.isEmpty() || joint.equals(other.joint));
    }
}
