package org.qanvas.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;
import org.qanvas.util.Spelling;

/** Recursive descent; from loosest to tightest: or, and, not, comparison, sum, product, sign, power. */
final class Parser {
    private static final List<Operation> COMPARISONS = List.of(
            Operation.EQUAL, Operation.UNEQUAL, Operation.LESS, Operation.AT_MOST, Operation.MORE, Operation.AT_LEAST);

    private final List<Token> tokens;
    private final List<Term> references = new ArrayList<>();
    private int position;

    /** How deeply the term being read is nested; the whole formula is at 0. */
    private int depth = -1;

    Parser(String text) {
        tokens = Lexer.tokens(text);
    }

    Term parse() {
        Term term = disjunction();
        if (peek().is(",")) {
            throw new ExpressionException(
                    "A comma separates a function's arguments. Write decimals with a point.", peek());
        }
        if (peek().type() != Token.Type.END) {
            throw expected("an operator");
        }
        return term;
    }

    /** The leaves that name something, from left to right. */
    List<Term> references() {
        return references;
    }

    private Term disjunction() {
        return nested(() -> series(this::conjunction, List.of(Operation.OR)));
    }

    private Term conjunction() {
        return series(this::negation, List.of(Operation.AND));
    }

    private Term negation() {
        return accept("not") ? new Term.Apply(Operation.NOT, List.of(nested(this::negation))) : comparison();
    }

    private Term comparison() {
        Term left = sum();
        Operation operation = acceptOneOf(COMPARISONS);
        if (operation == null) {
            return left;
        }
        Term result = new Term.Apply(operation, List.of(left, sum()));
        Token next = peek();
        if (acceptOneOf(COMPARISONS) != null) {
            throw new ExpressionException("Comparisons can't be chained. Write a < b and b < c.", next);
        }
        return result;
    }

    private Term sum() {
        return series(this::product, List.of(Operation.PLUS, Operation.MINUS));
    }

    private Term product() {
        return series(this::signed, List.of(Operation.TIMES, Operation.OVER));
    }

    private Term signed() {
        if (accept("-")) {
            return new Term.Apply(Operation.NEGATE, List.of(nested(this::signed)));
        }
        if (accept("+")) {
            return nested(this::signed);
        }
        Term base = primary();
        return accept("^") ? new Term.Apply(Operation.POWER, List.of(base, nested(this::signed))) : base;
    }

    private Term primary() {
        Token token = peek();
        if (accept("(")) {
            return thenClosingParenthesis(disjunction());
        }
        if (token.type() == Token.Type.NUMBER) {
            position++;
            return new Term.Constant(Double.parseDouble(token.text()));
        }
        if (token.is("and") || token.is("or") || token.is("not") || !token.isName()) {
            throw expected("a number, a name or '('");
        }
        position++;
        return token.type() == Token.Type.WORD && accept("(")
                ? thenClosingParenthesis(call(token))
                : recorded(new Term.Variable(token));
    }

    private Term call(Token function) {
        if (function.is("n")) {
            Token station = name("a station's name");
            return recorded(new Term.Count(station, accept(",") ? name("a chain's name") : null));
        }
        if (function.is("up")) {
            return recorded(new Term.GroupUp(name("a group's name")));
        }
        Operation operation = Operation.functions()
                .filter(f -> function.is(f.spelling))
                .findFirst()
                .orElseThrow(() -> new ExpressionException(
                        "There is no function '" + function.text() + "'."
                                + Spelling.suggest(function.text(), Expression.functions()),
                        function));
        List<Term> arguments = new ArrayList<>();
        do {
            arguments.add(disjunction());
        } while (accept(","));
        if (arguments.size() < operation.fewestArguments || arguments.size() > operation.mostArguments) {
            throw new ExpressionException(
                    operation.spelling + " takes "
                            + (operation.mostArguments > operation.fewestArguments ? "at least " : "")
                            + Numbers.count(operation.fewestArguments, "argument") + ", not " + arguments.size() + ".",
                    function);
        }
        return new Term.Apply(operation, arguments);
    }

    private Token name(String what) {
        if (!peek().isName()) {
            throw expected(what);
        }
        Token name = tokens.get(position++);
        if (!peek().is(",") && !peek().is(")") && peek().type() != Token.Type.END) {
            throw new ExpressionException(
                    "A name with spaces or symbols goes in single quotes, as in n('Slow disk').", name);
        }
        return name;
    }

    /** One operand, or several with any of some operators between them. */
    private Term series(Supplier<Term> operand, List<Operation> operations) {
        List<Term> operands = new ArrayList<>(List.of(operand.get()));
        List<Operation> operators = new ArrayList<>();
        for (Operation operator = acceptOneOf(operations); operator != null; operator = acceptOneOf(operations)) {
            operators.add(operator);
            operands.add(operand.get());
        }
        return operators.isEmpty() ? operands.get(0) : new Term.Series(operands, operators);
    }

    private Term nested(Supplier<Term> inner) {
        if (++depth > Limits.EXPRESSION_DEPTH) {
            throw new ExpressionException(
                    "The expression is nested deeper than the limit of " + Limits.EXPRESSION_DEPTH + ". Simplify it.",
                    peek());
        }
        Term term = inner.get();
        depth--;
        return term;
    }

    private Term recorded(Term term) {
        references.add(term);
        return term;
    }

    private Term thenClosingParenthesis(Term term) {
        if (!accept(")")) {
            throw expected("')'");
        }
        return term;
    }

    private @Nullable Operation acceptOneOf(List<Operation> operations) {
        for (Operation operation : operations) {
            if (accept(operation.spelling)) {
                return operation;
            }
        }
        return null;
    }

    /** Steps over the next token if it is spelt so, and tells whether it was. */
    private boolean accept(String spelling) {
        boolean found = peek().is(spelling);
        if (found) {
            position++;
        }
        return found;
    }

    private Token peek() {
        return tokens.get(position);
    }

    private ExpressionException expected(String what) {
        Token found = peek();
        return new ExpressionException(
                "Expected " + what
                        + (found.type() == Token.Type.END
                                ? " at the end."
                                : " before '" + Spelling.excerpt(found.text()) + "'."),
                found);
    }
}
