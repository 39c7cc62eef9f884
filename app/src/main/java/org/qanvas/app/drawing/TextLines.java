package org.qanvas.app.drawing;

import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A text broken into lines of a width.
 *
 * @param isWhole whether every word is there, and none is split
 */
public record TextLines(List<String> lines, boolean isWhole) {
    /** A line may end after a space or a mark, or before the capital in "orderService". */
    private static final Pattern BREAK = Pattern.compile("(?<=[ \\-_/.,:;])(?=[^ ])|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");

    /** Measuring text is slow, and every frame asks for the same lines again. */
    private static final Map<Request, TextLines> KNOWN = new ConcurrentHashMap<>();

    private static final int MOST_KNOWN = 20_000;

    /** No line holds more characters than this, which spares measuring all of a huge word. */
    private static final int LONGEST_LINE = 400;

    private record Request(String text, Font font, double width, int mostLines) {}

    /** If the lines run out, the last one gets an ellipsis. */
    public static TextLines of(String text, Font font, double width, int mostLines) {
        if (KNOWN.size() > MOST_KNOWN) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(new Request(text, font, width, mostLines), TextLines::broken);
    }

    private static TextLines broken(Request request) {
        List<String> lines = new ArrayList<>();
        boolean whole = true;
        String rest = request.text()
                .replaceAll("\\R", "\n")
                .replaceAll("[\\p{Cc}&&[^\\n]]", " ")
                .strip();
        while (!rest.isEmpty()) {
            int fitting = fitting(rest, request);
            int end = fitting == rest.length() || Character.isWhitespace(rest.charAt(fitting))
                    ? fitting
                    : lastBreak(rest, fitting);
            if (lines.size() + 1 >= request.mostLines() && end < rest.length()) {
                lines.add(shortened(rest.replace('\n', ' '), request));
                return new TextLines(List.copyOf(lines), false);
            }
            if (end == 0 && rest.charAt(0) != '\n') {
                whole = false;
                end = Math.max(fitting, rest.offsetByCodePoints(0, 1));
            }
            lines.add(rest.substring(0, end).stripTrailing());
            rest = rest.substring(end).replaceFirst("^ *\n?", "");
        }
        return new TextLines(List.copyOf(lines), whole);
    }

    /** How many characters at the start of a text fit on a line. */
    private static int fitting(String text, Request request) {
        int end = 0;
        while (end < Math.min(text.length(), LONGEST_LINE) && text.charAt(end) != '\n') {
            int next = text.offsetByCodePoints(end, 1);
            if (Theme.width(text.substring(0, next), request.font()) > request.width()) {
                break;
            }
            end = next;
        }
        return end;
    }

    private static int lastBreak(String text, int limit) {
        return BREAK.matcher(text)
                .results()
                .mapToInt(MatchResult::start)
                .takeWhile(at -> at <= limit)
                .max()
                .orElse(0);
    }

    /** Keeps the last character, which is often all that tells "Disk1" from "Disk2". */
    private static String shortened(String text, Request request) {
        int last = text.codePointBefore(text.length());
        String ending = "…" + (Character.isDigit(last) ? Character.toString(last) : "");
        Request narrower = new Request(text, request.font(), request.width() - Theme.width(ending, request.font()), 1);
        return text.substring(0, fitting(text, narrower)).stripTrailing() + ending;
    }
}
