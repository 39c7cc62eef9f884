package org.qanvas.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Methods;
import org.qanvas.engine.Refusals;
import org.qanvas.markov.Markov;
import org.qanvas.markov.MarkovSteps;
import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.productform.ProductFormMethods;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.trace.Step;
import org.qanvas.trace.Symbol;
import org.qanvas.trace.Trace;
import org.qanvas.trace.textbook.MarkovianQueueSteps;
import org.qanvas.trace.textbook.ModelInputs;

/**
 * A method's working on one model, as it recorded it while it ran.
 *
 * @param approach what the working goes by: the solver's id, or words such as "the traffic equations"
 * @param inputs the model's inputs, with the user's names and units
 * @param symbols the further symbols of the formulas
 * @param remarks what to know before the steps, such as where their numbers are not those that the user wrote
 */
public record Explanation(
        String solver,
        String approach,
        List<Symbol> inputs,
        List<Symbol> symbols,
        List<String> remarks,
        List<Step> steps) {
    /** Larger models are refused at once, instead of being solved only for their trace to overflow. */
    private static final int MOST_JOBS = 200;

    private static final double MOST_SECONDS = 2;

    /** A solver that takes longer than this does far more than can be read. */
    private static final double MOST_TRIAL_SECONDS = 0.05;

    /** The ids of the methods that can show their working. */
    public static List<String> solvers() {
        return Methods.REGISTERED.offering(Capability.STEPS).stream()
                .map(Method::id)
                .toList();
    }

    /** The ids of those whose own steps fit a network. */
    public static List<String> solversFor(Network network, Run run) {
        return fitting(network, run)
                .filter(method -> !needsProductForm(method) || isShort(method, network, run))
                .map(Method::id)
                .toList();
    }

    /** Only running a solver tells how many steps it has. One that refuses for another reason is still worth asking why. */
    private static boolean isShort(Method method, Network network, Run run) {
        try {
            Run traced = new Run(run.options(), run.withoutProgress().monitor(), new Trace());
            PreparedNetwork prepared = new PreparedNetwork(network);
            if (method.assess(prepared, run).cost().seconds() > MOST_TRIAL_SECONDS) {
                return false;
            }
            method.solve(prepared, traced);
            return true;
        } catch (Trace.TooLong tooLong) {
            return false;
        } catch (SolverRefusal refusal) {
            return true;
        }
    }

    /** The working of the method that the run names, or under {@code auto} the one that a textbook would give. */
    public static Explanation of(Network network, Run given) {
        Trace trace = new Trace();
        Optional<Method> named = Methods.REGISTERED.named(given.options(), network);
        if (named.isEmpty() && MarkovianQueueSteps.fit(network)) {
            // These steps need no solution, so they hold even at a load that is too near 1 for the chain to be cut off.
            MarkovianQueueSteps.tell(trace, network);
            return from(Markov.ID, trace, network);
        }
        Method method = named.orElseGet(() -> automatic(network, given));
        requireSteps(method, network, given);
        try {
            Engine.means(network, new Run(given.options().withSolver(method.id()), given.monitor(), trace));
        } catch (Trace.TooLong tooLong) {
            throw tooLarge(method, network, given);
        }
        return from(method.id(), trace, network);
    }

    private static Explanation from(String solver, Trace trace, Network network) {
        if (trace.inputs().isEmpty()) {
            ModelInputs.withDemands(trace, network);
        }
        return new Explanation(
                solver,
                trace.approach().orElse(solver),
                trace.inputs(),
                trace.symbols(),
                trace.remarks(),
                trace.steps());
    }

    /** Convolution under product form, else a closed form, else the Markov chain. */
    private static Method automatic(Network network, Run run) {
        if (network.hasProductForm()) {
            return ProductFormMethods.convolution();
        }
        return fitting(network, run)
                .min(Comparator.comparing(method -> method instanceof Markov))
                .orElseThrow(() -> withoutSteps(network, run));
    }

    private static ModelException withoutSteps(Network network, Run run) {
        Obstacle first = network.obstacles().get(0);
        String whyNoChain = MarkovSteps.obstacle(network, run)
                .map(SolverRefusal::getMessage)
                .orElse("it would take too long");
        return new ModelException(
                Cause.NO_PRODUCT_FORM,
                first.element(),
                "It leaves the model with no product form (" + first.label()
                        + "), and no formula for a single queue fits. Nor has " + Markov.ID + " steps for it: "
                        + whyNoChain + ". To see what its jobs do, play it in the window.");
    }

    /** Without closed jobs the product-form solvers have nothing of their own to do, and all tell the traffic equations. */
    private static Stream<Method> fitting(Network network, Run run) {
        PreparedNetwork prepared = new PreparedNetwork(network);
        return Methods.REGISTERED.offering(Capability.STEPS).stream()
                .filter(method -> method.profile().obstaclesIn(network).isEmpty())
                .filter(method -> !needsProductForm(method)
                        || network.population() > 0
                        || method.equals(ProductFormMethods.convolution()))
                .map(method -> method.assess(prepared, run))
                .filter(assessment -> assessment.accepts() && !isTooLarge(assessment, network))
                .map(Assessment::method)
                .filter(method -> !(method instanceof Markov)
                        || MarkovSteps.obstacle(network, run).isEmpty());
    }

    private static void requireSteps(Method method, Network network, Run run) {
        Optional<SolverRefusal> refusal = Optional.empty();
        if (!method.profile().offers(Capability.STEPS)) {
            refusal = Optional.of(new SolverRefusal(Cause.UNSUPPORTED, method.id() + " has no steps to show"));
        } else if (method instanceof Markov) {
            refusal = MarkovSteps.obstacle(network, run)
                    .map(clause -> Refusals.reworded(
                            clause, method.id() + " has no steps for this model: " + clause.getMessage()));
        }
        if (refusal.isPresent()) {
            throw Refusals.reworded(
                    refusal.get(),
                    refusal.get().getMessage()
                            + othersThan(method, network, run)
                                    .map(others -> ". Choose " + others + ".")
                                    .orElse(". No other solver has steps for it either."));
        }
        if (isTooLarge(method.assess(new PreparedNetwork(network), run), network)) {
            throw tooLarge(method, network, run);
        }
    }

    /** A method that can't take the model at all says why when it is run. */
    private static boolean isTooLarge(Assessment assessment, Network network) {
        double seconds = assessment.cost().seconds();
        return (needsProductForm(assessment.method()) && network.population() > MOST_JOBS)
                || (Double.isFinite(seconds) && seconds > MOST_SECONDS);
    }

    private static boolean needsProductForm(Method method) {
        return method.profile().overcomes().isEmpty();
    }

    private static SolverRefusal tooLarge(Method method, Network network, Run run) {
        return new SolverRefusal(
                Cause.TOO_LARGE,
                "This model is too large to show step by step with " + method.id()
                        + ". Use fewer jobs, chains or stations"
                        + othersThan(method, network, run)
                                .map(others -> ", or choose " + others)
                                .orElse("") + ".");
    }

    /** The other solvers whose steps fit, in words; absent if there are none. */
    private static Optional<String> othersThan(Method method, Network network, Run run) {
        List<String> others = solversFor(network, run).stream()
                .filter(id -> !id.equals(method.id()))
                .toList();
        return Optional.of((others.size() > 1 ? "one of " : "") + String.join(", ", others))
                .filter(words -> !others.isEmpty());
    }
}
