package org.qanvas.expression;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.util.Spelling;

/** Numbers as people type them: with a decimal comma, grouped digits, a percent sign or a typographic minus. */
public final class TypedNumbers {
    private static final Pattern DIGITS_ONLY = Pattern.compile("\\d+");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d*,\\d+([eE][+-]?\\d+)?");
    private static final Pattern GROUPED_BY_COMMA = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d+)?");
    private static final Pattern GROUPED_BY_POINT =
            Pattern.compile("[+-]?[1-9]\\d{0,2}((\\.\\d{3}){1,6},\\d+|(\\.\\d{3}){2,6})");
    private static final Pattern GROUPED_BY_SPACE =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([\\h'’]\\d{3}){1,6}([.,]\\d+)?");
    private static final Pattern PERCENT = Pattern.compile("([+-]?\\d{1,15}([.,]\\d{1,15})?)\\h?%");

    private static final Pattern PLAIN_CHARACTERS = Pattern.compile("[\\d./eE+-]+");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff01-\\uff5e]+");

    private TypedNumbers() {}

    /**
     * The text as the expression language spells it. Anything that isn't such a number comes back unchanged.
     *
     * @throws ModelException for text like {@code 1,500}, which means different numbers in different countries
     */
    public static String normalize(String typed) {
        // A file may hold a million of these, and none of the patterns below would change one.
        if (DIGITS_ONLY.matcher(typed).matches()) {
            return typed;
        }
        String text = halfWidth(typed).replace('−', '-').replace('\u00a0', ' ').strip();
        if (AMBIGUOUS.matcher(text).matches()) {
            throw new ModelException(
                    Cause.BAD_SYNTAX,
                    Element.MODEL,
                    "'" + text + "' could mean " + text.replace(",", "") + " or " + text.replace(',', '.')
                            + ". Write one of those.");
        }
        if (DECIMAL_COMMA.matcher(text).matches()) {
            return text.replace(',', '.');
        }
        if (GROUPED_BY_COMMA.matcher(text).matches()) {
            return text.replace(",", "");
        }
        if (GROUPED_BY_POINT.matcher(text).matches()) {
            return text.replace(".", "").replace(',', '.');
        }
        if (GROUPED_BY_SPACE.matcher(text).matches()) {
            return text.replaceAll("[\\h'’]", "").replace(',', '.');
        }
        Matcher percent = PERCENT.matcher(text);
        if (percent.matches()) {
            return new BigDecimal(percent.group(1).replace(',', '.'))
                    .movePointLeft(2)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        // A formula keeps the characters that were typed, since its names may hold full-width ones.
        return PLAIN_CHARACTERS.matcher(text).matches() ? text : typed.strip();
    }

    /** Text with the full-width digits and signs of East Asian keyboards as ordinary ones. */
    public static String halfWidth(String text) {
        return FULL_WIDTH
                .matcher(text)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    }

    /**
     * The value of a typed number or of arithmetic on numbers, such as {@code 1/3}.
     *
     * @throws ModelException if the text is anything else, or has no finite value
     */
    public static double parse(String typed) {
        try {
            double value = Expression.parse(normalize(typed))
                    .compile(name -> {
                        throw new Scope.Unknown(name);
                    })
                    .at(new int[0]);
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (ExpressionException unreadable) {
            throw notANumber(typed);
        }
        throw notANumber(typed);
    }

    private static ModelException notANumber(String typed) {
        return new ModelException(
                Cause.BAD_SYNTAX,
                Element.MODEL,
                "'" + Spelling.excerpt(typed) + "' is not a number. Write one like 0.5, 1/3 or 2e-3.");
    }
}
