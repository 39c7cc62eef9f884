package org.qanvas.app.inspector;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qanvas.app.document.Document;
import org.qanvas.edit.Renames;
import org.qanvas.expression.Expression;
import org.qanvas.expression.ExpressionException;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.network.Measure;
import org.qanvas.util.Spelling;

/** Finds the fault in a formula over the state, and the names that could complete it. It touches no control. */
record FormulaViewModel(Document document) {
    /** A name that has been begun, with or without its opening quote, or else nothing. */
    private static final Pattern WORD_BEFORE_CARET =
            Pattern.compile("(?<![\\p{L}\\p{N}_'])('[^'(),]*|[\\p{L}_][\\p{L}\\p{N}_]*|)$");

    private static final Pattern BEFORE_STATION = Pattern.compile("(?s).*\\bn\\(\\s*");
    private static final Pattern BEFORE_GROUP = Pattern.compile("(?s).*\\bup\\(\\s*");
    private static final Pattern BEFORE_CHAIN = Pattern.compile("(?s).*\\bn\\([^(),]*,\\s*");
    private static final List<String> KEYWORDS = List.of("and", "or", "n(", "not", "up(");
    private static final int MOST_COMPLETIONS = 8;

    /** A fault is quoted with this many characters on each side. */
    private static final int CONTEXT = 14;

    /** What is wrong. It has no quotation if the fault lies elsewhere in the model. */
    record Fault(Optional<Quotation> quotation, String message) {}

    /** The faulty characters of a formula, between some of those around them. */
    record Quotation(String before, String marked, String after) {}

    /** Names, any of which can replace the text from {@code start} to the caret. */
    record Completions(int start, List<String> names) {
        static final Completions NONE = new Completions(0, List.of());
    }

    Optional<Fault> faultIn(String formula) {
        try {
            if (!formula.isBlank()) {
                requireNonNull(Measure.compile("", formula, document.model()));
            }
            return Optional.empty();
        } catch (ExpressionException wrong) {
            return Optional.of(new Fault(Optional.of(quote(formula, wrong)), String.valueOf(wrong.getMessage())));
        } catch (ModelException elsewhere) {
            return Optional.of(new Fault(Optional.empty(), elsewhere.getMessage()));
        }
    }

    private static Quotation quote(String formula, ExpressionException wrong) {
        int start = Math.min(wrong.start(), formula.length());
        int end = Math.min(wrong.end(), formula.length());
        return new Quotation(
                (start > CONTEXT ? "…" : "") + formula.substring(Math.max(0, start - CONTEXT), start),
                start == end ? "…" : Spelling.excerpt(formula.substring(start, end)),
                formula.substring(end, Math.min(formula.length(), end + CONTEXT)));
    }

    /** The names that start like the word before the caret. A word that is a whole name already gets none. */
    Completions complete(String beforeCaret) {
        Matcher word = WORD_BEFORE_CARET.matcher(beforeCaret);
        if (!word.find()) {
            return Completions.NONE;
        }
        String typed = comparable(word.group());
        List<String> fitting = candidates(beforeCaret.substring(0, word.start()), typed.isEmpty())
                .filter(name -> comparable(name).startsWith(typed))
                .limit(MOST_COMPLETIONS)
                .toList();
        return fitting.contains(word.group()) ? Completions.NONE : new Completions(word.start(), fitting);
    }

    private static String comparable(String name) {
        return name.replace("'", "").toLowerCase(Locale.ROOT);
    }

    private Stream<String> candidates(String beforeWord, boolean nothingTyped) {
        Model model = document.model();
        if (BEFORE_STATION.matcher(beforeWord).matches()) {
            return quoted(Renames.names(model, Element.Type.STATION));
        }
        if (BEFORE_GROUP.matcher(beforeWord).matches()) {
            return quoted(Groups.of(model).stream().map(Station::name).toList());
        }
        if (BEFORE_CHAIN.matcher(beforeWord).matches()) {
            return quoted(Renames.names(model, Element.Type.CHAIN));
        }
        if (nothingTyped) {
            return Stream.empty();
        }
        Stream<String> parameters = quoted(Renames.names(model, Element.Type.PARAMETER));
        Stream<String> functions = Expression.functions().stream().map(name -> name + "(");
        return Stream.of(parameters, KEYWORDS.stream(), functions).flatMap(names -> names);
    }

    private static Stream<String> quoted(List<String> names) {
        return names.stream().map(Expression::quote);
    }
}
