package org.qanvas.productform;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.qanvas.method.PreparedNetwork;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.method.TimeLaw;
import org.qanvas.model.Cause;
import org.qanvas.network.Coordinate;
import org.qanvas.network.Network;
import org.qanvas.productform.reduction.Reduction;
import org.qanvas.productform.solver.Means;
import org.qanvas.productform.states.StateQueries;
import org.qanvas.productform.waiting.TimeLaws;
import org.qanvas.productform.waiting.Waits;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolutionDetails;
import org.qanvas.solution.SolverRefusal;

/** A network that was solved through its product form. Thread-safe. */
public final class ProductFormSolved implements Solved {
    private final Plain plain;
    private final WaitingReport waiting;
    private final TimeLaws laws;

    /** Made when it is first wanted, since a sweep never does. Threads that race make equal ones. */
    private volatile @Nullable Solution means;

    /** The same result without the further means. */
    private record Plain(Network network, Solution means, ProductFormStates states) implements Solved {}

    /** Derives the results of the whole network from a solver's means of the reduced one. */
    ProductFormSolved(ProductFormMethod method, PreparedNetwork prepared, Means closedMeans, Run run) {
        Network network = prepared.network();
        Reduction reduction = ProductFormMethod.reduction(prepared, run);
        StateQueries queries = new StateQueries(reduction, closedMeans);
        DerivedMeans derived = new DerivedMeans(reduction, closedMeans, queries, run);
        boolean hasConstant = network.isClosed() && !Double.isNaN(closedMeans.logNormalizingConstant);
        Solution solution = new Solution(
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
        ProductFormStates states = new ProductFormStates(
                queries,
                solution,
                count -> solution.exact() ? OptionalDouble.of(queueLength(count)) : OptionalDouble.empty());
        plain = new Plain(network, solution, states);
        waiting = new WaitingReport(
                reduction, solution, derived.chainMeans(), new Waits(reduction, closedMeans, method.solver()));
        laws = new TimeLaws(reduction, queries);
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
        return plain.network();
    }

    @Override
    public Solution means() {
        Solution known = means;
        if (known == null) {
            known = waiting.free();
            means = known;
        }
        return known;
    }

    @Override
    public Solution solution(Run run) {
        return waiting.addedTo(plain.solution(run), run);
    }

    @Override
    public double queueLength(Coordinate count) {
        return plain.queueLength(count);
    }

    @Override
    public ProductFormStates states() {
        return plain.states();
    }

    @Override
    public Optional<TimeLaw> responseTimes(int chain, Run run) {
        return plain.means().exact() ? laws.response(chain, run) : Optional.empty();
    }

    @Override
    public Optional<TimeLaw> waitingTimes(int station, Run run) {
        return plain.means().exact() ? laws.waiting(station, run) : Optional.empty();
    }
}
