package org.qanvas.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.qanvas.expression.Expression;
import org.qanvas.expression.ExpressionException;
import org.qanvas.expression.Formula;
import org.qanvas.expression.Scope;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** The values of a model's parameters, and the quantities that use them. */
public final class Parameters implements Scope {
    private static final int[] NO_COUNTS = {};

    /** A formula that is this close to a whole number, relatively, missed it by rounding alone. */
    private static final double WHOLE_TOLERANCE = 1e-12;

    /** Enough to show that a value which is past that tolerance is not whole. */
    private static final int DIGITS_OF_A_FRACTION = 13;

    private final Map<String, Quantity> definitions;
    private final Map<String, Double> values = new HashMap<>();
    private final Set<String> evaluating = new HashSet<>();

    public Parameters(Model model) {
        definitions = model.parameters();
    }

    /**
     * The finite value of a quantity.
     *
     * @param what the quantity in words, such as "The population", for the message if it has no value
     */
    public double value(Quantity quantity, Element owner, String what) {
        OptionalDouble plain = quantity.number();
        double value = plain.isPresent()
                ? plain.getAsDouble()
                : compile(quantity.text(), expression -> expression.compile(this), owner, what)
                        .at(NO_COUNTS);
        if (!Double.isFinite(value)) {
            throw new ModelException(
                    Cause.BAD_FORMULA,
                    owner,
                    what + " is '" + Spelling.excerpt(quantity.text())
                            + "', which has no finite value. Look for a division by zero or a number that is too large.");
        }
        // Adding zero turns −0 into 0.
        return value + 0.0;
    }

    /** The value of a quantity that must be a whole number from {@code least} on. */
    public int whole(Quantity quantity, int least, Element owner, String what) {
        double value = value(quantity, owner, what);
        double rounded = Math.rint(value);
        if (Math.abs(value - rounded) > WHOLE_TOLERANCE * Math.max(1, rounded) || rounded < least) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE,
                    owner,
                    what + " is " + Numbers.rounded(value, DIGITS_OF_A_FRACTION) + ". Make it a whole number, " + least
                            + " or more.");
        }
        // The largest int stands for the servers of a delay.
        return (int) Math.min(rounded, Integer.MAX_VALUE - 1);
    }

    /** The value of a quantity that must be a whole number of either sign. */
    int integer(Quantity quantity, Element owner, String what) {
        double value = value(quantity, owner, what);
        double rounded = Math.rint(value);
        if (Math.abs(value - rounded) > WHOLE_TOLERANCE * Math.max(1, Math.abs(rounded)) || rounded != (int) rounded) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE,
                    owner,
                    what + " is " + Numbers.rounded(value, DIGITS_OF_A_FRACTION)
                            + ". Make it a whole number of at most nine digits.");
        }
        return (int) rounded;
    }

    /** The value of a quantity that must be zero or positive, and of a size that arithmetic can hold. */
    public double nonNegative(Quantity quantity, Element owner, String what) {
        double value = value(quantity, owner, what);
        if (value < 0) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE, owner, what + " is " + Numbers.brief(value) + ". Make it zero or positive.");
        }
        return inRange(value, owner, what);
    }

    static double inRange(double value, Element owner, String what) {
        if (value != 0 && !(value >= 1 / Limits.MAGNITUDE && value <= Limits.MAGNITUDE)) {
            throw new ModelException(
                    Cause.OUT_OF_RANGE,
                    owner,
                    what + " is " + Numbers.brief(value)
                            + ", outside the limit of 1e-100 to 1e100. Choose other units.");
        }
        return value;
    }

    public double named(String name) {
        Double known = values.get(name);
        if (known != null) {
            return known;
        }
        Quantity definition = definitions.get(name);
        if (definition == null) {
            throw new Scope.Unknown("There is no parameter '" + Spelling.excerpt(name) + "'."
                    + (definitions.isEmpty()
                            ? " Add it, or write a number."
                            : Spelling.suggest(name, definitions.keySet())));
        }
        Element element = new Element(Element.Type.PARAMETER, name);
        if (evaluating.size() > Limits.PARAMETER_DEPTH) {
            throw new ModelException(
                    Cause.TOO_LARGE,
                    element,
                    "Parameters are defined through each other deeper than the limit of " + Limits.PARAMETER_DEPTH
                            + ". Give this one a number.");
        }
        if (!evaluating.add(name)) {
            throw new ModelException(Cause.BAD_FORMULA, element, "It is defined through itself. Give it a number.");
        }
        try {
            double value = value(definition, element, "The value");
            values.put(name, value);
            return value;
        } finally {
            evaluating.remove(name);
        }
    }

    @Override
    public Formula variable(String name) {
        double value = named(name);
        return counts -> value;
    }

    /** A rate formula as a function of n. */
    public IntToDoubleFunction rateFormula(String text, Element owner) {
        Formula formula = compile(text, expression -> expression.compile(withJobs()), owner, "The rate formula");
        return n -> formula.at(new int[] {n});
    }

    /** The scope of a rate formula: the parameters, and n for the number of jobs present. */
    Scope withJobs() {
        return name -> name.equals("n") ? counts -> counts[0] : variable(name);
    }

    /** Parses and compiles a formula, and words any fault as a problem of its owner. */
    static <T> T compile(String text, Function<Expression, T> compiler, Element owner, String what) {
        try {
            return compiler.apply(Expression.parse(text));
        } catch (ExpressionException fault) {
            throw new ModelException(
                    Cause.BAD_FORMULA,
                    owner,
                    what + " is '" + Spelling.excerpt(text) + "'. "
                            + (fault.start() > 0 ? "At character " + (fault.start() + 1) + ": " : "")
                            + fault.getMessage());
        }
    }
}
