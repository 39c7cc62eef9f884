package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.List;
import org.qanvas.engine.Assessment;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Reduction;
import org.qanvas.engine.Solvers;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.productform.solver.ClosedNetwork;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.trace.Step;
import org.qanvas.trace.Trace;

/** A solver's working on one model, as it recorded it while it ran. */
public record Explanation(String solver, List<String> remarks, List<Step> steps) {
    /** The solvers that can show their working. */
    public static final List<String> SOLVERS = List.of(
            "convolution",
            "rate-shift-convolution",
            "functional-server",
            "mva",
            "dac",
            "mom",
            "multi-branched-mom",
            "norlund-rice");

    private static final int MOST_JOBS = 200;
    private static final double MOST_SECONDS = 2;

    public static Explanation of(Network network, Run given) {
        String solver = given.options().solver().equals(SolveOptions.AUTO)
                ? SOLVERS.get(0)
                : Solvers.byId(given.options().solver()).id();
        if (!SOLVERS.contains(solver)) {
            throw new SolverRefusal(
                    Cause.UNSUPPORTED,
                    solver + " has no steps to show. Choose one of " + String.join(", ", SOLVERS) + ".");
        }
        Trace trace = new Trace();
        Run run = new Run(given.options().withSolver(solver), given.monitor(), trace);
        ClosedNetwork closed = new Reduction(network, run).closed();
        Assessment assessment = Assessment.of(Solvers.byId(solver), closed, given);
        try {
            if (network.population() > MOST_JOBS
                    || (Double.isFinite(assessment.cost().seconds())
                            && assessment.cost().seconds() > MOST_SECONDS)) {
                throw new Trace.TooLong();
            }
            Solution solution = Engine.means(network, run).means();
            OpenSteps.add(trace, network, solution);
        } catch (Trace.TooLong tooLong) {
            throw new SolverRefusal(
                    Cause.TOO_LARGE,
                    "This model is too large to show step by step with " + solver
                            + ". Use fewer jobs, chains or stations.");
        }
        return new Explanation(solver, remarks(network, closed), trace.steps());
    }

    /** Where the solver's numbers are not those that the user wrote. */
    private static List<String> remarks(Network network, ClosedNetwork closed) {
        List<String> remarks = new ArrayList<>();
        for (int k = 0; k < closed.stations(); k++) {
            String name = closed.stationNames().get(k);
            RateCurve written = network.rates().get(network.stationIndex(name));
            if (network.openLoad(network.stationIndex(name)) > 0 && !written.isDelay()) {
                remarks.add("Open chains take part of " + name + ", so closed ones see it slower.");
            } else if (closed.isDelay(k) && !written.isDelay()) {
                remarks.add(name + " has a server for every job, so it counts as a delay.");
            } else if (closed.rate(k).isFixed() && written.at(1) != 1) {
                remarks.add("The fixed rate of " + name + " is divided into its demands.");
            }
        }
        return remarks;
    }
}
