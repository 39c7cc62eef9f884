package org.qanvas.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.qanvas.analysis.Sensitivity.Derivative;
import org.qanvas.edit.Quantities;
import org.qanvas.edit.Renames;
import org.qanvas.edit.Target;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.network.Network;
import org.qanvas.network.Slopes;
import org.qanvas.productform.ProductFormSolved;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Maps;

/** The derivatives of a result of a product form, from the formulas of {@link Gradients}. */
final class FormulaDerivatives {
    /** A move of an input by this share tells whether the product form depends on its very value. */
    private static final double NUDGE = 1e-6;

    /** Where the formulas don't hold, an input's differences get this long, since the others are there at once. */
    private static final double MOST_SECONDS_FOR_DIFFERENCES = 2;

    private final StudiedResult result;
    private final Network written;
    private final Network network;
    private final Gradient gradient;
    private final double value;
    private final Run run;

    private FormulaDerivatives(StudiedResult result, Network written, Network network, Run run) {
        this.result = result;
        this.written = written;
        this.network = network;
        this.run = run;
        gradient = new Gradients(ProductFormSolved.require(Engine.means(network, run), "Sensitivity"), run)
                .of(result.metric());
        // The gradient has the value already, unless zeros were raised or it comes by another route than a solution's.
        boolean direct =
                network.model().equals(result.model()) && result.metric().kind() == Metric.Kind.MEASURE;
        value = direct ? gradient.value() : result.value(run);
    }

    /** Absent if there are no formulas for this network or this result. */
    static Optional<FormulaDerivatives> of(StudiedResult result, Network written, Run run) {
        if (!written.hasProductForm() || written.rules().hasSwitching() || !Gradients.cover(result.metric(), written)) {
            return Optional.empty();
        }
        return Optional.of(Network.of(SmoothInputs.withoutZeros(written)))
                .filter(Network::hasProductForm)
                .map(network -> new FormulaDerivatives(result, written, network, run));
    }

    double value() {
        return value;
    }

    Derivative in(Target target) {
        double input = target.value(result.model());
        Slopes slopes = slopes(target);
        if (slopes.movesACount()) {
            return Derivative.none(target, input, Derivative.COUNT);
        }
        if (!keepsProductForm(target, input)) {
            Derivative found = byDifferences(target, input);
            return found.derivative().isEmpty() && target.kind() == Target.Kind.SERVICE
                    ? byFormula(
                            target, input, slopes, "as under processor sharing, since fcfs needs equal service times")
                    : found;
        }
        return byFormula(target, input, slopes, SmoothInputs.remark(target, network.model()));
    }

    private Derivative byFormula(Target target, double input, Slopes slopes, String remark) {
        try {
            // Adding zero turns −0 into 0.
            double slope = gradient.along(slopes) + 0.0;
            OptionalDouble elasticity = DoubleStream.of(slope * input / value + 0.0)
                    .filter(Double::isFinite)
                    .findFirst();
            return Double.isFinite(slope)
                    ? new Derivative(
                            target, input, OptionalDouble.of(slope), elasticity, OptionalDouble.empty(), remark)
                    : Derivative.none(target, input, Derivative.NOT_SMOOTH);
        } catch (SolverRefusal refusal) {
            // If the whole run is overdue, this ends it. Otherwise only this input was too costly, or has no formula.
            run.check();
            return refusal.cause() == Cause.UNSUPPORTED
                    ? byDifferences(target, input)
                    : Derivative.none(target, input, refusal.getMessage());
        }
    }

    private Derivative byDifferences(Target target, double input) {
        Run brief = run.within(MOST_SECONDS_FOR_DIFFERENCES / Differences.SOLUTIONS_PER_INPUT);
        try {
            return new Differences(result, value, run).in(target, brief);
        } catch (SolverRefusal tooLong) {
            run.check();
            return Derivative.none(target, input, tooLong.getMessage());
        }
    }

    /** A product form may rest on equal service times, or on a shape that is exponential at just this number. */
    private boolean keepsProductForm(Target target, double input) {
        boolean mayLoseIt = switch (target.kind()) {
            case SERVICE -> isSharedLine(network.stationIndex(target.names().get(0)));
            case ARRIVAL_RATE, VISITS, RATE, PROBABILITY, ENTRY, SPARE_FACTOR -> input == 0;
            default -> true;
        };
        double nudge = NUDGE * SmoothInputs.scale(target, written);
        return !mayLoseIt
                || DoubleStream.of(input + nudge, input - nudge).allMatch(near -> isProductFormOrInvalid(target, near));
    }

    private boolean isSharedLine(int station) {
        return !network.rules().stations().get(station).order().isSymmetric()
                && network.chains().stream()
                                .filter(chain -> chain.visits()[station] > 0)
                                .count()
                        > 1;
    }

    private boolean isProductFormOrInvalid(Target target, double input) {
        try {
            return Network.of(target.set(written.model(), input), run::check).hasProductForm();
        } catch (ModelException outOfRange) {
            return true;
        }
    }

    /** Any input but a parameter is moved by a new parameter, in the way that a slider or a sweep moves it. */
    private Slopes slopes(Target target) {
        Model model = network.model();
        if (target.kind() == Target.Kind.PARAMETER) {
            return new Slopes(network, model, target.names().get(0));
        }
        String step = Renames.free(model, Element.Type.PARAMETER, "step");
        Model stepped = model.withParameters(Maps.with(model.parameters(), step, Quantity.of(0)));
        return new Slopes(network, target.ask(stepped, Quantities.plus(target.get(model), new Quantity(step))), step);
    }
}
