package org.qanvas.app.report;

import java.util.List;

/** How one format writes the parts of a working. The user's names are escaped, so that they stay text. */
interface ExplanationFormat {
    String opening(String heading);

    default String closing() {
        return "";
    }

    String section(String title);

    String text(String text);

    /** What a step does, after its number. */
    String sentence(int number, String text);

    /** A formula in TeX, on lines of its own. */
    String formula(String tex);

    String symbols(List<FormattedExplanation.Entry> entries, boolean withValues);

    String table(Table table);
}
