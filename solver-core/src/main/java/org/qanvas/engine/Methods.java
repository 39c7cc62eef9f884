package org.qanvas.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qanvas.markov.Markov;
import org.qanvas.method.Assessment;
import org.qanvas.method.Capability;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.productform.ProductFormMethods;
import org.qanvas.simulation.Simulation;
import org.qanvas.singlequeue.SingleQueue;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Spelling;

/** The registry of methods. The command line, the window and the shared tests all list what stands here. */
public record Methods(List<Method> all) {
    public static final Methods REGISTERED = new Methods(Stream.concat(
                    ProductFormMethods.all().stream(), Stream.of(new SingleQueue(), new Markov(), new Simulation()))
            .toList());

    public Methods {
        all = List.copyOf(all);
    }

    /** {@code auto}, then every method's id. */
    public List<String> ids() {
        return Stream.concat(Stream.of(SolveOptions.AUTO), all.stream().map(Method::id))
                .toList();
    }

    /** The method with an id; throws a {@link ModelException} that suggests the nearest if there is none. */
    public Method byId(String id) {
        return all.stream()
                .filter(method -> method.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new ModelException(
                        Cause.UNKNOWN_NAME,
                        Element.MODEL,
                        "There is no solver '" + id + "'." + Spelling.suggest(id, ids())));
    }

    public List<Method> offering(Capability capability) {
        return all.stream()
                .filter(method -> method.profile().offers(capability))
                .toList();
    }

    /**
     * The methods that overcome all of a network's obstacles to product form.
     *
     * @throws ModelException that lists the obstacles, if no method does
     */
    public Methods taking(Network network) {
        if (network.hasProductForm()) {
            return this;
        }
        List<Method> able = all.stream()
                .filter(method -> method.profile().obstaclesIn(network).isEmpty())
                .toList();
        if (able.isEmpty()) {
            throw Obstacle.rejection(network.obstacles());
        }
        return new Methods(able);
    }

    /**
     * The method that some options name; none under {@code auto}.
     *
     * @throws ModelException that lists the obstacles which keep it from the network
     */
    public Optional<Method> named(SolveOptions options, Network network) {
        if (options.solver().equals(SolveOptions.AUTO)) {
            return Optional.empty();
        }
        Method method = byId(options.solver());
        List<Obstacle> obstacles = method.profile().obstaclesIn(network);
        if (!obstacles.isEmpty()) {
            throw Obstacle.rejection(obstacles);
        }
        return Optional.of(method);
    }

    /**
     * Every method's view of a network.
     *
     * @throws ModelException if the network has obstacles that no method overcomes
     */
    public List<Assessment> assess(Network network, Run run) {
        List<Method> able = taking(network).all();
        PreparedNetwork prepared = new PreparedNetwork(network);
        return all.stream()
                .map(method -> able.contains(method) ? method.assess(prepared, run) : obstructed(method, network))
                .toList();
    }

    private static Assessment obstructed(Method method, Network network) {
        Element element = method.profile().obstaclesIn(network).get(0).element();
        return Assessment.refusing(
                method,
                new SolverRefusal(
                        Cause.NO_PRODUCT_FORM,
                        element,
                        "it needs product form, and '" + element.name() + "' stands in the way"));
    }
}
