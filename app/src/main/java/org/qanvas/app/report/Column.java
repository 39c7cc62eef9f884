package org.qanvas.app.report;

import java.util.Optional;
import org.qanvas.model.Model;
import org.qanvas.util.Numbers;

/**
 * One column of a {@link Table}.
 *
 * @param term the entry of the glossary that explains the heading
 * @param exportedUnit what follows the heading in an export, where cells are bare numbers and carry no unit
 */
public record Column(String heading, Optional<GlossaryTerm> term, Purpose purpose, String exportedUnit) {
    private static final double MEDIAN = 50;

    /** What a column's cells are for. */
    public enum Purpose {
        /** They name what their row is about, such as a station. */
        KEY,
        VALUE,
        /** They explain the values in a file or a printout. The window has less room, and a caption to say it in. */
        EXPLANATION,
        /** They tell how the column before differs from a baseline's. */
        CHANGE
    }

    /** A column that the glossary has nothing to say about. */
    public static Column of(String heading) {
        return new Column(heading, Optional.empty(), Purpose.VALUE, "");
    }

    public static Column of(GlossaryTerm term) {
        return of(term, term.label());
    }

    public static Column of(GlossaryTerm term, String heading) {
        return new Column(heading, Optional.of(term), Purpose.VALUE, "");
    }

    /** A column of a model's times, each of which shows the unit that suits it. */
    public static Column ofTimes(GlossaryTerm term, String heading, Model model) {
        return of(term, heading).exportedIn(term.unit(model.timeUnit()));
    }

    public static Column ofPercentile(double percent, Model model) {
        return ofTimes(
                GlossaryTerm.PERCENTILE, percent == MEDIAN ? "Median" : Numbers.exact(percent) + " % within", model);
    }

    public Column asKey() {
        return new Column(heading, term, Purpose.KEY, exportedUnit);
    }

    Column asExplanation() {
        return new Column(heading, term, Purpose.EXPLANATION, exportedUnit);
    }

    /** Whether the window gives it a column of its own. */
    public boolean standsAlone() {
        return purpose == Purpose.KEY || purpose == Purpose.VALUE;
    }

    public boolean isKey() {
        return purpose == Purpose.KEY;
    }

    public boolean isChange() {
        return purpose == Purpose.CHANGE;
    }

    /** The same column with more words, such as a unit, after its heading. */
    public Column followedBy(String words) {
        return new Column(heading + words, term, purpose, exportedUnit);
    }

    Column precededBy(String words) {
        return new Column(words + heading, term, purpose, exportedUnit);
    }

    /** The same column, for cells that each show a unit of their own and are all exported in this one. */
    Column exportedIn(String unit) {
        return new Column(heading, term, purpose, unit);
    }

    /** The column that tells how this one differs from a baseline's. */
    Column change() {
        return new Column(isKey() ? "Since the baseline" : "Change in " + heading, term, Purpose.CHANGE, exportedUnit);
    }
}
