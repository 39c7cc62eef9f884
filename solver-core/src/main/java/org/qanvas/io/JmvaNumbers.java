package org.qanvas.io;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qanvas.expression.Expression;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;

/** Reads the numbers of a JMVA file, and keeps track of the variables that stand in place of some. */
final class JmvaNumbers {
    /** LQNS writes a number that a what-if varies as {@code $name}. */
    private static final Pattern VARIABLE = Pattern.compile("\\$([\\p{L}_][\\p{L}\\p{N}_]*)");

    private final ReadContext reading;

    /** Each variable, with the line of its first use. */
    private final Map<String, Integer> variables = new LinkedHashMap<>();

    JmvaNumbers(ReadContext reading) {
        this.reading = reading;
    }

    static boolean isVariable(String text) {
        return VARIABLE.matcher(text).matches();
    }

    /** A number, or a variable as the parameter of the same name. */
    Quantity quantity(String text, int line, Element owner, String what) {
        Matcher variable = VARIABLE.matcher(text);
        if (!variable.matches()) {
            return Quantity.of(reading.number(text, line, owner, what));
        }
        variables.putIfAbsent(variable.group(1), line);
        return new Quantity(Expression.quote(variable.group(1)));
    }

    Set<String> variables() {
        return variables.keySet();
    }

    /** Checks that the what-if settings have made a parameter of each variable. */
    void requireValuesIn(Model model) {
        variables.forEach((name, line) -> {
            if (!model.parameters().containsKey(name)) {
                throw reading.fault(
                        line, "No what-if gives '$" + name + "' a value. Add one, or write a number in its place.");
            }
        });
    }
}
