package org.qanvas.app.report;

import java.util.Optional;

/**
 * One column of a {@link Table}.
 *
 * @param term the entry of the glossary that explains the heading
 * @param isKey whether its cells name what their row is about, such as a station
 */
public record Column(String heading, Optional<GlossaryTerm> term, boolean isKey) {
    /** A column that the glossary has nothing to say about. */
    public static Column of(String heading) {
        return new Column(heading, Optional.empty(), false);
    }

    public static Column of(GlossaryTerm term) {
        return of(term, term.label());
    }

    public static Column of(GlossaryTerm term, String heading) {
        return new Column(heading, Optional.of(term), false);
    }

    public Column asKey() {
        return new Column(heading, term, true);
    }

    /** The same column with more words, such as a unit, after its heading. */
    public Column followedBy(String words) {
        return new Column(heading + words, term, isKey);
    }
}
