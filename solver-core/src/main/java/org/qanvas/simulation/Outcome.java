package org.qanvas.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.solution.Figure;
import org.qanvas.solution.Note;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;

/**
 * How far a run has come.
 *
 * @param isWarm whether the start no longer shows in what is counted
 * @param isLong whether enough has been counted since, for the intervals to hold
 * @param discarded the time that each replication left out
 * @param hardlySeen the chains that were seen too seldom
 * @param suspicions notes on queues that were still growing
 */
record Outcome(
        Ending ending,
        boolean isWarm,
        boolean isLong,
        double discarded,
        StoppingRule.Shortfall worst,
        List<String> hardlySeen,
        List<Note> suspicions) {
    /** Why it ended, if it has. */
    enum Ending {
        UNDER_WAY,
        PRECISE,
        OUT_OF_TIME,
        OUT_OF_DIGITS
    }

    /** What a reader must know to trust the figures. */
    List<Note> notes(SolveOptions options) {
        List<Note> notes = new ArrayList<>();
        if (ending == Ending.OUT_OF_TIME) {
            notes.add(new Note(
                    Cause.TIMED_OUT,
                    Element.MODEL,
                    "The time limit of " + Numbers.seconds(options.timeLimitSeconds()) + " ran out first. "
                            + shortfall(options) + "Raise the limit, or ask for less precision."));
        } else if (ending == Ending.OUT_OF_DIGITS) {
            notes.add(new Note(
                    Cause.IMPRECISE,
                    Element.MODEL,
                    "The run had to end early: the model's times differ too much for its clock to go on. "
                            + shortfall(options).strip()));
        }
        if (!isWarm) {
            notes.add(
                    new Note(
                            Cause.IMPRECISE,
                            Element.MODEL,
                            "The warm-up isn't over, so the figures still depend on the start and may lie outside their intervals."));
        }
        if (ending != Ending.UNDER_WAY) {
            if (isWarm && !isLong) {
                notes.add(
                        new Note(
                                Cause.IMPRECISE,
                                Element.MODEL,
                                "The run was short beside its warm-up, so its intervals may be too narrow and its queues too short."));
            }
            hardlySeen.forEach(chain -> notes.add(new Note(
                    Cause.IMPRECISE,
                    Element.chain(chain),
                    "Too few jobs of '" + chain + "' came through for its intervals to be trusted.")));
            notes.addAll(suspicions);
        }
        return notes;
    }

    private String shortfall(SolveOptions options) {
        return worst.error() <= options.precision()
                ? ""
                : "The least precise figure, " + inWords(worst.figure()) + ", is within " + percent(worst.error())
                        + ", and " + percent(options.precision()) + " was asked for. ";
    }

    private static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + " %";
    }

    /** Such as "the waiting jobs of 'batch' at 'Disk'". A path has a kind of part and a name by turns, and may end with a field. */
    private static String inWords(Figure figure) {
        List<String> path = figure.path();
        String last = path.get(path.size() - 1);
        if (figure.equals(Figure.ofMeasure(last))) {
            return "the measure '" + last + "'";
        }
        if (path.size() == 2) {
            return "the system's " + spaced(last);
        }
        if (path.size() % 2 == 0) {
            return "one of the " + spaced(path.get(2)) + " of '" + path.get(1) + "'";
        }
        return "the " + spaced(last) + " of '" + (path.size() == 3 ? path.get(1) : path.get(3) + "' at '" + path.get(1))
                + "'";
    }

    private static String spaced(String field) {
        return field.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
    }
}
