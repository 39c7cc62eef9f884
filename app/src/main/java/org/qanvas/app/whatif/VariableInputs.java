package org.qanvas.app.whatif;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.report.SavedHeadlines;
import org.qanvas.app.ui.Choice;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.ChainDetails;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.TimeShape;
import org.qanvas.network.Groups;
import org.qanvas.shape.ScvRange;
import org.qanvas.util.Numbers;

/** The numbers of a model that a question can vary, and sensible ranges for them. */
final class VariableInputs {
    /** A longer drop-down list would be of no use. */
    private static final int MOST_OPTIONS = 2000;

    /** The results of one chain at one station are offered only if there are fewer such pairs than this. */
    private static final int TOO_MANY_VISITS = 200;

    /** A range ends at this multiple of the present value or beyond, which leaves room on both sides of it. */
    private static final double RANGE_FACTOR = 2.5;

    /** A range of whole numbers reaches at least this far. */
    private static final double LEAST_WHOLE_END = 8;

    /** A value that rounding has put just past a round number counts as that number. */
    private static final double ROUNDING = 1e-12;

    /** The kinds of number that lie between 0 and 1. */
    private static final Set<Target.Kind> SHARES = Set.of(
            Target.Kind.PROBABILITY,
            Target.Kind.SPARE_FACTOR,
            Target.Kind.MIX,
            Target.Kind.BECOMES,
            Target.Kind.P,
            Target.Kind.ARRIVAL_P);

    /** A capacity that isn't set is varied as if it had this many places for each server. */
    private static final double USUAL_PLACES = 8;

    private VariableInputs() {}

    /** The values of a slider or of a sweep's axis. */
    record Range(double from, double to, double step) {}

    /** The numbers to vary. One that is just a parameter's name is varied through that parameter. */
    static List<Choice.Option<Target>> targets(Model model) {
        return labelled(
                Target.all(model).stream()
                        .filter(target -> target.unshadowed(model).equals(target)),
                target -> DisplayNames.of(target, model));
    }

    /** The results to watch. A percentile or a service level has its usual number, unless it is the chosen one. */
    static List<Choice.Option<Metric>> metrics(Model model, Optional<Metric> chosen) {
        int chains = model.chains().size();
        boolean byVisit = chains > 1 && chains * model.stations().size() < TOO_MANY_VISITS;
        List<Metric> all = Metric.all(model, byVisit);
        Stream<Metric> serviceLevels = all.stream()
                .filter(metric -> metric.kind() == Metric.Kind.WAITING_TIME && !metric.isOfVisit())
                .map(metric -> usualServiceLevel(metric.names().get(0), model));
        return labelled(
                Stream.concat(all.stream(), serviceLevels)
                        .map(metric -> chosen.filter(other -> differInNumberAtMost(metric, other))
                                .orElse(metric)),
                VariableInputs::label);
    }

    /** The time of a service level has a field of its own, and would leave no room for the queue's name. */
    static String label(Metric metric) {
        return metric.kind() == Metric.Kind.SERVICE_LEVEL
                ? GlossaryTerm.SERVICE_LEVEL.label() + " at " + metric.names().get(0)
                : DisplayNames.of(metric);
    }

    /** That of a headline, if the queue has one. */
    private static Metric usualServiceLevel(String station, Model model) {
        return model.details().headlines().stream()
                .flatMap(headline -> SavedHeadlines.find(headline, model).stream())
                .filter(metric -> metric.kind() == Metric.Kind.SERVICE_LEVEL
                        && metric.names().get(0).equals(station))
                .findFirst()
                .orElseGet(() -> withinOneService(station, model));
    }

    private static Metric withinOneService(String station, Model model) {
        double service = model.chains().stream()
                .filter(chain -> chain.service().containsKey(station))
                .mapToDouble(chain -> value(Target.of(Target.Kind.SERVICE, station, chain.name()), model))
                .filter(time -> time > 0)
                .findFirst()
                .orElse(1);
        return Metric.serviceLevel(station, roundUp(service));
    }

    private static boolean differInNumberAtMost(Metric one, Metric other) {
        return one.kind().takesNumber()
                && one.kind() == other.kind()
                && one.names().get(0).equals(other.names().get(0));
    }

    /** The availability, if the model says when it is up. It may be a measure of that name. */
    static Optional<Metric> availability(Model model) {
        return Groups.upCondition(model).map(condition -> Metric.parse("availability", model));
    }

    /** An item whose name in words is taken already is labelled as a file spells it. */
    private static <T> List<Choice.Option<T>> labelled(Stream<T> items, Function<T, String> name) {
        Map<String, T> byLabel = new LinkedHashMap<>();
        items.limit(MOST_OPTIONS).forEach(item -> {
            String words = name.apply(item);
            byLabel.put(byLabel.containsKey(words) ? item.toString() : words, item);
        });
        return byLabel.entrySet().stream()
                .map(entry -> new Choice.Option<>(entry.getValue(), entry.getKey()))
                .toList();
    }

    /** The present value, which is infinite for a limit that isn't set; 1 while the model has none. */
    static double value(Target target, Model model) {
        try {
            return target.value(model);
        } catch (ModelException unfinished) {
            return 1;
        }
    }

    /** The present value, or a usual one in place of a limit that isn't set. */
    static double finiteValue(Target target, Model model) {
        double value = value(target, model);
        if (Double.isFinite(value)) {
            return value;
        }
        return target.kind() == Target.Kind.PATIENCE
                ? value(new Target(Target.Kind.SERVICE, target.names()), model)
                : USUAL_PLACES * value(new Target(Target.Kind.SERVERS, target.names()), model);
    }

    /** A range around the present value, in at most about so many steps, and within what the number can be. */
    static Range around(Target target, Model model, int steps) {
        double value = finiteValue(target, model);
        if (SHARES.contains(target.kind())) {
            return new Range(0, 1, roundUp(1.0 / steps));
        }
        boolean whole = target.isWhole(model);
        Optional<ScvRange> possible = scvRange(target, model);
        double wanted = roundUp(Math.max(whole ? LEAST_WHOLE_END : 0, RANGE_FACTOR * Math.abs(value == 0 ? 1 : value)));
        double to = Math.min(wanted, possible.map(ScvRange::most).orElse(mostTasks(target, model)));
        double step = Math.max(whole ? 1 : 0, roundUp(to / steps));
        double least = possible.map(ScvRange::least).orElse(target.kind() == Target.Kind.PRIORITY ? 0 : step);
        return new Range(
                value < 0 ? -to : Math.min(value, least),
                to < wanted ? Numbers.tidy(Math.floor(Numbers.tidy(to / step)) * step) : to,
                step);
    }

    private static Optional<ScvRange> scvRange(Target target, Model model) {
        List<String> names = target.names();
        Optional<ChainDetails> details =
                model.chain(names.get(names.size() - 1)).map(Chain::details);
        Optional<TimeShape> shape = switch (target.kind()) {
            case SCV -> details.map(own -> own.shapes().get(names.get(0)));
            case ARRIVAL_SCV -> details.map(ChainDetails::arrivals);
            default -> Optional.empty();
        };
        return shape.flatMap(own -> ScvRange.of(own.kind()));
    }

    /** A join can wait for all of a job's tasks at most, as it does if nothing is set. Other numbers have no such end. */
    private static double mostTasks(Target target, Model model) {
        return model.station(target.names().get(0))
                .filter(station -> target.kind() == Target.Kind.NEEDED && station.isJunction())
                .map(join ->
                        value(target, model.with(join.withDetails(join.details().withNeeded(null)))))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The least number that is 1, 2 or 5 times a power of ten, and not below the value. */
    static double roundUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return Numbers.tidy(DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(round -> round >= value * (1 - ROUNDING))
                .findFirst()
                .orElse(value));
    }
}
