package org.qanvas.app.drawing;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.qanvas.model.Chain;
import org.qanvas.model.Dispatch;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.model.ShapeKind;
import org.qanvas.model.TimeShape;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** The few words in which a drawing gives a model's rules. */
final class Notation {
    static final String SEPARATOR = " · ";
    private static final int DIGITS = 3;
    private static final double PER_CENT = 100;
    /** A share above this gets more digits, so that it doesn't read as all. */
    private static final double NEARLY_ALL = 0.99;

    private static final int DIGITS_IF_NEARLY_ALL = 9;

    private Notation() {}

    /** The number that a parameter's name stands for, since "at most 6" says more than "at most threads". Any other formula stays. */
    static Quantity resolved(Model model, Quantity quantity) {
        Quantity value = model.parameters().get(quantity.text());
        return value != null && value.number().isPresent() ? value : quantity;
    }

    static String count(Model model, Quantity quantity) {
        return Spelling.excerpt(resolved(model, quantity).text());
    }

    /** A formula as it is written, and a number rounded. */
    static String number(Model model, Quantity quantity) {
        OptionalDouble number = resolved(model, quantity).number();
        return number.isPresent() ? Numbers.rounded(number.getAsDouble(), DIGITS) : quantity.text();
    }

    static int digitsOf(double probability) {
        return probability > NEARLY_ALL && probability < 1 ? DIGITS_IF_NEARLY_ALL : DIGITS;
    }

    /** Such as "Erlang 3" or "lognormal c² = 2"; empty for an exponential time. */
    static String shape(Model model, TimeShape shape) {
        ShapeKind kind = shape.kind();
        Quantity phases = shape.numbers().get(TimeShape.PHASES);
        Quantity scv = shape.numbers().get(TimeShape.SCV);
        return kind == ShapeKind.EXPONENTIAL
                ? ""
                : family(kind)
                        + (phases == null ? "" : " " + count(model, phases))
                        + (scv == null ? "" : " c² = " + number(model, scv));
    }

    private static String family(ShapeKind kind) {
        String word = kind.toString();
        if (List.of(ShapeKind.ERLANG, ShapeKind.WEIBULL, ShapeKind.PARETO, ShapeKind.MARKOVIAN)
                .contains(kind)) {
            return Character.toUpperCase(word.charAt(0)) + word.substring(1);
        }
        return kind == ShapeKind.HYPEREXPONENTIAL ? "hyperexp." : word;
    }

    /** Null stands for chance. */
    static String rule(@Nullable Dispatch rule) {
        return rule == null ? "random" : rule.toString().replace('-', ' ');
    }

    /** A rule in few enough letters to fit between two cards. */
    static String ruleOnLink(Dispatch rule) {
        return rule == Dispatch.ROUND_ROBIN ? "in turn" : "shortest";
    }

    /** Such as "25 % become buy", for each chain that the jobs of one can change to as they leave a station. */
    static List<String> changes(Chain chain, String station) {
        return chain.details().becomes().getOrDefault(station, Map.of()).entrySet().stream()
                .map(change -> share(change.getValue()) + " become " + change.getKey())
                .toList();
    }

    private static String share(Quantity probability) {
        if (probability.number().isEmpty()) {
            return "share " + probability.text();
        }
        double share = probability.number().getAsDouble();
        return share == 1 ? "all" : Numbers.rounded(PER_CENT * share, digitsOf(share)) + " %";
    }
}
