package org.qanvas.app.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@link Tex}. The formulas are our own, so it knows only the commands that they use. */
final class TexParser {
    private static final Tex NOTHING = new Tex.Row(List.of());
    private static final Map<String, String> LETTERS = Map.of(
            "alpha", "α", "lambda", "λ", "mu", "μ", "pi", "π", "rho", "ρ", "tau", "τ", "beta", "β", "gamma", "γ",
            "theta", "θ", "sigma", "σ");
    private static final Map<String, String> SIGNS = Map.of(
            "sum", "∑", "prod", "∏", "cdot", " · ", "cdots", "⋯", "ldots", "…", "quad", "\u2003", "ge", " ≥ ", "propto",
            " ∝ ", "times", " × ", "le", " ≤ ");

    /** A command, a number, any one character, or the end. */
    private static final Pattern TOKEN = Pattern.compile("\\s*(\\\\[a-z]+|[\\d.]+|.|$)");

    private final String source;
    private int position;

    TexParser(String source) {
        this.source = source;
    }

    Tex row() {
        List<Tex> parts = new ArrayList<>();
        for (String token = next(); !token.isEmpty() && !token.equals("}"); token = next()) {
            if (token.equals("_") || token.equals("^")) {
                parts.add(withScript(parts.remove(parts.size() - 1), token.equals("_")));
            } else {
                boolean leading =
                        parts.isEmpty() || parts.get(parts.size() - 1).plain().matches(".*[( ]");
                parts.add(atom(token, leading));
            }
        }
        return new Tex.Row(parts);
    }

    /** Reads a subscript or a superscript, and adds it to a base that may have the other already. */
    private Tex withScript(Tex base, boolean below) {
        Tex.Scripted old = base instanceof Tex.Scripted scripted ? scripted : new Tex.Scripted(base, NOTHING, NOTHING);
        Tex script = atom(next(), true);
        return below
                ? new Tex.Scripted(old.base(), script, old.above())
                : new Tex.Scripted(old.base(), old.below(), script);
    }

    /** The part that starts with a token. It is {@code leading} if no operand stands before it, so that a minus is a sign. */
    private Tex atom(String token, boolean leading) {
        return switch (token) {
            case "{" -> row();
            case "\\frac" -> new Tex.Fraction(atom(next(), true), atom(next(), true));
            case "\\text" -> {
                int start = source.indexOf('{', position) + 1;
                position = source.indexOf('}', start) + 1;
                yield new Tex.Run(source.substring(start, position - 1), false);
            }
            case "-" -> new Tex.Run(leading ? "−" : " − ", false);
            case "\\min", "\\max" -> new Tex.Run(token.substring(1), false);
            case "+", "=", "<", ">" -> new Tex.Run(" " + token + " ", false);
            case "," -> new Tex.Run(", ", false);
            default ->
                token.startsWith("\\") ? symbol(token.substring(1)) : new Tex.Run(token, token.matches("[A-Za-z]"));
        };
    }

    private static Tex symbol(String command) {
        String letter = LETTERS.get(command);
        return letter != null
                ? new Tex.Run(letter, true)
                : new Tex.Run(requireNonNull(SIGNS.get(command), command), false);
    }

    private String next() {
        Matcher token = TOKEN.matcher(source).region(position, source.length());
        position = token.lookingAt() ? token.end() : source.length();
        return token.group(1);
    }
}
