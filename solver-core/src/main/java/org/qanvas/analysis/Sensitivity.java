package org.qanvas.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.qanvas.edit.Quantities;
import org.qanvas.edit.Renames;
import org.qanvas.edit.Target;
import org.qanvas.engine.Engine;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.network.Network;
import org.qanvas.network.Slopes;
import org.qanvas.network.Workload;
import org.qanvas.productform.ProductFormSolved;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Maps;
import org.qanvas.util.Spelling;

/**
 * The exact derivatives of a result in every input that changes smoothly. {@link Gradients} has the formulas.
 *
 * @param measure the result, as it was asked for
 * @param derivatives service times and arrival rates; parameters; then visits, spares and routing probabilities
 */
public record Sensitivity(String measure, double value, List<Derivative> derivatives) {
    /** An input of 0 is raised by this share of the smallest one like it, which changes no digit of any result. */
    private static final double NEARLY_ZERO = 1e-30;

    /** A formula that counts jobs, as in n(Disk) or up(CPU), and is therefore no name of a result. */
    private static final Pattern READS_THE_STATE = Pattern.compile("(?is).*\\b(n|up)\\s*\\(.*");

    private static final ProductFormStudy STUDY =
            new ProductFormStudy("exact derivatives", "Sweep the input instead, which shows its effect too.");

    /**
     * The derivative and the elasticity, (x/E[f])·dE[f]/dx, for one input.
     *
     * @param remark why there is no derivative, or what to mind about it
     */
    public record Derivative(
            Target target, double input, OptionalDouble derivative, OptionalDouble elasticity, String remark) {}

    /** The results to offer for a model: its measures, its availability, then the means of its chains and stations. */
    public static List<Metric> results(Model model) {
        Set<Metric.Kind> offered = EnumSet.of(
                Metric.Kind.MEASURE,
                Metric.Kind.AVAILABILITY,
                Metric.Kind.UNAVAILABILITY,
                Metric.Kind.THROUGHPUT,
                Metric.Kind.RESPONSE_TIME,
                Metric.Kind.QUEUE_LENGTH,
                Metric.Kind.UTILIZATION);
        return Metric.all(model, false).stream()
                .filter(metric -> offered.contains(metric.kind()))
                .filter(metric -> metric.kind() != Metric.Kind.THROUGHPUT
                        || !model.chain(metric.names().get(0)).orElseThrow().isOpen())
                .toList();
    }

    /** A result, and the model without the measures that it doesn't need. */
    private record Question(Metric metric, Model model) {
        /** For a metric, or a formula over the state. */
        static Question of(Model model, String text) {
            if (!model.measures().containsKey(text)
                    && READS_THE_STATE.matcher(text).matches()) {
                return of(model.withMeasures(Map.of(text, text)), text);
            }
            if (!model.measures().containsKey(text.strip()) && text.indexOf('(') < 0) {
                requireKnown(model, text.strip());
            }
            Metric metric = model.measures().containsKey(text)
                    ? Metric.of(Metric.Kind.MEASURE, text)
                    : Metric.parse(text, model);
            if (!Gradients.cover(metric)) {
                throw new SolverRefusal(
                        Cause.UNSUPPORTED, "There are no derivatives of " + metric + ". Sweep it instead.");
            }
            return new Question(metric, metric.narrowed(model));
        }

        private static void requireKnown(Model model, String name) {
            List<String> known =
                    Metric.all(model, false).stream().map(Metric::toString).toList();
            if (known.stream().noneMatch(name::equalsIgnoreCase)) {
                throw new ModelException(
                        Cause.UNKNOWN_NAME,
                        Element.MODEL,
                        "There is no measure '" + Spelling.excerpt(name) + "'." + Spelling.suggest(name, known)
                                + " A formula such as n(Disk), or a result such as throughput(users), will do too.");
            }
        }

        OptionalDouble answer(Run run) {
            // A failure frequency that nobody asked for would only cost time.
            boolean up = metric.kind() == Metric.Kind.AVAILABILITY;
            if (up || metric.kind() == Metric.Kind.UNAVAILABILITY) {
                return of(
                                model.withMeasures(
                                        Map.of("asked", (up ? "not not (" : "not (") + model.systemUp() + ")")),
                                "asked")
                        .answer(run);
            }
            STUDY.require(Network.of(model));
            return metric.in(metric.solve(model, run.with(run.options().withSolver(SolveOptions.AUTO))));
        }
    }

    /** The derivatives of a metric, or of the mean of a formula over the state. */
    public static Sensitivity of(Model given, String measure, Run untimed) {
        Run run = untimed.with(untimed.options().withSolver(SolveOptions.AUTO)).timed();
        Question question = Question.of(given, measure);
        Model model = question.model();
        Network written = STUDY.requireWithoutSwitching(Network.of(model));
        Network network = STUDY.require(Network.of(withoutZeros(written)));
        Gradient gradient = new Gradients(ProductFormSolved.require(Engine.means(network, run), "Sensitivity"), run)
                .of(question.metric());
        // The gradient has the value already, unless zeros were raised or it comes by another route than a solution's.
        boolean direct = network.model().equals(model) && question.metric().kind() == Metric.Kind.MEASURE;
        double value = direct ? gradient.value() : value(given, measure, run);
        List<Derivative> derivatives = new ArrayList<>();
        for (Target target : inputs(written)) {
            run.check();
            derivatives.add(derivative(target, target.value(model), network, gradient, value, run));
        }
        return new Sensitivity(measure, value, derivatives);
    }

    private static List<Target> inputs(Network network) {
        Model model = network.model();
        List<Target> inputs = new ArrayList<>();
        for (Chain chain : model.chains()) {
            chain.service().keySet().stream()
                    .filter(station -> !model.station(station).orElseThrow().isJunction())
                    .forEach(station -> inputs.add(Target.of(Target.Kind.SERVICE, station, chain.name())));
            if (chain.isOpen()) {
                inputs.add(Target.of(Target.Kind.ARRIVAL_RATE, chain.name()));
            }
        }
        Target.all(model).stream()
                .filter(target -> switch (target.kind()) {
                    case PARAMETER, PROBABILITY, ENTRY -> true;
                    case VISITS ->
                        model.chain(target.names().get(1))
                                .orElseThrow()
                                .visits()
                                .containsKey(target.names().get(0));
                    case SPARE_FACTOR ->
                        Target.of(Target.Kind.ACTIVE, target.names().get(0)).value(model)
                                < network.capacity(
                                        network.stationIndex(target.names().get(0)));
                    default -> false;
                })
                .forEach(inputs::add);
        return inputs;
    }

    private static Derivative derivative(
            Target target, double input, Network network, Gradient gradient, double value, Run run) {
        Slopes slopes = slopes(target, network);
        if (slopes.movesACount()) {
            return without(target, input, "a count, which changes in whole steps");
        }
        try {
            // Adding zero turns −0 into 0.
            double slope = gradient.along(slopes) + 0.0;
            return Double.isFinite(slope)
                    ? new Derivative(
                            target,
                            input,
                            OptionalDouble.of(slope),
                            DoubleStream.of(slope * input / value + 0.0)
                                    .filter(Double::isFinite)
                                    .findFirst(),
                            remark(target, network))
                    : without(target, input, "the model has a jump, a kink or a boundary at this value");
        } catch (SolverRefusal tooLarge) {
            // If the whole run is overdue, this ends it. Otherwise only this input was too costly.
            run.check();
            return without(target, input, tooLarge.getMessage());
        }
    }

    private static Derivative without(Target target, double input, String reason) {
        return new Derivative(target, input, OptionalDouble.empty(), OptionalDouble.empty(), reason);
    }

    /** Any input but a parameter is moved by a new parameter, in the way that a slider or a sweep moves it. */
    private static Slopes slopes(Target target, Network network) {
        Model model = network.model();
        if (target.kind() == Target.Kind.PARAMETER) {
            return new Slopes(network, model, target.names().get(0));
        }
        String step = Renames.free(model, Element.Type.PARAMETER, "step");
        Model stepped = model.withParameters(Maps.with(model.parameters(), step, Quantity.of(0)));
        return new Slopes(network, target.ask(stepped, Quantities.plus(target.get(model), new Quantity(step))), step);
    }

    private static String remark(Target target, Network network) {
        if (target.kind() == Target.Kind.PROBABILITY) {
            Chain chain = network.model().chain(target.names().get(2)).orElseThrow();
            boolean absorbed = chain.routing().shared().stream()
                    .anyMatch(link -> link.from().equals(target.names().get(0))
                            && !link.to().equals(target.names().get(1)));
            return chain.isOpen() && !absorbed ? "the way out of the network takes up the difference" : "";
        }
        if (target.kind() != Target.Kind.SERVICE) {
            return "";
        }
        int k = network.stationIndex(target.names().get(0));
        boolean shared = !network.rules().stations().get(k).order().isSymmetric()
                && network.chains().stream()
                                .filter(other -> other.visits()[k] > 0)
                                .count()
                        > 1;
        return shared ? "as under processor sharing, since fcfs needs equal service times" : "";
    }

    /** The inputs that have an elasticity, the most telling first. */
    public List<Derivative> ranked() {
        return derivatives.stream()
                .filter(d -> d.elasticity().isPresent())
                .sorted(Comparator.comparingDouble(d -> -Math.abs(d.elasticity().orElseThrow())))
                .toList();
    }

    /** The value of a metric, or the mean of a formula over the state. */
    public static double value(Model model, String measure, Run run) {
        return Question.of(model, measure)
                .answer(run)
                .orElseThrow(() -> new ModelException(
                        Cause.UNSUPPORTED,
                        Element.MODEL,
                        "'" + Spelling.excerpt(measure)
                                + "' has no value in this model. Choose another result, or give its chain jobs."));
    }

    /** The result with one job fewer, for each closed chain where it has a value then: in a group, with a unit removed. */
    public static Map<String, Double> oneUnitFewer(Model model, String measure, Run run) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Workload chain : STUDY.require(Network.of(model)).chains()) {
            if (chain.population() > 0) {
                Model fewer = Target.of(Target.Kind.POPULATION, chain.name()).set(model, chain.population() - 1);
                Question.of(fewer, measure).answer(run).ifPresent(value -> values.put(chain.name(), value));
            }
        }
        return values;
    }

    /** An input of 0 has no logarithm, so the derivative is taken just above it, where it equals its limit. */
    private static Model withoutZeros(Network network) {
        Model model = network.model();
        double shortest = network.chains().stream()
                .flatMapToDouble(chain -> Arrays.stream(chain.service()))
                .filter(time -> time > 0)
                .min()
                .orElse(1);
        for (Target target : inputs(network)) {
            double scale = switch (target.kind()) {
                case SERVICE -> shortest;
                case ARRIVAL_RATE -> 1 / shortest;
                case VISITS -> 1;
                default -> 0;
            };
            if (scale > 0 && target.value(network.model()) == 0) {
                model = target.set(model, Quantities.plus(target.get(model), Quantity.of(scale * NEARLY_ZERO)));
            }
        }
        return model;
    }
}
