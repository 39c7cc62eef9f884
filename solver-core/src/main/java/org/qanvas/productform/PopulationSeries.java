package org.qanvas.productform;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.Workload;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.productform.solver.convolution.AllPopulations;
import org.qanvas.solution.SolveOptions;

/** Solves networks that differ in their populations alone from one convolution of the largest. */
public final class PopulationSeries {
    /** Reading a point costs a pass over the tables, so larger ones are better left to other solvers. */
    private static final double MOST_SECONDS = 0.1;

    private static final ProductFormMethod CONVOLUTION = ProductFormMethods.CONVOLUTION;
    private final Network largest;
    private final ClosedNetwork closed;
    private final AllPopulations tables;

    private PopulationSeries(Network largest, ClosedNetwork closed, Run run) {
        this.largest = largest;
        this.closed = closed;
        tables = new AllPopulations(closed, run);
    }

    /** The series, if the run's solver and the network's size allow one. */
    public static Optional<PopulationSeries> upTo(Network largest, Run run) {
        if (!largest.hasProductForm()
                || !largest.isClosed()
                || largest.population() == 0
                || !List.of(SolveOptions.AUTO, CONVOLUTION.id())
                        .contains(run.options().solver())) {
            return Optional.empty();
        }
        PreparedNetwork prepared = new PreparedNetwork(largest);
        ClosedNetwork closed = ProductFormMethod.reduction(prepared, run).closed();
        return CONVOLUTION.assess(prepared, run.within(MOST_SECONDS)).accepts()
                ? Optional.of(new PopulationSeries(largest, closed, run))
                : Optional.empty();
    }

    /** The solved network, if it is one of the series. */
    public Optional<Solved> solve(Network network, Run run) {
        if (!network.hasProductForm()) {
            return Optional.empty();
        }
        PreparedNetwork prepared = new PreparedNetwork(network);
        ClosedNetwork own = ProductFormMethod.reduction(prepared, run).closed();
        if (!own.chainNames().equals(closed.chainNames())
                || !own.stationNames().equals(closed.stationNames())
                || !network.copies().equals(largest.copies())
                || !isSmallerCopy(network, own)) {
            return Optional.empty();
        }
        run.note(Cause.SOLVER_DETAIL, "Read from one convolution for all populations.");
        return Optional.of(
                new ProductFormSolved(CONVOLUTION, prepared, tables.at(own, run).completed(own, true), run));
    }

    private boolean isSmallerCopy(Network network, ClosedNetwork own) {
        for (int r = 0; r < network.chains().size(); r++) {
            Workload chain = network.chains().get(r);
            Workload other = largest.chains().get(r);
            if (network.jobs(r) > largest.jobs(r)
                    || !Arrays.equals(chain.service(), other.service())
                    || !Arrays.equals(chain.visits(), other.visits())) {
                return false;
            }
        }
        for (int k = 0; k < own.stations(); k++) {
            int original = network.stationIndex(own.stationNames().get(k));
            RateCurve rate = network.rates().get(original);
            RateCurve other = largest.rates().get(original);
            int last = rate.isDelay() ? 0 : Math.min(own.capacity(k), Math.max(rate.level(), other.level()));
            if (IntStream.rangeClosed(1, last).anyMatch(n -> rate.at(n) != other.at(n))) {
                return false;
            }
        }
        return true;
    }
}
