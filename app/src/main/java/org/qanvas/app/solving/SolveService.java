package org.qanvas.app.solving;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.qanvas.app.document.Document;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Methods;
import org.qanvas.method.Assessment;
import org.qanvas.method.Solved;
import org.qanvas.method.Stopwatch;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;

/** Solves the open model in the background after each edit that can change a result. */
public final class SolveService {
    /** Measures that are estimated to take no longer come together with the means, which spares a flicker. */
    private static final double PROMPT_SECONDS = 0.03;

    private final Document document;
    private final Executor delivery;
    private final Job solving;
    private final Job assessing;
    private final ObjectProperty<SolveOptions> options = new SimpleObjectProperty<>(SolveOptions.DEFAULT);
    private final ObjectProperty<List<Double>> serviceLevels = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty live = new SimpleBooleanProperty(true);
    private final ReadOnlyObjectWrapper<SolveStatus> results = new ReadOnlyObjectWrapper<>(SolveStatus.NONE);
    private final ReadOnlyObjectWrapper<SolveStatus> settled = new ReadOnlyObjectWrapper<>(SolveStatus.NONE);
    private final ReadOnlyObjectWrapper<Map<String, String>> refusals = new ReadOnlyObjectWrapper<>(Map.of());

    /** The open model, as {@link #essence} reduces it. An edit that leaves this alone needs no solve. */
    private Model essence;

    private Extras extras;

    public SolveService(Document document, Jobs jobs) {
        this.document = document;
        delivery = jobs.delivery();
        solving = jobs.create("Solving");
        assessing = jobs.create("Checking the solvers");
        essence = essence(document.model());
        extras = Extras.of(document.model(), List.of());
        serviceLevels.addListener((property, old, times) -> follow(document.model()));
        document.modelProperty().addListener((property, old, model) -> follow(model));
        document.openings().addListener((property, old, count) -> {
            publish(SolveStatus.NONE);
            serviceLevels.set(List.of());
            start(live.get());
        });
        options.addListener((property, old, chosen) -> start(live.get()));
        live.addListener((property, old, on) -> {
            if (on && !results().isCurrent()) {
                solveNow();
            }
        });
    }

    private void follow(Model model) {
        Model nextEssence = essence(model);
        Extras nextExtras = Extras.of(model, serviceLevels.get());
        boolean changed = !nextEssence.equals(essence) || (!nextExtras.equals(extras) && simulates());
        essence = nextEssence;
        extras = nextExtras;
        if (changed) {
            start(live.get());
        }
    }

    /** The model without the parts that no result depends on: its name, description, saved questions and positions. */
    public static Model essence(Model model) {
        return model.withText("", "", model.timeUnit())
                .withWhatIf(WhatIf.NONE)
                .withDetails(model.details().withAnnotations(List.of()).withHeadlines(List.of()))
                .withChains(model.chains().stream()
                        .map(chain -> chain.withDetails(chain.details().withDrawing(RouteDrawing.NONE)))
                        .toList())
                .withStations(model.stations().stream()
                        .map(station -> station.withPosition(null))
                        .toList());
    }

    public SolveStatus results() {
        return results.get();
    }

    /** Changes with each of a simulation's early estimates, so only what is cheap to update follows it. */
    public ReadOnlyObjectProperty<SolveStatus> resultsProperty() {
        return results.getReadOnlyProperty();
    }

    /** The results without the early estimates: it stays {@code SOLVING} until a simulation ends or is stopped. */
    public ReadOnlyObjectProperty<SolveStatus> settledProperty() {
        return settled.getReadOnlyProperty();
    }

    /** Whether the simulation is chosen, or gave the newest answer. */
    public boolean simulates() {
        return SimulationReport.isSimulation(options.get().solver())
                || results().answer().filter(SharedSolution::isSimulated).isPresent();
    }

    public ObjectProperty<SolveOptions> options() {
        return options;
    }

    /** The waiting times, in the model's unit, whose service levels a simulation reports. They slow no exact solve. */
    public ObjectProperty<List<Double>> serviceLevels() {
        return serviceLevels;
    }

    Extras extras() {
        return extras;
    }

    /** Whether edits start a solve by themselves. */
    public BooleanProperty live() {
        return live;
    }

    /** Why each solver that can't take the model can't, by id. */
    public ReadOnlyObjectProperty<Map<String, String>> refusals() {
        return refusals.getReadOnlyProperty();
    }

    public void solveNow() {
        start(true);
    }

    private void publish(SolveStatus status) {
        results.set(status);
        if (!status.isTightening()) {
            settled.set(status);
        }
    }

    /** Checks the open model, and if asked to solves it too. */
    private void start(boolean solve) {
        Model model = document.model();
        SolveOptions chosen = options.get();
        Extras wanted = extras;
        assessing.abandon();
        if (model.stations().isEmpty() || model.chains().isEmpty()) {
            solving.abandon();
            refusals.set(Map.of());
            publish(SolveStatus.NONE);
            return;
        }
        SolveStatus before =
                results().becoming(SolveStatus.State.SOLVING, results().problems(), "");
        publish(before);
        solving.submit(
                attempt -> checkAndSolve(model, chosen, wanted, solve, before, attempt),
                this::publish,
                failure -> fail(before, failure));
    }

    /** If the means were published before the failure, they stay. An estimate stays only if the user stopped the run. */
    private void fail(SolveStatus before, Failure failure) {
        SolveStatus status = results();
        if (status.isTightening()) {
            publish(
                    failure instanceof Failure.Cancelled
                            ? status.withEnding(SolveStatus.Ending.STOPPED)
                            : before.failing(failure));
        } else if (status.isCurrent()) {
            String message = "The measures are missing. " + failure.message();
            publish(status.becoming(SolveStatus.State.CURRENT, status.problems(), message));
        } else {
            publish(before.failing(failure));
        }
    }

    private SolveStatus checkAndSolve(
            Model model, SolveOptions chosen, Extras wanted, boolean solve, SolveStatus before, Job.Attempt attempt) {
        try {
            Network network = Engine.requireMethodFor(Network.of(model, attempt.run(chosen)::check));
            delivery.execute(() -> {
                if (essence(model).equals(essence)) {
                    assess(network, chosen);
                }
            });
            if (!solve) {
                return before.becoming(
                        SolveStatus.State.UNSOLVED, network.warnings(), "Live solving is off. Press F5 to solve.");
            }
            warnOfTooManyStates(network, chosen, before, attempt);
            return solve(network, wanted.addedTo(chosen, network), attempt);
        } catch (ModelException fault) {
            return before.becoming(
                    SolveStatus.State.INVALID,
                    fault.problems(),
                    fault.problems().get(0).toString());
        }
    }

    private SolveStatus solve(Network network, SolveOptions chosen, Job.Attempt attempt) {
        EstimatePace pace = new EstimatePace(new Stopwatch()::seconds);
        Solved solved = Engine.means(network, attempt.run(chosen).watchedBy(early -> {
            if (pace.admits()) {
                SolveStatus estimate = current(early, early.solution(chosen, attempt), "");
                attempt.publish(() -> publish(estimate.withEnding(SolveStatus.Ending.PENDING)));
            }
        }));
        // A simulation has its measures already.
        return SimulationReport.isSimulated(solved.means())
                ? current(solved, solved.solution(chosen, attempt), "")
                : withMeasures(solved, chosen, attempt);
    }

    /** The means may take a while, and the user can be told beforehand that the measures won't follow. */
    private void warnOfTooManyStates(Network network, SolveOptions chosen, SolveStatus before, Job.Attempt attempt) {
        try {
            Engine.requireAffordable(network, attempt.run(chosen));
        } catch (SolverRefusal tooManyStates) {
            attempt.publish(() -> publish(
                    before.becoming(SolveStatus.State.SOLVING, network.warnings(), tooManyStates.getMessage())));
        }
    }

    /** Adds the measures to the means. If they are slow, the means are published first; if they are refused, alone. */
    private SolveStatus withMeasures(Solved solved, SolveOptions chosen, Job.Attempt attempt) {
        try {
            Solution prompt = solved.solution(chosen.withTimeLimit(PROMPT_SECONDS), attempt);
            // The failure frequency needs more states, so the short time limit alone may have left it out.
            if (!lacksFailureFrequency(prompt)) {
                return current(solved, prompt, "");
            }
        } catch (SolverRefusal slow) {
            attempt.publish(() -> publish(current(solved, solved.means(), "The measures are on their way.")));
        }
        try {
            return current(solved, Engine.withinMemory(() -> solved.solution(chosen, attempt)), "");
        } catch (SolverRefusal refusal) {
            return current(solved, solved.means(), refusal.getMessage());
        }
    }

    private static boolean lacksFailureFrequency(Solution solution) {
        return solution.availability()
                .filter(figures -> figures.failureFrequency().isEmpty())
                .isPresent();
    }

    private static SolveStatus current(Solved solved, Solution solution, String message) {
        return new SolveStatus(
                SolveStatus.State.CURRENT,
                Optional.of(new SharedSolution(solved, solution)),
                solved.network().warnings(),
                message);
    }

    private void assess(Network network, SolveOptions chosen) {
        assessing.start(
                attempt -> Methods.REGISTERED.assess(network, attempt.run(chosen)).stream()
                        .filter(assessment -> !assessment.accepts())
                        .collect(Collectors.toMap(refused -> refused.method().id(), Assessment::reason)),
                refusals::set,
                reason -> refusals.set(Map.of()));
    }
}
