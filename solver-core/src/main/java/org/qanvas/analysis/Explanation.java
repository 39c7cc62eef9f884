package org.qanvas.analysis;

import java.util.List;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Methods;
import org.qanvas.method.Capability;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.trace.Step;
import org.qanvas.trace.Trace;

/**
 * A method's working on one model, as it recorded it while it ran.
 *
 * @param remarks where the method's numbers are not those that the user wrote
 */
public record Explanation(String solver, List<String> remarks, List<Step> steps) {
    /** Larger models are refused at once, instead of being solved only for their trace to overflow. */
    private static final int MOST_JOBS = 200;

    private static final double MOST_SECONDS = 2;

    private static final ProductFormStudy STUDY = new ProductFormStudy(
            "the solvers that have steps to show", "To see what its jobs do, play it in the window.");

    /** The ids of the methods that can show their working. */
    public static List<String> solvers() {
        return Methods.REGISTERED.offering(Capability.STEPS).stream()
                .map(Method::id)
                .toList();
    }

    /** The working of the method that the run names, or under {@code auto} of the first that has steps to show. */
    public static Explanation of(Network network, Run given) {
        Method method = method(network, given.options());
        Trace trace = new Trace();
        double seconds =
                method.assess(new PreparedNetwork(network), given).cost().seconds();
        // A method that can't take the model at all says why when it is run.
        if (network.population() > MOST_JOBS || (Double.isFinite(seconds) && seconds > MOST_SECONDS)) {
            throw tooLarge(method);
        }
        try {
            Engine.means(network, new Run(given.options().withSolver(method.id()), given.monitor(), trace));
        } catch (Trace.TooLong tooLong) {
            throw tooLarge(method);
        }
        return new Explanation(method.id(), trace.remarks(), trace.steps());
    }

    private static Method method(Network network, SolveOptions options) {
        Methods withSteps = new Methods(Methods.REGISTERED.offering(Capability.STEPS));
        Method method = Methods.REGISTERED
                .named(options, network)
                .orElseGet(() -> withSteps.taking(STUDY.require(network)).all().get(0));
        if (!method.profile().offers(Capability.STEPS)) {
            throw new SolverRefusal(
                    Cause.UNSUPPORTED,
                    method.id() + " has no steps to show. Choose one of " + String.join(", ", solvers()) + ".");
        }
        return method;
    }

    private static SolverRefusal tooLarge(Method method) {
        return new SolverRefusal(
                Cause.TOO_LARGE,
                "This model is too large to show step by step with " + method.id()
                        + ". Use fewer jobs, chains or stations.");
    }
}
