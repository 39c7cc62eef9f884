package org.qanvas.io;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qanvas.util.Limits;

/** Finds a model that was copied together with the code fence around it. */
final class MarkdownFence {
    private static final Pattern FENCE = Pattern.compile("\\h*+(`{3,}+|~{3,}+)\\h*+[\\w-]*+\\h*+");

    private MarkdownFence() {}

    /** What the first fence holds, after empty lines that keep its line numbers; the whole text if it has no fence. */
    static String content(String text, ReadContext reading) {
        if (!(text.contains("```") || text.contains("~~~"))
                || text.stripLeading().startsWith("{")
                || text.stripLeading().startsWith("<")) {
            return text;
        }
        List<String> lines = text.lines().limit(Limits.FILE_VALUES).toList();
        int opening = nextFence(lines, 0);
        if (opening == lines.size()) {
            return text;
        }
        int closing = nextFence(lines, opening + 1);
        String inside = String.join("\n", lines.subList(opening + 1, closing));
        if (inside.isBlank()) {
            throw reading.fault(opening + 1, "The code fence is empty. Put the model inside it, or remove it.");
        }
        if (IntStream.range(0, lines.size())
                .anyMatch(i -> (i < opening || i > closing) && !lines.get(i).isBlank())) {
            reading.warn(
                    opening + 1,
                    "Only the first code fence is read. The text around it is ignored, and won't be saved.");
        }
        return "\n".repeat(opening + 1) + inside;
    }

    private static int nextFence(List<String> lines, int from) {
        return IntStream.range(from, lines.size())
                .filter(i -> FENCE.matcher(lines.get(i)).matches())
                .findFirst()
                .orElse(lines.size());
    }
}
