package org.qanvas.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.qanvas.edit.Target;
import org.qanvas.engine.Engine;
import org.qanvas.engine.FurtherFigures;
import org.qanvas.expression.Range;
import org.qanvas.markov.StateSpace;
import org.qanvas.method.Run;
import org.qanvas.method.Solved;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Measure;
import org.qanvas.network.Network;
import org.qanvas.network.Obstacle;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Spelling;

/** The result that a sensitivity study is of, and the model without the measures that it doesn't need. */
record StudiedResult(Metric metric, Model model) {
    /** A formula that counts jobs, as in n(Disk) or up(CPU), and is therefore no name of a result. */
    private static final Pattern READS_THE_STATE = Pattern.compile("(?is).*\\b(n|up)\\s*\\(.*");

    private static final String SWEEP = "Sweep the input instead, which shows its effect too.";

    /** For a metric, or a formula over the state. */
    static StudiedResult of(Model model, String text) {
        if (!model.measures().containsKey(text) && READS_THE_STATE.matcher(text).matches()) {
            return of(model.withMeasures(Map.of(text, text)), text);
        }
        if (!model.measures().containsKey(text.strip()) && text.indexOf('(') < 0) {
            requireKnown(model, text.strip());
        }
        Metric metric =
                model.measures().containsKey(text) ? Metric.of(Metric.Kind.MEASURE, text) : Metric.parse(text, model);
        return new StudiedResult(metric, metric.narrowed(model));
    }

    private static void requireKnown(Model model, String name) {
        List<String> known =
                MetricListing.complete(model).stream().map(Metric::toString).toList();
        if (known.stream().noneMatch(name::equalsIgnoreCase)) {
            throw new ModelException(
                    Cause.UNKNOWN_NAME,
                    Element.MODEL,
                    "There is no measure '" + Spelling.excerpt(name) + "'." + Spelling.suggest(name, known)
                            + " A formula such as n(Disk), or a result such as throughput(users), will do too.");
        }
    }

    /** The same result with another value of one input. */
    StudiedResult with(Target input, double value) {
        return new StudiedResult(metric, input.set(model, value));
    }

    /**
     * The exact value; absent if it is undefined, or is a figure of waiting that no exact method gives.
     *
     * @throws SolverRefusal if no exact method solves the model within the run's limits
     */
    OptionalDouble answer(Run run) {
        // A failure frequency that nobody asked for would only cost time.
        boolean up = metric.kind() == Metric.Kind.AVAILABILITY;
        if (up || metric.kind() == Metric.Kind.UNAVAILABILITY) {
            return ofFormula((up ? "not not (" : "not (") + model.systemUp() + ")")
                    .answer(run);
        }
        Network network = Network.of(model);
        Run own = run.with(metric.aloneIn(run.options()).withSolver(SolveOptions.AUTO))
                .simulatingFor(0);
        Engine.requireAffordable(network, own);
        Solved solved = exactly(network, own);
        return metric.in(Engine.withinMemory(
                () -> FurtherFigures.addedTo(solved.solution(own.with(own.options())), solved, own)));
    }

    private static Solved exactly(Network network, Run run) {
        try {
            Solved solved = Engine.means(network, run);
            if (solved.means().exact()) {
                return solved;
            }
        } catch (SolverRefusal none) {
            run.check();
        }
        throw notExact(network);
    }

    /** The exact value, or else a refusal that says why there is none. */
    double value(Run run) {
        return answer(run).orElseThrow(this::noValue);
    }

    /** One minus this result, if that can be summed from terms of one sign. Near 1 it has digits that the result itself has lost. */
    Optional<StudiedResult> complement() {
        if (metric.kind() == Metric.Kind.AVAILABILITY) {
            return Optional.of(new StudiedResult(Metric.of(Metric.Kind.UNAVAILABILITY), model));
        }
        if (metric.kind() != Metric.Kind.MEASURE) {
            return Optional.empty();
        }
        Measure measure = Network.of(model).measures().get(0);
        int[] most = measure.coordinates().stream()
                .mapToInt(count -> Integer.MAX_VALUE)
                .toArray();
        Range range = measure.enclosure().over(new int[most.length], most);
        return range.whole() && range.low() >= 0 && range.high() <= 1
                ? Optional.of(ofFormula("not (" + model.measures().get(measure.name()) + ")"))
                : Optional.empty();
    }

    private StudiedResult ofFormula(String formula) {
        return of(model.withMeasures(Map.of("asked", formula)), "asked");
    }

    private RuntimeException noValue() {
        if (metric.kind().isOfWaiting()) {
            return new SolverRefusal(
                    Cause.UNSUPPORTED,
                    "No exact solver gives " + metric
                            + " in this model, and differences of simulated figures would be mostly chance. " + SWEEP);
        }
        String name = metric.kind() == Metric.Kind.MEASURE ? metric.names().get(0) : metric.toString();
        return new ModelException(
                Cause.UNSUPPORTED,
                Element.MODEL,
                "'" + Spelling.excerpt(name)
                        + "' has no value in this model. Choose another result, or give its chain jobs.");
    }

    private static SolverRefusal notExact(Network network) {
        if (network.hasProductForm()) {
            return new SolverRefusal(
                    Cause.TOO_LARGE,
                    "Sensitivity needs exact means, and no exact solver fits this model. Raise the time limit, or use fewer chains or jobs.");
        }
        if (StateSpace.obstacle(network).isEmpty()) {
            return new SolverRefusal(
                    Cause.TOO_LARGE,
                    "Sensitivity needs exact results, and this model's Markov chain is too large to solve within the limits. Raise the time limit, or sweep the input instead.");
        }
        return new SolverRefusal(
                Cause.UNSUPPORTED,
                network.obstacles().get(0).element(),
                "Sensitivity needs exact results, and this model is simulated: it has no product form ("
                        + Obstacle.inBrief(network.obstacles())
                        + "), and no other exact solver takes it. " + SWEEP);
    }
}
