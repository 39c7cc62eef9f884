package org.qanvas.app.whatif;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qanvas.analysis.GoalSeek;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.DisplayNames;
import org.qanvas.app.report.Readings;
import org.qanvas.app.report.ServiceOrder;
import org.qanvas.model.Model;
import org.qanvas.model.WhatIf;
import org.qanvas.solution.Interval;
import org.qanvas.util.Numbers;

/**
 * What a goal seek has to say.
 *
 * @param headline empty unless a search has ended
 * @param context what helps to judge it: the value that just misses, those that were passed over, and the order of service
 */
record GoalAnswer(String headline, String detail, String context, Optional<Search> search) {
    private static final String SKIPPED = "Values between two that miss the goal were not all simulated.";

    /** A search that has ended, whether or not it met its goal. */
    record Search(GoalSeek goal, GoalSeek.Outcome outcome) {
        /** The plot goes on to this multiple of the answer, to show the curve crossing the limit. */
        private static final double PLOT_FACTOR = 1.4;

        private static final double LEAST_PLOT_STEPS = 4;

        /** A longer range is plotted in larger steps, of which there are about this many. */
        private static final int USUAL_PLOT_STEPS = 200;

        /** The sweep from the start of the search, or the end of an overload, to somewhat past its answer. */
        WhatIf.Sweep sweep() {
            int last = (int) Math.max(goal.from() + LEAST_PLOT_STEPS, PLOT_FACTOR * outcome.value());
            int first = outcome.overloaded()
                    .filter(any -> !goal.greatest())
                    .map(span -> span.greatest() + 1)
                    .orElse(goal.from());
            int step = Math.max(1, (last - first) / USUAL_PLOT_STEPS);
            return new WhatIf.Sweep(
                    List.of(goal.target() + "=" + first + ":" + last + ":" + step),
                    goal.metric().toString());
        }
    }

    private record Verdict(String headline, String detail) {}

    /** A sentence on why there is no search. */
    static GoalAnswer saying(String text) {
        return new GoalAnswer("", text, "", Optional.empty());
    }

    static GoalAnswer of(GoalSeek goal, GoalSeek.Outcome outcome, Model model) {
        Verdict verdict = verdict(goal, outcome, model);
        return new GoalAnswer(
                verdict.headline(),
                verdict.detail(),
                context(goal.metric(), outcome, model),
                Optional.of(new Search(goal, outcome)));
    }

    private static Verdict verdict(GoalSeek goal, GoalSeek.Outcome outcome, Model model) {
        String value = Numbers.count(outcome.value());
        String name = DisplayNames.of(goal.target(), model);
        String there = reading(goal.metric(), outcome, model) + (outcome.skipped() ? " " + SKIPPED : "");
        if (outcome.undecided().isPresent()) {
            return undecided(name, outcome, there);
        }
        if (!outcome.met()) {
            String headline = "Nothing from " + goal.from() + " to " + Numbers.count(goal.to()) + " meets the goal";
            // Where the curve is flat, chance decides which estimate is the best.
            String nearest = outcome.interval().isPresent()
                    ? "The best estimate was at " + value + ", though others may be as good. "
                    : "The nearest is " + value + ". ";
            return new Verdict(headline, nearest + there);
        }
        String found = name + ": " + value;
        if (goal.greatest() && outcome.value() == goal.to()) {
            return new Verdict(found + " or more", there + " That is the end of the range: search further.");
        }
        return new Verdict(found, there);
    }

    /** Names no single value, but says which one is safe if there is one. */
    private static Verdict undecided(String name, GoalSeek.Outcome outcome, String there) {
        GoalSeek.Span open = outcome.undecided().orElseThrow();
        String value = Numbers.count(outcome.value());
        String doubt =
                "The intervals can't decide whether " + words(open.least(), open.greatest()) + " meets the goal. ";
        if (!outcome.met()) {
            return new Verdict(
                    "The simulation can't decide",
                    doubt + "Nothing else is known to. The nearest is " + value + ". " + there);
        }
        String span = words(Math.min(open.least(), outcome.value()), Math.max(open.greatest(), outcome.value()));
        return new Verdict(name + ": " + span, doubt + value + " does, and Apply takes it. " + there);
    }

    private static String context(Metric watched, GoalSeek.Outcome outcome, Model model) {
        return Stream.of(
                        outcome.miss()
                                .map(miss -> "With " + Numbers.count(miss.value()) + " it is "
                                        + value(watched, miss.metric(), miss.interval(), outcome.exact(), model) + "."),
                        outcome.overloaded()
                                .map(span ->
                                        "With " + words(span.least(), span.greatest()) + " the model is overloaded."),
                        sharing(watched, model))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    /** A new queue shares its servers, and whoever asks how long callers wait is likely to mean a line. */
    private static Optional<String> sharing(Metric watched, Model model) {
        return Optional.of(watched)
                .filter(metric -> metric.kind() == Metric.Kind.SERVICE_LEVEL)
                .flatMap(metric -> model.station(metric.names().get(0)))
                .filter(station -> ServiceOrder.of(station) == ServiceOrder.SHARING)
                .map(station -> "The jobs at " + station.name()
                        + " share its servers. If they stand in line, make its discipline first come, first served.");
    }

    private static String words(int least, int greatest) {
        if (least == greatest) {
            return Numbers.count(least);
        }
        return Numbers.count(least) + (greatest - least == 1 ? " or " : " to ") + Numbers.count(greatest);
    }

    private static String reading(Metric watched, GoalSeek.Outcome outcome, Model model) {
        String value = value(watched, outcome.metric(), outcome.interval(), outcome.exact(), model);
        return (Readings.name(watched, model) + " is " + value + " there. " + outcome.doubts()).strip();
    }

    private static String value(Metric watched, double value, Optional<Interval> interval, boolean exact, Model model) {
        return interval.map(
                        known -> Readings.estimate(watched, value, known, model).full())
                .orElseGet(() -> (exact ? "" : "approximately ")
                        + Readings.of(watched, value, model).text());
    }

    /** Whether there is a number to apply. */
    boolean isMet() {
        return search.filter(ended -> ended.outcome().met()).isPresent();
    }
}
