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
        Metric watched = goal.metric();
        String value = Numbers.count(outcome.value());
        String there = Readings.name(watched) + " is " + (outcome.exact() ? "" : "approximately ")
                + Readings.of(watched, outcome.metric(), model).text() + " there.";
        if (!outcome.met()) {
            String headline = "Nothing from " + goal.from() + " to " + Numbers.count(goal.to()) + " meets the goal";
            return new GoalAnswer(headline, "The nearest is " + value + ". " + there, search);
        }
        String found = DisplayNames.of(goal.target(), model) + ": " + value;
        if (goal.greatest() && outcome.value() == goal.to()) {
            return new GoalAnswer(found + " or more", there + " That is the end of the range: search further.", search);
        }
        return new GoalAnswer(found, there, search);
    }

    /** Whether there is a number to apply. */
    boolean isMet() {
        return search.filter(ended -> ended.outcome().met()).isPresent();
    }
}
