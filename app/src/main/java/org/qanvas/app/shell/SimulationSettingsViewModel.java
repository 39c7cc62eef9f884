package org.qanvas.app.shell;

import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import org.qanvas.app.report.Estimates;
import org.qanvas.app.solving.SolveService;
import org.qanvas.app.ui.TextEntry;
import org.qanvas.app.ui.Workspace;
import org.qanvas.expression.TypedNumbers;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.solution.SolveOptions;
import org.qanvas.util.Numbers;

/** The settings of the simulation, as they are typed. */
final class SimulationSettingsViewModel {
    private static final double PER_CENT = 100;

    private final SolveService solving;
    private final ReadOnlyBooleanWrapper offered = new ReadOnlyBooleanWrapper();
    private final TextEntry precision = new TextEntry(this::enterPrecision);
    private final TextEntry timeLimit = new TextEntry(this::enterTimeLimit);
    private final TextEntry seed = new TextEntry(this::enterSeed);

    SimulationSettingsViewModel(Workspace workspace) {

        solving = workspace.solving();
        workspace
                .refresher(() -> offered.set(solving.simulates()))
                .follow(solving.options(), solving.resultsProperty());
        workspace.refresher(this::showOptions).follow(solving.options());
    }

    /** Whether anything is simulated. The settings mean nothing to an exact solver. */
    ReadOnlyBooleanProperty offered() {
        return offered.getReadOnlyProperty();
    }

    ObservableValue<String> label() {
        return solving.options().map(options -> "Simulate to " + Estimates.precision(options.precision()));
    }

    /** In per cent. */
    TextEntry precision() {
        return precision;
    }

    /** In seconds. */
    TextEntry timeLimit() {
        return timeLimit;
    }

    TextEntry seed() {
        return seed;
    }

    void nextSeed() {
        solving.options().set(options().withSeed(options().seed() + 1));
    }

    private SolveOptions options() {
        return solving.options().get();
    }

    private void showOptions() {
        precision.show(Numbers.brief(PER_CENT * options().precision()));
        timeLimit.show(Numbers.brief(options().timeLimitSeconds()));
        seed.show(Long.toString(options().seed()));
    }

    private void enterPrecision(String typed) {
        change(
                () -> options().withPrecision(number(typed, "%") / PER_CENT),
                "The precision must be above 0 and below 100 per cent, such as 1.");
    }

    private void enterTimeLimit(String typed) {
        change(
                () -> options().withTimeLimit(number(typed, "s")),
                "The time limit must be a positive number of seconds, such as 60.");
    }

    private void enterSeed(String typed) {
        change(() -> options().withSeed(Long.parseLong(typed.strip())), "The seed must be a whole number, such as 1.");
    }

    private static double number(String typed, String unit) {
        return TypedNumbers.parse(typed.replaceFirst(unit + "\\s*$", ""));
    }

    private void change(Supplier<SolveOptions> changed, String remedy) {
        SolveOptions next;
        try {
            next = changed.get();
        } catch (IllegalArgumentException unfit) {
            throw new ModelException(Cause.OUT_OF_RANGE, Element.MODEL, remedy);
        }
        solving.options().set(next);
    }
}
