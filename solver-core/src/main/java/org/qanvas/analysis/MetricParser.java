package org.qanvas.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.qanvas.analysis.Metric.Kind;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.edit.TypedTimes;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.util.Spelling;

/** Reads a {@link Metric} from text, and checks that a model has it. */
final class MetricParser {
    private static final double ALL_PERCENT = 100;

    private MetricParser() {}

    static Metric parse(String text, Model model) {
        if (model.measures().containsKey(text.strip())) {
            return Metric.of(Kind.MEASURE, text.strip());
        }
        NameWithArguments call = NameWithArguments.parse(text);
        if (!call.arguments().isEmpty() && Kind.PERCENTILE.spelling.equalsIgnoreCase(call.name())) {
            return percentile(call, model);
        }
        if (!call.arguments().isEmpty() && Kind.SERVICE_LEVEL.spelling.equalsIgnoreCase(call.name())) {
            return serviceLevel(call, model);
        }
        List<Metric> all = MetricListing.complete(model);
        return Stream.concat(
                        all.stream().filter(metric -> isSpelt(metric, call)),
                        all.stream().filter(metric -> isShortFor(metric, call)))
                .findFirst()
                .orElseThrow(() -> unknown(
                        "result", text, all.stream().map(Metric::toString).toList()));
    }

    private static boolean isSpelt(Metric metric, NameWithArguments call) {
        return metric.kind() == Kind.MEASURE
                ? call.arguments().isEmpty() && metric.names().equals(List.of(call.name()))
                : metric.kind().spelling.equalsIgnoreCase(call.name())
                        && metric.names().equals(call.arguments());
    }

    /** A chain's or a region's figure may go by its name in the results, as in dropRate(calls), if nothing else does. */
    private static boolean isShortFor(Metric metric, NameWithArguments call) {
        return (metric.kind().isOfChain() || metric.kind().scope() == Metric.Scope.REGION)
                && metric.kind().field.equalsIgnoreCase(call.name())
                && metric.names().equals(call.arguments());
    }

    private static Metric percentile(NameWithArguments call, Model model) {
        String chain = subject(
                call, "percentile(chain, 95)", "chain", model.chains().stream().map(Chain::name));
        double percent = TypedNumbers.parse(call.arguments().get(1));
        if (!(percent > 0 && percent < ALL_PERCENT)) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE, Element.MODEL, "A percentile must be above 0 and below 100, such as 95.");
        }
        return Metric.percentile(chain, percent);
    }

    private static Metric serviceLevel(NameWithArguments call, Model model) {
        String station = subject(
                call, "serviceLevel(Station, time)", "queue with servers", Metric.queuesWithWaits(model).stream());
        double time = TypedNumbers.parse(TypedTimes.read(call.arguments().get(1), TypedTimes.Dimension.TIME, model)
                .text());
        if (!(time >= 0 && Double.isFinite(time))) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE, Element.MODEL, "The time of a service level must be zero or positive.");
        }
        return Metric.serviceLevel(station, time);
    }

    /** The first of a call's two arguments, which must be one of some names. */
    private static String subject(NameWithArguments call, String form, String what, Stream<String> names) {
        if (call.arguments().size() != 2) {
            throw new ModelException(
                    Cause.BAD_SYNTAX,
                    Element.MODEL,
                    "'" + Spelling.excerpt(call.toString()) + "' must be written " + form + ".");
        }
        List<String> known = names.toList();
        if (!known.contains(call.arguments().get(0))) {
            throw unknown(what, call.arguments().get(0), known);
        }
        return call.arguments().get(0);
    }

    private static ModelException unknown(String what, String text, List<String> known) {
        return new ModelException(
                Cause.UNKNOWN_NAME,
                Element.MODEL,
                "The model has no " + what + " '" + Spelling.excerpt(text) + "'." + Spelling.suggest(text, known));
    }
}
