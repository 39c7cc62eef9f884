package org.qanvas.productform;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.qanvas.method.Cost;
import org.qanvas.method.Run;
import org.qanvas.method.StateVisitor;
import org.qanvas.method.States;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Measure;
import org.qanvas.productform.outages.AvailabilityStudy;
import org.qanvas.productform.states.Covariances;
import org.qanvas.productform.states.MeasureMeans;
import org.qanvas.productform.states.MeasurePart;
import org.qanvas.productform.states.StateQueries;
import org.qanvas.solution.Availability;
import org.qanvas.solution.Distribution;
import org.qanvas.solution.JointDistribution;
import org.qanvas.solution.Solution;
import org.qanvas.solution.VisitResult;

/** Answers questions about states from their product-form weights, and those that derivatives need besides. */
public final class ProductFormStates implements States {
    private final StateQueries queries;
    private final Solution means;
    private final MeasureMeans measureMeans;

    /** {@code queueLengths} gives the mean of a count where it is known exactly. */
    ProductFormStates(StateQueries queries, Solution means, Function<Coordinate, OptionalDouble> queueLengths) {
        this.queries = queries;
        this.means = means;
        measureMeans = new MeasureMeans(queries.walks(), queueLengths);
    }

    @Override
    public void requireAffordable(Run run) {
        queries.requireAffordable(run);
    }

    @Override
    public Distribution distribution(int station, Run run) {
        return queries.distribution(station, run);
    }

    @Override
    public JointDistribution joint(Run run) {
        return queries.joint(run);
    }

    @Override
    public double expectation(Measure measure, Run run) {
        return measureMeans.expectation(measure, run);
    }

    @Override
    public Availability availability(Measure condition, Run run) {
        return new AvailabilityStudy(queries.walks(), measureMeans, means, condition, run).figures();
    }

    @Override
    public void forEach(Measure measure, double allowed, Run run, StateVisitor visitor) {
        queries.forEach(measure, allowed, run, visitor);
    }

    @Override
    public Cost cost(Measure measure, double allowed, Run run) {
        return queries.cost(measure, allowed, run);
    }

    /** A measure's mean, which is not a number where the formula has no value in a state that can occur. */
    public double expectationOrNaN(Measure measure, Run run) {
        return measureMeans.average(measure, run).mean();
    }

    /** Measures that add up to this one, as they are best treated one by one, with their means. */
    public List<MeasurePart> parts(Measure measure, Run run) {
        return measureMeans.parts(measure, run);
    }

    public Covariances covariances(Measure measure, Run run) {
        double shortestQueue = means.stations().values().stream()
                .flatMap(station -> station.chains().values().stream())
                .mapToDouble(VisitResult::queueLength)
                .filter(jobs -> jobs > 0)
                .min()
                .orElse(1);
        return new Covariances(queries.walks(), measure, shortestQueue, run);
    }
}
