package org.qanvas.app.solving;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.qanvas.app.document.Document;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;

/** Solves the scenario that the user compares with. */
public final class BaselineService {
    private final Document document;
    private final SolveService solving;
    private final Job job;
    private final Consumer<String> failed;
    private final StringProperty chosen = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<Optional<Baseline>> baseline = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** The scenario that is solved or being solved. */
    private Optional<WhatIf.Scenario> scenario = Optional.empty();

    /** A scenario with its results. */
    public record Baseline(String name, SharedSolution answer) {}

    /**
     * Follows a document, and tells {@code failed} why a scenario has no results.
     *
     * @param solving has the options of the open model. A simulated baseline shares their seed, and so its random numbers
     */
    public BaselineService(Document document, Jobs jobs, SolveService solving, Consumer<String> failed) {
        this.document = document;
        this.solving = solving;
        this.failed = failed;
        job = jobs.create("Solving the baseline");
        document.modelProperty().addListener((property, old, model) -> update());
        document.openings().addListener((property, old, count) -> chosen.set(""));
        chosen.addListener((property, old, name) -> update());
        solving.options().addListener((property, old, next) -> {
            if (baseline.get().map(known -> known.answer().hasEstimates()).orElse(true)) {
                scenario.ifPresent(this::start);
            }
        });
        solving.extras().addListener((property, old, next) -> scenario.ifPresent(this::start));
    }

    /** The name of the scenario to compare with; empty for none. */
    public StringProperty chosen() {
        return chosen;
    }

    /** The chosen scenario, once it is solved. */
    public ReadOnlyObjectProperty<Optional<Baseline>> baseline() {
        return baseline.getReadOnlyProperty();
    }

    private void update() {
        Optional<WhatIf.Scenario> next = document.model().whatIf().scenarios().stream()
                .filter(saved -> saved.name().equals(chosen.get()))
                .findFirst();
        if (!next.equals(scenario)) {
            scenario = next;
            job.abandon();
            baseline.set(Optional.empty());
            next.ifPresent(this::start);
        }
    }

    private void start(WhatIf.Scenario next) {
        SolveOptions automatic = solving.options().get().withSolver(SolveOptions.AUTO);
        Extras extras = solving.extras().getValue();
        job.start(
                attempt -> new Solving(automatic, extras, attempt, progress -> {
                            // Each baseline refreshes every view, so it gets no early estimates.
                            if (progress.shown().isAdding()) {
                                attempt.publish(() -> show(next, progress));
                            }
                        })
                        .solve(Network.of(next.model())),
                progress -> show(next, progress),
                reason -> failed.accept(next.name() + ": " + reason));
    }

    private void show(WhatIf.Scenario solved, Solving.Progress progress) {
        SharedSolution answer = progress.shown().current().orElseThrow();
        String inexact = answer.isSimulated() ? " (simulated)" : " (approximate)";
        baseline.set(Optional.of(new Baseline(solved.name() + (answer.solution().exact() ? "" : inexact), answer)));
        if (!progress.shown().message().isEmpty()) {
            failed.accept(solved.name() + ": " + progress.shown().message());
        }
    }
}
