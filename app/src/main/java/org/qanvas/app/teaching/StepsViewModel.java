package org.qanvas.app.teaching;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.qanvas.analysis.Explanation;
import org.qanvas.app.drawing.CirclePictures;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.report.FormattedExplanation;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.Job;
import org.qanvas.app.solving.SharedSolution;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.PanelViewModel;
import org.qanvas.app.ui.Workspace;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;
import org.qanvas.trace.Step;

/** A solver's working on the open model, and the step of it that is on view. */
final class StepsViewModel extends PanelViewModel<Explanation> {
    /** Until there are steps, the position has a slider's usual range. */
    private static final int LAST_STEP_AT_FIRST = 100;

    private final Choice<String> solver = new Choice<>(this::follow);
    private final BooleanProperty fractions = new SimpleBooleanProperty();
    private final DoubleProperty position = new SimpleDoubleProperty();
    private final ReadOnlyIntegerWrapper lastStep = new ReadOnlyIntegerWrapper(LAST_STEP_AT_FIRST);
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper counter = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Optional<Page>> page = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<FormattedExplanation>> preface =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Job listing = job("Finding the solvers that have steps");
    private final Job job = job("Tracing the solver");
    private Optional<Explanation> explanation = Optional.empty();
    /** The solver that the user asked for last. It is followed whenever it fits the model. */
    private String wanted = SolveOptions.AUTO;

    /**
     * One step, ready to be shown.
     *
     * @param sheet the table to show it in, as far as it is filled after the step
     * @param finishedSheet the same table after the last step
     * @param worked the step's formula with its numbers put in, in TeX
     * @param circles the nodes of a contour, if the solver has any
     */
    record Page(Step step, Table sheet, Table finishedSheet, String worked, Optional<Picture> circles) {}

    StepsViewModel(Workspace workspace) {
        super(workspace);
        solver.offer(Choice.options(List.of(SolveOptions.AUTO), id -> id));
        position.addListener((property, old, value) -> showStep());
        workspace.refresher(this::showStep).follow(fractions, workspace.theme());
        workspace.document().openings().addListener((property, old, count) -> restart());
        workspace.solving().options().addListener((property, old, options) -> followIfItHasSteps(options.solver()));
        shown().addListener((property, old, visible) -> playing.set(false));
    }

    /** The id of the solver to follow, among {@code auto} and those whose steps fit the model. */
    Choice<String> solver() {
        return solver;
    }

    /** Whether numbers that are small fractions are written as such. */
    BooleanProperty fractions() {
        return fractions;
    }

    /** From 0, for the inputs, to {@link #lastStep}. The step nearest to it is on view, so that a slider can move it freely. */
    DoubleProperty position() {
        return position;
    }

    ReadOnlyIntegerProperty lastStep() {
        return lastStep.getReadOnlyProperty();
    }

    /** Whether the view should call {@link #next} at a steady pace. */
    ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** Such as "Inputs" or "3 of 15"; empty while there are no steps. */
    ReadOnlyStringProperty counter() {
        return counter.getReadOnlyProperty();
    }

    /** The working, while its inputs and symbols are on view. */
    ReadOnlyObjectProperty<Optional<FormattedExplanation>> preface() {
        return preface.getReadOnlyProperty();
    }

    /** The step on view, unless the inputs are. */
    ReadOnlyObjectProperty<Optional<Page>> page() {
        return page.getReadOnlyProperty();
    }

    /** The whole working as it is shown, if there is one. */
    Optional<FormattedExplanation> formatted() {
        return explanation.map(found -> new FormattedExplanation(found, fractions.get()));
    }

    void next() {
        move(1);
    }

    void previous() {
        move(-1);
    }

    /** Playing from the last step starts again at the first. */
    void playOrPause() {
        if (!playing.get() && isAtEnd()) {
            position.set(0);
        }
        playing.set(!playing.get());
    }

    @Override
    protected void refresh() {
        playing.set(false);
        explanation = Optional.empty();
        counter.set("");
        // The steps need only the network, so they don't wait for a simulation to end.
        workspace
                .results()
                .current()
                .or(this::currentAnswer)
                .map(SharedSolution::network)
                .ifPresent(this::listAndExplain);
    }

    /** Listing the solvers tries each of them, and {@code auto} needn't wait for that. */
    private void listAndExplain(Network network) {
        SolveOptions options = workspace.options();
        Function<Job.Attempt, List<String>> fitting = attempt -> Explanation.solversFor(network, attempt.run(options));
        if (wanted.equals(SolveOptions.AUTO)) {
            explain(network, SolveOptions.AUTO);
            listing.start(fitting, this::offer, failure -> offer(List.of()));
        } else {
            compute(listing, fitting, ids -> {
                offer(ids);
                explain(network, solver.chosen().orElseThrow());
            });
        }
    }

    private void offer(List<String> ids) {
        solver.offer(
                Choice.options(
                        Stream.concat(Stream.of(SolveOptions.AUTO), ids.stream())
                                .toList(),
                        id -> id),
                wanted);
    }

    private void explain(Network network, String id) {
        SolveOptions options = workspace.options().withSolver(id);
        compute(job, attempt -> Explanation.of(network, attempt.run(options)), this::showExplanation);
    }

    private void followIfItHasSteps(String id) {
        if (Explanation.solvers().contains(id)) {
            wanted = id;
        }
    }

    private void follow(String id) {
        wanted = id;
        restart();
    }

    private void restart() {
        position.set(0);
        requestRefresh();
    }

    private void move(int steps) {
        position.set(Math.max(0, Math.min(lastStep.get(), Math.rint(position.get()) + steps)));
        if (isAtEnd()) {
            playing.set(false);
        }
    }

    private boolean isAtEnd() {
        return position.get() == lastStep.get();
    }

    private void showExplanation(Explanation found) {
        if (found.steps().isEmpty()) {
            say("With no jobs, there is nothing to work out.");
            return;
        }
        explanation = Optional.of(found);
        lastStep.set(found.steps().size());
        position.set(Math.min(position.get(), lastStep.get()));

        showStep();
    }

    private void showStep() {
        formatted().ifPresent(formatted -> {
            int number = (int) Math.min(formatted.steps().size(), Math.rint(position.get()));
            counter.set(
                    number == 0 ? "Inputs" : number + " of " + formatted.steps().size());
            show(
                    formatted.explanation(),
                    number == 0 ? String.join(" ", formatted.explanation().remarks()) : "");
            preface.set(number == 0 ? Optional.of(formatted) : Optional.empty());
            page.set(number == 0 ? Optional.empty() : Optional.of(pageOf(formatted, number - 1)));
        });
    }

    private Page pageOf(FormattedExplanation formatted, int index) {
        List<Step> steps = formatted.steps();
        Step step = steps.get(index);
        String sheet = sheetToShow(index, steps);
        Optional<Picture> circles = steps.stream().anyMatch(any -> !any.angles().isEmpty())
                ? Optional.of(
                        CirclePictures.steps(steps, index, workspace.theme().get()))
                : Optional.empty();
        return new Page(
                step,
                sheetAfter(formatted, sheet, index + 1),
                sheetAfter(formatted, sheet, steps.size()),
                formatted.worked(step),
                circles);
    }

    /**
     * The sheet that the step writes on. But a sheet that no other sheet is worked out from holds only results, and a result is best
     * seen beside the cells that it came from. A step that writes nothing keeps the sheet of the last one that did.
     */
    private static String sheetToShow(int index, List<Step> steps) {
        Step step = steps.get(index);
        if (step.written().isEmpty()) {
            return sheetToShow(index - 1, steps);
        }
        String written = step.written().keySet().iterator().next().sheet();
        boolean isFinalResult = steps.stream()
                .filter(any -> any.written().keySet().stream()
                        .noneMatch(cell -> cell.sheet().equals(written)))
                .flatMap(any -> any.read().stream())
                .noneMatch(cell -> cell.sheet().equals(written));
        return isFinalResult && !step.read().isEmpty() ? step.read().get(0).sheet() : written;
    }

    private static Table sheetAfter(FormattedExplanation formatted, String sheet, int stepsDone) {
        return formatted.sheets(stepsDone).stream()
                .filter(table -> table.title().equals(sheet))
                .findFirst()
                .orElseThrow();
    }
}
