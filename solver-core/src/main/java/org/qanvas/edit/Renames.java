package org.qanvas.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qanvas.expression.Expression;
import org.qanvas.model.Cause;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Problem;
import org.qanvas.model.Quantity;
import org.qanvas.model.Station;

/** Renames an element everywhere: in chains, links, formulas, sliders, sweeps and baselines. */
public final class Renames {
    /** The number at the end of a name, such as the 2 of Disk2. */
    private static final Pattern NUMBER_AT_END = Pattern.compile("\\d{1,9}$");

    private Renames() {}

    /** The model with one element renamed; refuses a name that is blank or taken. */
    public static Model rename(Model model, Element element, String name) {
        if (name.equals(element.name())) {
            return model;
        }
        if (name.isBlank()) {
            throw refusal(Cause.INCOMPLETE, element, "A name can't be empty.");
        }
        if (names(model, element.type()).contains(name)) {
            throw refusal(Cause.CONFLICT, element, "The name '" + name + "' is taken. Choose another.");
        }
        if (element.type() == Element.Type.PARAMETER && name.equals("n")) {
            throw refusal(Cause.CONFLICT, element, "In a rate formula, n is the number of jobs. Choose another name.");
        }
        return new NameSubstitution(model, element, name).apply();
    }

    private static ModelException refusal(Cause cause, Element renamed, String message) {
        return new ModelException(List.of(Problem.of(cause, Element.MODEL, message, renamed)));
    }

    /** A chain that goes to another station wherever it went to one. */
    static Chain redirected(Chain chain, String from, String to) {
        return new NameSubstitution(Model.named(""), Element.station(from), to).chain(chain);
    }

    public static List<String> names(Model model, Element.Type type) {
        return switch (type) {
            case STATION -> model.stations().stream().map(Station::name).toList();
            case CHAIN -> model.chains().stream().map(Chain::name).toList();
            case PARAMETER -> List.copyOf(model.parameters().keySet());
            case MEASURE -> List.copyOf(model.measures().keySet());
            case MODEL -> List.of();
        };
    }

    /**
     * The wanted name if it is free, and else the first free one with 2, 3, … at its end in place of any number there.
     */
    public static String free(Model model, Element.Type type, String wanted) {
        return free(names(model, type), wanted);
    }

    static String free(List<String> taken, String wanted) {
        String stem = NUMBER_AT_END.matcher(wanted).replaceFirst("");
        return Stream.concat(Stream.of(wanted), Stream.iterate(2, n -> n + 1).map(n -> stem + n))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** The parameters that a formula needs, directly or through others. */
    public static Set<String> parametersOf(String formula, Model model) {
        Set<String> found = new LinkedHashSet<>();
        Deque<String> toRead = new ArrayDeque<>(List.of(formula));
        while (!toRead.isEmpty()) {
            for (String name : Expression.names(toRead.remove(), Expression.NameKind.PARAMETER)) {
                Quantity definition = model.parameters().get(name);
                if (definition != null && found.add(name)) {
                    toRead.add(definition.text());
                }
            }
        }
        return found;
    }

    static boolean uses(String formula, String parameter, Model model) {
        return parametersOf(formula, model).contains(parameter);
    }
}
