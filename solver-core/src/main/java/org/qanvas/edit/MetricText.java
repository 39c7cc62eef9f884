package org.qanvas.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.qanvas.edit.Target.Argument;
import org.qanvas.expression.Expression;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;

/** A metric as a sweep or a headline spells it. What its arguments stand for follows from its name. */
final class MetricText {
    private static final String PERCENTILE = "percentile";
    private static final String SERVICE_LEVEL = "servicelevel";

    /** The metrics of a chain, in lower case, beside those whose name starts with "chain". */
    private static final Set<String> OF_A_CHAIN = Set.of("throughput", "responsetime", "cycletime", PERCENTILE);

    private final String text;
    private final NameWithArguments call;
    private final String name;

    MetricText(String text) {
        this.text = text;
        call = NameWithArguments.parse(text);
        name = call.name().toLowerCase(Locale.ROOT);
    }

    /** The metric after something that it may name has got another name. The model is that before the change. */
    String renamed(Model model, Argument named, String from, String to) {
        List<String> arguments = new ArrayList<>(call.arguments());
        for (int i = 0; i < (endsInNumber() ? 1 : arguments.size()); i++) {
            if ((i == 0 ? owner(model) : Argument.CHAIN) == named
                    && arguments.get(i).equals(from)) {
                arguments.set(i, to);
            }
        }
        return arguments.equals(call.arguments()) ? text : written(arguments);
    }

    /** The metric with the time of a service level multiplied by a factor. */
    String withTimeScaled(double factor) {
        if (!name.equals(SERVICE_LEVEL) || !endsInNumber()) {
            return text;
        }
        Quantity time = new Quantity(call.arguments().get(1));
        // A time that is written with its unit stays right.
        return Quantities.isNumber(time)
                ? written(List.of(
                        call.arguments().get(0), Quantities.times(time, factor).text()))
                : text;
    }

    /** A chain or a region may take the spelling of a station's metric, as in {@code dropRate(calls)}, if no station has its name. */
    private Argument owner(Model model) {
        String first = call.arguments().get(0);
        Argument spelt = ownerBySpelling();
        if (spelt == Argument.REGION
                || (spelt == Argument.STATION && model.station(first).isPresent())) {
            return spelt;
        }
        if (model.chain(first).isPresent()) {
            return Argument.CHAIN;
        }
        return Regions.named(model, first).isPresent() ? Argument.REGION : spelt;
    }

    private Argument ownerBySpelling() {
        if (name.startsWith("region")) {
            return Argument.REGION;
        }
        return name.startsWith("chain") || OF_A_CHAIN.contains(name) ? Argument.CHAIN : Argument.STATION;
    }

    private boolean endsInNumber() {
        return call.arguments().size() == 2 && (name.equals(PERCENTILE) || name.equals(SERVICE_LEVEL));
    }

    private String written(List<String> arguments) {
        return endsInNumber()
                ? call.name() + "(" + Expression.quote(arguments.get(0)) + ", " + arguments.get(1) + ")"
                : new NameWithArguments(call.name(), arguments).toString();
    }
}
