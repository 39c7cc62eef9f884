package org.qanvas.app.document;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;

/** A station's rates as the user types them: a list of numbers, or a formula in n. */
public final class TypedRates {
    /** Such as "1,5", where the comma may be a decimal one. */
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d*,\\d+");

    /** Such as "1, 1.8". Inside parentheses, a comma belongs to a formula. */
    private static final Pattern COMMAS_WITH_SPACES = Pattern.compile("[^();]*,\\s[^();]*");

    /** Such as "1 1,8 2,4". */
    private static final Pattern SPACES = Pattern.compile("[\\d.,]+(\\s+[\\d.,]+)+");

    /** Such as "1,2,3" or "0.5,1", but not "0,5", which is one number. */
    private static final Pattern BARE_COMMAS = Pattern.compile("[1-9][\\d.,]*|0\\.[\\d.,]*");

    private TypedRates() {}

    public static Rates parse(String typed) {
        String text = typed.strip();
        if (AMBIGUOUS.matcher(text).matches()) {
            throw new ModelException(
                    Cause.BAD_SYNTAX,
                    Element.MODEL,
                    "'" + text + "' could be one rate or two. Write " + text.replace(',', '.') + " or "
                            + text.replace(",", "; ") + ".");
        }
        List<Quantity> values = Arrays.stream(text.split(separator(text), -1))
                .filter(part -> !part.isBlank())
                .map(part -> new Quantity(TypedNumbers.normalize(part)))
                .toList();
        if (values.isEmpty()) {
            throw new ModelException(
                    Cause.INCOMPLETE, Element.MODEL, "Type rates like 1; 1.8; 2.4, or a formula in n.");
        }
        boolean isFormula = values.size() == 1 && values.get(0).number().isEmpty();
        return isFormula ? new Rates.Formula(text) : new Rates.Table(values);
    }

    /** The regular expression for what stands between the rates. */
    private static String separator(String text) {
        if (COMMAS_WITH_SPACES.matcher(text).matches()) {
            return ",\\s";
        }
        if (SPACES.matcher(text).matches()) {
            return "\\s+";
        }
        return BARE_COMMAS.matcher(text).matches() ? "," : ";";
    }

    public static String format(Rates rates) {
        return rates instanceof Rates.Table table
                ? table.values().stream().map(Quantity::text).collect(Collectors.joining("; "))
                : ((Rates.Formula) rates).text();
    }
}
