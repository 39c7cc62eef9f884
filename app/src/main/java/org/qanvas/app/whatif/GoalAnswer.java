package org.qanvas.app.whatif;

import java.util.List;
import java.util.Optional;
import org.qanvas.analysis.GoalSeek;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.Readings;
import org.qanvas.model.Model;
import org.qanvas.model.WhatIf;
import org.qanvas.util.Numbers;

/**
 * What a goal seek has to say.
 *
 * @param headline empty unless a search has ended
 */
record GoalAnswer(String headline, String detail, Optional<Search> search) {
    private static final String SKIPPED = "Values between two that miss the goal were not all simulated.";

    /** A search that has ended, whether or not it met its goal. */
    record Search(GoalSeek goal, GoalSeek.Outcome outcome) {
        /** The plot goes on to this multiple of the answer, to show the curve crossing the limit. */
        private static final double PLOT_FACTOR = 1.4;

        private static final double LEAST_PLOT_STEPS = 4;

        /** A longer range is plotted in larger steps, of which there are about this many. */
        private static final int USUAL_PLOT_STEPS = 200;

        /** The sweep from the start of the search to somewhat past its answer. */
        WhatIf.Sweep sweep() {
            int last = (int) Math.max(goal.from() + LEAST_PLOT_STEPS, PLOT_FACTOR * outcome.value());
            int step = Math.max(1, (last - goal.from()) / USUAL_PLOT_STEPS);
            return new WhatIf.Sweep(
                    List.of(goal.target() + "=" + goal.from() + ":" + last + ":" + step),
                    goal.metric().toString());
        }
    }

    /** A sentence on why there is no search. */
    static GoalAnswer saying(String text) {
        return new GoalAnswer("", text, Optional.empty());
    }

    static GoalAnswer of(GoalSeek goal, GoalSeek.Outcome outcome, Model model) {
        Optional<Search> search = Optional.of(new Search(goal, outcome));
        String value = Numbers.count(outcome.value());
        String name = DisplayNames.of(goal.target(), model);
        String there = reading(goal.metric(), outcome, model) + (outcome.skipped() ? " " + SKIPPED : "");
        if (outcome.undecided().isPresent()) {
            return undecided(name, outcome, there, search);
        }
        if (!outcome.met()) {
            String headline = "Nothing from " + goal.from() + " to " + Numbers.count(goal.to()) + " meets the goal";
            // Where the curve is flat, chance decides which estimate is the best.
            String nearest = outcome.interval().isPresent()
                    ? "The best estimate was at " + value + ", though others may be as good. "
                    : "The nearest is " + value + ". ";
            return new GoalAnswer(headline, nearest + there, search);
        }
        String found = name + ": " + value;
        if (goal.greatest() && outcome.value() == goal.to()) {
            return new GoalAnswer(found + " or more", there + " That is the end of the range: search further.", search);
        }
        return new GoalAnswer(found, there, search);
    }

    /** Names no single value, but says which one is safe if there is one. */
    private static GoalAnswer undecided(String name, GoalSeek.Outcome outcome, String there, Optional<Search> search) {
        GoalSeek.Span open = outcome.undecided().orElseThrow();
        String value = Numbers.count(outcome.value());
        String doubt =
                "The intervals can't decide whether " + words(open.least(), open.greatest()) + " meets the goal. ";
        if (!outcome.met()) {
            return new GoalAnswer(
                    "The simulation can't decide",
                    doubt + "Nothing else is known to. The nearest is " + value + ". " + there,
                    search);
        }
        String span = words(Math.min(open.least(), outcome.value()), Math.max(open.greatest(), outcome.value()));
        return new GoalAnswer(name + ": " + span, doubt + value + " does, and Apply takes it. " + there, search);
    }

    private static String words(int least, int greatest) {
        if (least == greatest) {
            return Numbers.count(least);
        }
        return Numbers.count(least) + (greatest - least == 1 ? " or " : " to ") + Numbers.count(greatest);
    }

    private static String reading(Metric watched, GoalSeek.Outcome outcome, Model model) {
        String value = outcome.interval()
                .map(interval -> Readings.estimate(watched, outcome.metric(), interval, model)
                        .full())
                .orElseGet(() -> (outcome.exact() ? "" : "approximately ")
                        + Readings.of(watched, outcome.metric(), model).text());
        return (Readings.name(watched, model) + " is " + value + " there. " + outcome.doubts()).strip();
    }

    /** Whether there is a number to apply. */
    boolean isMet() {
        return search.filter(ended -> ended.outcome().met()).isPresent();
    }
}
