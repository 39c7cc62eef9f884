package org.qanvas.expression;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parsed formula. */
public final class Expression {
    private static final Set<String> KEYWORDS = Set.of("and", "or", "not");

    private static final Pattern ONE_WORD_OR_NUMBER = Pattern.compile("[\\p{L}\\p{N}_.]+");

    /** What a name in a formula stands for. */
    public enum NameKind {
        PARAMETER,
        STATION,
        CHAIN
    }

    /** The jobs at a station that a formula reads: those of one chain, or all. */
    public record Count(String station, Optional<String> chain) {}

    private final String text;
    private final Term root;

    /** The leaves that name something, in the order of the text. */
    private final List<Term> references;

    private Expression(String text, Term root, List<Term> references) {
        this.text = text;
        this.root = root;
        this.references = references;
    }

    /** Parses a formula, or throws an {@link ExpressionException} that points at the fault. */
    public static Expression parse(String text) {
        Parser parser = new Parser(text);
        return new Expression(text, parser.parse(), parser.references());
    }

    /** The names of the built-in functions. */
    public static List<String> functions() {
        return Operation.functions().map(f -> f.spelling).toList();
    }

    /** A name as a formula must spell it: in single quotes unless it is an identifier. */
    public static String quote(String name) {
        boolean bare = Lexer.WORD.matcher(name).matches() && !KEYWORDS.contains(name.toLowerCase(Locale.ROOT));
        return bare ? name : "'" + name.replace("'", "''") + "'";
    }

    /** A formula as an operand of another: in parentheses unless it is one word or number. */
    public static String operand(String formula) {
        return ONE_WORD_OR_NUMBER.matcher(formula).matches() ? formula : "(" + formula + ")";
    }

    /** The formula with one element renamed and all else as typed. Text that doesn't parse is left alone. */
    public static String rename(String formula, NameKind kind, String from, String to) {
        try {
            return parse(formula).renamed(kind, from, to);
        } catch (ExpressionException unreadable) {
            return formula;
        }
    }

    /** Whether a formula parses and can only be true or false. */
    public static boolean isCondition(String formula) {
        try {
            return isCondition(parse(formula).root);
        } catch (ExpressionException unreadable) {
            return false;
        }
    }

    private static boolean isCondition(Term term) {
        if (term instanceof Term.Series series) {
            return series.operators().get(0).isLogical();
        }
        if (term instanceof Term.Apply apply) {
            return apply.operation().isLogical();
        }
        return term instanceof Term.GroupUp;
    }

    /** The formula as a function; throws an {@link ExpressionException} at a name that the scope doesn't know. */
    public Formula compile(Scope scope) {
        return new Compiler(scope).compile(root);
    }

    /** The exact derivative, given that of each parameter; not a number at a jump or a kink. */
    public Formula derivative(Scope scope, ToDoubleFunction<String> slopes) {
        Function<int[], Differentiator.Dual> dual = new Differentiator(scope, slopes).compile(root);
        return counts -> dual.apply(counts).slope();
    }

    /** Bounds on the formula's values. */
    public Enclosure enclosure(Scope scope) {
        Bounder.Compiled bounds = new Bounder(scope, name -> 0).compile(root);
        return (low, high) -> bounds.over(low, high).value();
    }

    /** Bounds on the values of {@link #derivative}. */
    public Enclosure derivativeEnclosure(Scope scope, ToDoubleFunction<String> slopes) {
        Bounder.Compiled bounds = new Bounder(scope, slopes).compile(root);
        return (low, high) -> bounds.over(low, high).slope();
    }

    /** Formulas that add up to this one; itself alone if it is no sum. */
    public List<Expression> summands() {
        return Sums.summands(root).stream()
                .map(term -> new Expression(text, term, references))
                .toList();
    }

    /** Whether it is one count times a constant. */
    public boolean isMultipleOfACount() {
        return Sums.isMultipleOfACount(root);
    }

    /**
     * The sums of counts that the formula's value depends on, each as the factor of each count in it. For example,
     * {@code n(A) - n(B) > n(C)} depends on two: A − B, and C.
     */
    public List<Map<Count, Integer>> sumsOfCounts() {
        return Sums.ofCounts(root);
    }

    /** The counts that a formula reads; none if it doesn't parse. */
    public static Set<Count> counts(String formula) {
        try {
            return parse(formula).sumsOfCounts().stream()
                    .flatMap(sum -> sum.keySet().stream())
                    .collect(Collectors.toSet());
        } catch (ExpressionException unreadable) {
            return Set.of();
        }
    }

    /** A condition that at least {@code needed} of some component groups are up. */
    public record Quorum(int needed, List<String> groups) {}

    /** A condition as quorums that must all hold; absent if it isn't written in such a form. */
    public static Optional<List<Quorum>> quorums(String formula) {
        try {
            return Quorums.of(parse(formula).root);
        } catch (ExpressionException unreadable) {
            return Optional.empty();
        }
    }

    /** The number of operands and operations. The time of an evaluation is about proportional to it. */
    public int size() {
        return root.size();
    }

    /** The names of one kind that a formula uses, from left to right; none if it doesn't parse. */
    public static List<String> names(String formula, NameKind kind) {
        try {
            return parse(formula).names(kind);
        } catch (ExpressionException unreadable) {
            return List.of();
        }
    }

    /** The names of one kind that the formula uses, from left to right. A summand gives those of its whole sum. */
    public List<String> names(NameKind kind) {
        return tokens(kind).map(Token::text).distinct().toList();
    }

    private String renamed(NameKind kind, String from, String to) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Token token : tokens(kind).filter(t -> t.text().equals(from)).toList()) {
            result.append(text, copied, token.start()).append(quote(to));
            copied = token.end();
        }
        return result.append(text, copied, text.length()).toString();
    }

    private Stream<Token> tokens(NameKind kind) {
        return references.stream().flatMap(reference -> Stream.ofNullable(nameIn(reference, kind)));
    }

    private static @Nullable Token nameIn(Term reference, NameKind kind) {
        if (reference instanceof Term.Count count) {
            return switch (kind) {
                case STATION -> count.station();
                case CHAIN -> count.chain();
                case PARAMETER -> null;
            };
        }
        if (reference instanceof Term.GroupUp up) {
            return kind == NameKind.STATION ? up.group() : null;
        }
        return kind == NameKind.PARAMETER ? ((Term.Variable) reference).name() : null;
    }
}
