package org.qanvas.productform;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qanvas.method.Method;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.states.StateQueries;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolutionDetails;
import org.qanvas.solution.SolverRefusal;

/** A network that was solved through its product form. Thread-safe. */
public final class ProductFormSolved implements Solved {
    private final Network network;
    private final Solution means;
    private final ProductFormStates states;

    /** Derives the results of the whole network from a solver's means of the reduced one. */
    ProductFormSolved(Method method, PreparedNetwork prepared, Means closedMeans, Run run) {
        network = prepared.network();
        Reduction reduction = ProductFormMethod.reduction(prepared, run);
        StateQueries queries = new StateQueries(reduction, closedMeans);
        DerivedMeans derived = new DerivedMeans(reduction, closedMeans, queries, run);
        boolean hasConstant = network.isClosed() && !Double.isNaN(closedMeans.logNormalizingConstant);
        means = new Solution(
                method.id(),
                method.isExact(),
                prepared.elapsedSeconds(),
                hasConstant ? OptionalDouble.of(closedMeans.logNormalizingConstant) : OptionalDouble.empty(),
                derived.chains(),
                derived.stations(),
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.ofNullable(closedMeans.confidence),
                run.diagnostics(),
                run.sentences(),
                SolutionDetails.NONE.withNotes(run.notes()));
        states = new ProductFormStates(
                queries,
                means,
                count -> means.exact() ? OptionalDouble.of(queueLength(count)) : OptionalDouble.empty());
    }

    /**
     * The same result, for a study that holds only under product form.
     *
     * @param study what needs it, as the subject of a sentence, such as "Sensitivity"
     * @throws SolverRefusal if another kind of method solved the network
     */
    public static ProductFormSolved require(Solved solved, String study) {
        if (solved instanceof ProductFormSolved productForm) {
            return productForm;
        }
        throw new SolverRefusal(
                Cause.NO_PRODUCT_FORM,
                study + " needs a product-form solver, which " + solved.means().solver()
                        + " is not. Sweep the input instead.");
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Solution means() {
        return means;
    }

    @Override
    public ProductFormStates states() {
        return states;
    }
}
