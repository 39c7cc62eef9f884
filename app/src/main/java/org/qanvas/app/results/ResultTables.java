package org.qanvas.app.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.qanvas.app.report.BaselineDifferences;
import org.qanvas.app.report.CongestionTables;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.report.Table;
import org.qanvas.app.results.ResultsViewModel.View;
import org.qanvas.app.solving.SharedSolution;

/**
 * The table of one view, and the views that have anything to show. A large model has hundreds of thousands of rows, so
 * these are made in the background.
 *
 * @param view the one that was asked for, or that of the stations if it has nothing to show
 */
record ResultTables(List<View> views, View view, Table table) {
    /** All that the tables depend on. */
    record Question(View view, SharedSolution answer, Optional<SharedSolution> baseline) {}

    static ResultTables of(Question question) {
        List<View> views = Arrays.stream(View.values())
                .filter(any -> isOffered(any, question.answer()))
                .toList();
        View view = views.contains(question.view()) ? question.view() : View.STATIONS;
        Table own = table(view, question.answer());
        return new ResultTables(
                views,
                view,
                question.baseline()
                        .map(other -> BaselineDifferences.of(own, table(view, other)))
                        .orElse(own));
    }

    private static boolean isOffered(View view, SharedSolution answer) {
        CongestionTables congestion = new CongestionTables(answer.model(), answer.solution());
        return switch (view) {
            case STATIONS, CHAINS, VISITS, MEASURES -> true;
            case WAITING -> congestion.hasWaiting();
            case LOSSES -> congestion.hasLosses();
            case REGIONS, SYSTEM -> !table(view, answer).rows().isEmpty();
        };
    }

    private static Table table(View view, SharedSolution answer) {
        SolutionTables tables = new SolutionTables(answer.model(), answer.solution());
        CongestionTables congestion = new CongestionTables(answer.model(), answer.solution());
        return switch (view) {
            case STATIONS -> tables.stations();
            case CHAINS -> tables.chains();
            case VISITS -> tables.visits();
            case WAITING -> congestion.waiting();
            case LOSSES -> congestion.losses();
            case REGIONS -> congestion.regions();
            case SYSTEM -> congestion.system();
            case MEASURES -> tables.measures();
        };
    }
}
