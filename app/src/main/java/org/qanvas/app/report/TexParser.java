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
    private static final Map<String, String> LETTERS =
            Map.of("alpha", "α", "lambda", "λ", "mu", "μ", "pi", "π", "rho", "ρ", "tau", "τ");
    private static final Map<String, String> SIGNS = Map.of(
            "sum", "∑", "prod", "∏", "cdot", " · ", "cdots", "⋯", "ldots", "…", "quad", "\u2003", "ge", " ≥ ", "propto",
            " ∝ ", "times", " × ");
    private static final Pattern TOKEN = Pattern.compile("\\s*(\\\\[a-z]+|[\\d.]+|.|$)");
    private final String source;
    private int at;

    TexParser(String source) {
        this.source = source;
    }

    Tex row() {
        List<Tex> parts = new ArrayList<>();
        for (String token = next(); !token.isEmpty() && !token.equals("}"); token = next()) {
            if (token.equals("_") || token.equals("^")) {
                Tex base = parts.remove(parts.size() - 1);
                Tex.Scripted old =
                        base instanceof Tex.Scripted scripted ? scripted : new Tex.Scripted(base, NOTHING, NOTHING);
                Tex script = atom(next(), true);
                parts.add(
                        token.equals("_")
                                ? new Tex.Scripted(old.base(), script, old.above())
                                : new Tex.Scripted(old.base(), old.below(), script));
            } else {
                parts.add(atom(
                        token,
                        parts.isEmpty() || parts.get(parts.size() - 1).plain().matches(".*[( ]")));
            }
        }
        return new Tex.Row(parts);
    }

    private Tex atom(String token, boolean leading) {
        return switch (token) {
            case "{" -> row();
            case "\\frac" -> new Tex.Fraction(atom(next(), true), atom(next(), true));
            case "\\text" -> {
                int start = source.indexOf('{', at) + 1;
                at = source.indexOf('}', start) + 1;
                yield new Tex.Run(source.substring(start, at - 1), false);
            }
            case "-" -> new Tex.Run(leading ? "−" : " − ", false);
            case "+", "=" -> new Tex.Run(" " + token + " ", false);
            case "," -> new Tex.Run(", ", false);
            default ->
                !token.startsWith("\\")
                        ? new Tex.Run(token, token.matches("[A-Za-z]"))
                        : LETTERS.containsKey(token.substring(1))
                                ? new Tex.Run(LETTERS.get(token.substring(1)), true)
                                : new Tex.Run(requireNonNull(SIGNS.get(token.substring(1)), token), false);
        };
    }

    private String next() {
        Matcher token = TOKEN.matcher(source).region(at, source.length());
        at = token.lookingAt() ? token.end() : source.length();
        return token.group(1);
    }
}
