package org.qanvas.app.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.qanvas.analysis.Metric;
import org.qanvas.app.report.Readings;
import org.qanvas.app.report.SavedHeadlines;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.util.Spelling;

/** The headline tiles, and the edits that add, remove and move them. The first edit starts from the automatic ones. */
final class HeadlinesViewModel {
    private final Workspace workspace;
    private final Job listing;
    private final Choice<Metric> candidates = new Choice<>(chosen -> {});
    private final BooleanProperty editing = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<List<String>> saved = new ReadOnlyObjectWrapper<>(List.of());

    HeadlinesViewModel(Workspace workspace) {
        this.workspace = workspace;
        listing = workspace.jobs().create("Listing the results");
        workspace.document().modelProperty().addListener((property, old, model) -> followModel());
        workspace.document().openings().addListener((property, old, count) -> editing.set(false));
        followModel();
        workspace
                .refresher(this::listCandidates)
                .follow(
                        editing,
                        saved,
                        workspace.solving().settledProperty(),
                        workspace.solving().percentiles(),
                        workspace.solving().serviceLevels());
    }

    private void followModel() {
        List<String> headlines = workspace.model().details().headlines();
        if (!headlines.equals(saved.get())) {
            saved.set(headlines);
        }
    }

    /** The headlines that the model has chosen; empty while they are automatic. */
    ReadOnlyObjectProperty<List<String>> saved() {
        return saved.getReadOnlyProperty();
    }

    /** Whether the picker is on view. */
    BooleanProperty editing() {
        return editing;
    }

    /** The metrics that have no tile yet. They are listed only while the picker is on view. */
    Choice<Metric> candidates() {
        return candidates;
    }

    private void listCandidates() {
        if (!editing.get()) {
            listing.abandon();
            return;
        }
        Model model = workspace.model();
        List<String> headlines = headlines();
        List<Double> percents = workspace.solving().percentiles().get();
        List<Double> waits = workspace.solving().serviceLevels().get();
        listing.start(
                attempt -> options(model, headlines, typed(model, percents, waits)), candidates::offer, workspace::say);
    }

    /** The percentiles and service levels that were asked for in the tables. */
    private static Stream<Metric> typed(Model model, List<Double> percents, List<Double> waits) {
        return Stream.concat(
                model.chains().stream()
                        .flatMap(chain -> percents.stream().map(percent -> Metric.percentile(chain.name(), percent))),
                Metric.queuesWithWaits(model).stream()
                        .flatMap(queue -> waits.stream().map(time -> Metric.serviceLevel(queue, time))));
    }

    private static List<Choice.Option<Metric>> options(Model model, List<String> headlines, Stream<Metric> typed) {
        Set<Metric> shown = headlines.stream()
                .flatMap(headline -> SavedHeadlines.find(headline, model).stream())
                .collect(Collectors.toSet());
        return Choice.options(
                Stream.concat(typed, Metric.all(model, true).stream())
                        .distinct()
                        .filter(metric -> !shown.contains(metric))
                        .toList(),
                metric -> Readings.name(metric, model));
    }

    /** One tile for each headline. The answer may be that of an older model. */
    List<Tile> tiles(SharedSolution answer) {
        return saved.get().isEmpty()
                ? Headlines.automatic(answer).stream()
                        .map(metric -> Tile.of(metric, answer, workspace.baseline()))
                        .toList()
                : saved.get().stream().map(headline -> tile(headline, answer)).toList();
    }

    private Tile tile(String headline, SharedSolution answer) {
        Optional<Metric> found = SavedHeadlines.find(headline, workspace.model());
        if (found.isEmpty()) {
            String named = Spelling.excerpt(headline);
            return Tile.misfit(
                    named, "The model has no result " + named + ". Remove the tile, or bring back what it names.");
        }
        Metric metric = found.get();
        if (!SavedHeadlines.has(answer.model(), metric)) {
            return Tile.waiting(metric, answer.model(), "It gets its value when the model is solved.");
        }
        if (metric.in(answer.solution()).isEmpty()
                && !metric.needsStates()
                && workspace.results().isAdding()) {
            return Tile.coming(metric, answer.model());
        }

        String trouble = workspace.results().message();
        boolean wasLeftOut = metric.in(answer.solution()).isEmpty() && !trouble.isEmpty();
        return wasLeftOut
                ? Tile.waiting(metric, answer.model(), trouble)
                : Tile.of(metric, answer, workspace.baseline());
    }

    /** Adds the metric that is chosen in the picker, after the others. */
    void addChosen() {
        candidates
                .chosen()
                .map(Metric::toString)
                .filter(headline -> !headlines().contains(headline))
                .ifPresent(headline -> edit("Add a headline", headlines -> headlines.add(headline)));
    }

    void remove(int index) {
        if (index < headlines().size()) {
            edit("Remove a headline", headlines -> headlines.remove(index));
            if (saved.get().isEmpty()) {
                workspace.say("With no headline left, the automatic ones are shown.");
            }
        }
    }

    /** Moves a tile to another's place. Nothing happens if either place has none. */
    void move(int from, int to) {
        if (from != to
                && Math.min(from, to) >= 0
                && Math.max(from, to) < headlines().size()) {
            edit("Move a headline", headlines -> headlines.add(to, headlines.remove(from)));
        }
    }

    void reset() {
        edit("Reset the headlines", List::clear);
    }

    private void edit(String name, Consumer<List<String>> change) {
        List<String> headlines = new ArrayList<>(headlines());
        change.accept(headlines);
        workspace
                .document()
                .edit(name, model -> model.withDetails(model.details().withHeadlines(headlines)));
    }

    /** The headlines on view, as they would be saved. */
    private List<String> headlines() {
        if (!saved.get().isEmpty()) {
            return saved.get();
        }
        return workspace.results().answer().stream()
                .flatMap(answer -> Headlines.automatic(answer).stream())
                .map(Metric::toString)
                .toList();
    }
}
