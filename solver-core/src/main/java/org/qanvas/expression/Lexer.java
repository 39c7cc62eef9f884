package org.qanvas.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qanvas.util.Limits;
import org.qanvas.util.Numbers;

/** Splits a formula into tokens. */
final class Lexer {
    static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");
    private static final Pattern NUMBER = Pattern.compile("(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern SYMBOL = Pattern.compile("[<>=!]=|[-+*/^(),<>]");
    /** What to write in place of characters that people bring from other languages and from typeset text. */
    private static final Map<Character, String> REPLACEMENTS = Map.of(
            '=',
            "==",
            '&',
            "and",
            '|',
            "or",
            '!',
            "not",
            '"',
            "single quotes",
            '×',
            "*",
            '≥',
            ">=",
            '≤',
            "<=",
            '−',
            "-");

    private Lexer() {}

    static List<Token> tokens(String text) {
        if (text.length() > Limits.EXPRESSION_LENGTH) {
            throw new ExpressionException(
                    "The expression is longer than the limit of " + Numbers.count(Limits.EXPRESSION_LENGTH)
                            + " characters. Shorten it.",
                    new Token(Token.Type.END, "", Limits.EXPRESSION_LENGTH, text.length()));
        }
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at))) {
                at++;
            } else {
                Token token = next(text, at);
                tokens.add(token);
                at = token.end();
            }
        }
        tokens.add(new Token(Token.Type.END, "", at, at));
        return tokens;
    }

    private static Token next(String text, int at) {
        if (text.charAt(at) == '\'') {
            return quoted(text, at);
        }
        return match(NUMBER, Token.Type.NUMBER, text, at)
                .or(() -> match(WORD, Token.Type.WORD, text, at))
                .or(() -> match(SYMBOL, Token.Type.SYMBOL, text, at))
                .orElseThrow(() -> meaningless(text, at));
    }

    private static ExpressionException meaningless(String text, int at) {
        String replacement = REPLACEMENTS.get(text.charAt(at));
        String remedy =
                replacement != null ? "Use " + replacement + "." : "Remove it, or put the name in single quotes.";
        return new ExpressionException(
                "'" + Character.toString(text.codePointAt(at)) + "' has no meaning here. " + remedy,
                new Token(Token.Type.SYMBOL, "", at, at + 1));
    }

    private static Optional<Token> match(Pattern pattern, Token.Type type, String text, int at) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        return matcher.lookingAt()
                ? Optional.of(new Token(type, matcher.group(), at, matcher.end()))
                : Optional.empty();
    }

    /** A name in single quotes, inside which a doubled quote stands for one. */
    private static Token quoted(String text, int start) {
        int close = text.indexOf('\'', start + 1);
        while (close >= 0 && text.startsWith("''", close)) {
            close = text.indexOf('\'', close + 2);
        }
        if (close < 0) {
            throw new ExpressionException(
                    "The name has no closing quote. Add a '.", new Token(Token.Type.QUOTED, "", start, text.length()));
        }
        return new Token(Token.Type.QUOTED, text.substring(start + 1, close).replace("''", "'"), start, close + 1);
    }
}
