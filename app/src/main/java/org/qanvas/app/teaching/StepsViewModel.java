package org.qanvas.app.teaching;

import java.util.List;
import java.util.Optional;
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
import org.qanvas.app.report.SimulationReport;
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

    private final Choice<String> solver = new Choice<>(id -> restart());
    private final BooleanProperty fractions = new SimpleBooleanProperty();
    private final DoubleProperty position = new SimpleDoubleProperty();
    private final ReadOnlyIntegerWrapper lastStep = new ReadOnlyIntegerWrapper(LAST_STEP_AT_FIRST);
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper counter = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Optional<Page>> page = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Job job = job("Tracing the solver");
    private Optional<Explanation> explanation = Optional.empty();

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
        solver.offer(Choice.options(Explanation.solvers(), id -> id));
        position.addListener((property, old, value) -> showStep());
        workspace.refresher(this::showStep).follow(fractions, workspace.theme());
        workspace.document().openings().addListener((property, old, count) -> restart());
        workspace.solving().options().addListener((property, old, options) -> followIfItHasSteps(options.solver()));
        shown().addListener((property, old, visible) -> playing.set(false));
    }

    /** The id of the solver to follow. */
    Choice<String> solver() {
        return solver;
    }

    /** Whether numbers that are small fractions are written as such. */
    BooleanProperty fractions() {
        return fractions;
    }

    /** From 0 to {@link #lastStep}. The step nearest to it is on view, so that a slider can move it freely. */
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

    /** Such as "3 of 15"; empty while there are no steps. */
    ReadOnlyStringProperty counter() {
        return counter.getReadOnlyProperty();
    }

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
        SolveOptions options = workspace.options().withSolver(solver.chosen().orElseThrow());
        Optional<Network> obstructed =
                workspace.results().current().map(SharedSolution::network).filter(network -> !network.hasProductForm());
        if (obstructed.isPresent()) {
            say(
                    "This model is simulated, and a simulation has no steps to work through. The solvers that show theirs need product form, which is ruled out by  "
                            + SimulationReport.culprits(obstructed.get()) + ".");
            return;
        }
        currentAnswer()
                .ifPresent(answer -> compute(
                        job, attempt -> Explanation.of(answer.network(), attempt.run(options)), this::showExplanation));
    }

    private void followIfItHasSteps(String id) {
        if (Explanation.solvers().contains(id)) {
            solver.suggest(id);
        }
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
        lastStep.set(found.steps().size() - 1);
        position.set(Math.min(position.get(), lastStep.get()));
        show(found, String.join(" ", found.remarks()));
        showStep();
    }

    private void showStep() {
        formatted().ifPresent(formatted -> {
            int index = (int) Math.min(formatted.steps().size() - 1, Math.rint(position.get()));
            counter.set((index + 1) + " of " + formatted.steps().size());
            page.set(Optional.of(pageOf(formatted, index)));
        });
    }

    private Page pageOf(FormattedExplanation formatted, int index) {
        List<Step> steps = formatted.steps();
        Step step = steps.get(index);
        String sheet = sheetToShow(step, steps);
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
     * The sheet that the step writes on. But a sheet that no step reads holds only final results, and a result is best
     * seen beside the cells that it came from.
     */
    static String sheetToShow(Step step, List<Step> steps) {
        String written = step.written().keySet().iterator().next().sheet();
        boolean isFinalResult = steps.stream()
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
