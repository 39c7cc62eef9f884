package org.qanvas.app.solving;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.qanvas.app.document.Document;
import org.qanvas.engine.Engine;
import org.qanvas.method.Solved;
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
            if (baseline.get().map(known -> known.answer().isSimulated()).orElse(true)) {
                scenario.ifPresent(this::start);
            }
        });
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
        Extras extras = solving.extras();
        job.start(
                attempt -> solve(next, automatic, extras, attempt),
                solved -> baseline.set(Optional.of(solved)),
                reason -> failed.accept(next.name() + ": " + reason));
    }

    private static Baseline solve(
            WhatIf.Scenario scenario, SolveOptions automatic, Extras extras, Job.Attempt attempt) {
        Network network = Network.of(scenario.model());
        SolveOptions asked = extras.addedTo(automatic, network);
        Solved solved = Engine.means(network, attempt.run(asked));
        SharedSolution answer = new SharedSolution(solved, solved.solution(asked, attempt));
        String inexact = answer.isSimulated() ? " (simulated)" : " (approximate)";
        return new Baseline(scenario.name() + (answer.solution().exact() ? "" : inexact), answer);
    }
}
