package org.qanvas.app.drawing;

import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.qanvas.app.report.ServiceOrder;
import org.qanvas.util.Spelling;

/**
 * What a card says about its station beyond its name and its servers. It depends on the model alone, so that no result changes a card's size.
 *
 * @param limit such as "K = 6 · blocks"; empty if there is room for all
 * @param drops whether the limit loses jobs, so that its line needs room for their share
 * @param rule a router's rule, a fork's tasks, or how many of them a join waits for
 * @param wrapsRule whether the rule is a router's few words, which fit on two lines
 * @param phrases shapes, priorities, balance, patience and changes of chain
 */
record Traits(ServiceOrder order, String limit, boolean drops, String rule, boolean wrapsRule, List<String> phrases) {
    static final Font FONT = Theme.font(10, false);
    /** The room at the end of the limit's line for a figure such as "≈0.12%". */
    static final double LOSS_WIDTH = 46;
    /** What a junction's symbol takes of the rule's line. */
    private static final double BESIDE_RULE = 34;

    /** The width of the widest part that can't be broken. */
    double width() {
        return phrases.stream()
                .mapToDouble(phrase -> Theme.width(Spelling.excerpt(phrase), FONT))
                .reduce(Math.max(limitWidth(), ruleWidth()), Math::max);
    }

    private double limitWidth() {
        return limit.isEmpty() ? 0 : Theme.width(limit, FONT) + (drops ? LOSS_WIDTH : 0);
    }

    private double ruleWidth() {
        return rule.isEmpty() || wrapsRule ? 0 : Theme.width(rule, FONT) + BESIDE_RULE;
    }

    /** The limit on a line of its own, and then as many phrases on each line as fit a width. */
    List<String> lines(double width) {
        List<String> lines = new ArrayList<>(limit.isEmpty() ? List.of() : List.of(limit));
        String line = "";
        for (String phrase : phrases) {
            String longer = line.isEmpty() ? phrase : line + Notation.SEPARATOR + phrase;
            if (line.isEmpty() || Theme.width(longer, FONT) <= width) {
                line = longer;
            } else {
                lines.add(line);
                line = phrase;
            }
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }

    /** The limit and the phrases. */
    List<String> all() {
        return Stream.concat(Stream.of(limit).filter(text -> !text.isEmpty()), phrases.stream())
                .toList();
    }
}
