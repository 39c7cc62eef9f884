package org.qanvas.app.solving;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.qanvas.app.document.Document;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.engine.Engine;
import org.qanvas.engine.Methods;
import org.qanvas.method.Assessment;
import org.qanvas.method.Run;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.RouteDrawing;
import org.qanvas.model.WhatIf;
import org.qanvas.network.Network;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import org.qanvas.util.Numbers;
import org.qanvas.util.TimeUnits;

/** Solves the open model in the background after each edit that can change a result. */
public final class SolveService {

    private final Document document;
    private final Executor delivery;
    private final Job solving;
    private final Job assessing;
    private final ObjectProperty<SolveOptions> options = new SimpleObjectProperty<>(SolveOptions.DEFAULT);
    private final ObjectProperty<List<Double>> serviceLevels = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Double>> percentiles = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty live = new SimpleBooleanProperty(true);
    private final ReadOnlyObjectWrapper<SolveStatus> results = new ReadOnlyObjectWrapper<>(SolveStatus.NONE);
    private final ReadOnlyObjectWrapper<SolveStatus> settled = new ReadOnlyObjectWrapper<>(SolveStatus.NONE);
    private final ReadOnlyObjectWrapper<Map<String, String>> refusals = new ReadOnlyObjectWrapper<>(Map.of());

    /** The open model, as {@link #essence} reduces it. An edit that leaves this alone needs no solve. */
    private Model essence;

    private final ObjectProperty<Extras> extras;

    /** The current answer without its extras, once other extras need no other solve. */
    private Optional<SolveStatus> plain = Optional.empty();

    public SolveService(Document document, Jobs jobs) {
        this.document = document;
        delivery = jobs.delivery();
        solving = jobs.create("Solving");
        assessing = jobs.create("Checking the solvers");
        essence = essence(document.model());
        extras = new SimpleObjectProperty<>(Extras.of(document.model(), List.of(), List.of()));
        percentiles.addListener((property, old, percents) -> follow(document.model()));
        serviceLevels.addListener((property, old, times) -> follow(document.model()));
        document.modelProperty().addListener((property, old, model) -> follow(model));
        document.openings().addListener((property, old, count) -> {
            publish(SolveStatus.NONE);
            serviceLevels.set(List.of());
            percentiles.set(List.of());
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
        Extras before = extras.get();
        boolean isOtherModel = !nextEssence.equals(essence);
        if (!model.timeUnit().equals(essence.timeUnit())) {
            convertServiceLevels(nextEssence);
        }
        essence = nextEssence;
        extras.set(Extras.of(model, percentiles.get(), serviceLevels.get()));
        if (isOtherModel) {
            start(live.get());
        } else if (!extras.get().equals(before)) {
            followExtras(before);
        }
    }

    /** A wait of 20 s stays that long when the model gets another unit. */
    private void convertServiceLevels(Model next) {
        double ratio = TimeUnits.ratio(essence.timeUnit(), next.timeUnit()).orElse(1);
        essence = next;
        serviceLevels.set(serviceLevels.get().stream()
                .map(time -> Numbers.tidy(ratio * time))
                .toList());
    }

    private void followExtras(Extras before) {
        boolean isSimulated =
                results().answer().filter(SharedSolution::isSimulated).isPresent();
        if (plain.isPresent()) {
            SolveStatus known = plain.get();
            publish(new Solving.Progress(known.withEnding(SolveStatus.Ending.ADDING), plain));
            submit(known, work -> work.withExtras(known));
        } else if (!isSimulated || !extras.get().ofSimulation().equals(before.ofSimulation())) {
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

    /** The results without the early estimates, or the extras of exact means: it stays {@code SOLVING} until a simulation ends or is stopped. */
    public ReadOnlyObjectProperty<SolveStatus> settledProperty() {
        return settled.getReadOnlyProperty();
    }

    /** Whether the simulation is chosen, or gave any figure of the newest answer. */
    public boolean simulates() {
        return SimulationReport.isSimulation(options.get().solver())
                || (!results().isPreview()
                        && results()
                                .answer()
                                .filter(SharedSolution::hasEstimates)
                                .isPresent());
    }

    public ObjectProperty<SolveOptions> options() {
        return options;
    }

    /** The waiting times, in the model's unit, whose service levels are wanted. No mean waits for them. */
    public ObjectProperty<List<Double>> serviceLevels() {
        return serviceLevels;
    }

    /** The percentiles of the response times that are wanted. No mean waits for them. */
    public ObjectProperty<List<Double>> percentiles() {
        return percentiles;
    }

    ObservableValue<Extras> extras() {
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
        publish(Solving.Progress.of(status));
    }

    private void publish(Solving.Progress progress) {
        plain = progress.plain();
        results.set(progress.shown());
        if (!progress.shown().isTightening()) {
            settled.set(progress.plain().orElse(progress.shown()));
        }
    }

    private void submit(SolveStatus before, Function<Solving, Solving.Progress> work) {
        SolveOptions chosen = options.get();
        Extras wanted = extras.get();
        solving.submit(
                attempt -> work.apply(
                        new Solving(chosen, wanted, attempt, progress -> attempt.publish(() -> publish(progress)))),
                this::publish,
                failure -> fail(before, failure));
    }

    /** Checks the open model, and if asked to solves it too. */
    private void start(boolean solve) {
        Model model = document.model();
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
        submit(before, work -> checkAndSolve(model, work, solve, before));
    }

    /** If the means were published before the failure, they stay. An estimate stays only if the user stopped the run. */
    private void fail(SolveStatus before, Failure failure) {
        SolveStatus status = results();
        if (status.isTightening()) {
            publish(
                    failure instanceof Failure.Cancelled
                            ? status.withEnding(SolveStatus.Ending.STOPPED)
                            : before.failing(failure));
        } else if (status.isAdding()) {
            boolean hasRoughOnes = failure instanceof Failure.Cancelled
                    && status.current().filter(SharedSolution::hasEstimates).isPresent();
            String message = hasRoughOnes
                    ? status.message()
                    : "Percentiles and service levels are missing. " + failure.message();
            publish(new Solving.Progress(
                    status.becoming(SolveStatus.State.CURRENT, status.problems(), message), plain));
        } else if (status.isCurrent()) {
            String message = "The measures are missing. " + failure.message();
            publish(status.becoming(SolveStatus.State.CURRENT, status.problems(), message));
        } else {
            publish(before.failing(failure));
        }
    }

    private Solving.Progress checkAndSolve(Model model, Solving work, boolean solve, SolveStatus before) {
        try {
            Run run = new Run(work.options(), work.monitor());
            Network network = Engine.requireMethodFor(Network.of(model, run::check));
            delivery.execute(() -> {
                if (essence(model).equals(essence)) {
                    assess(network, work.options());
                }
            });
            if (!solve) {
                return Solving.Progress.of(before.becoming(
                        SolveStatus.State.UNSOLVED, network.warnings(), "Live solving is off. Press F5 to solve."));
            }

            warnOfTooManyStates(network, run, before, work.interim());
            return work.solve(network);
        } catch (ModelException fault) {
            return Solving.Progress.of(before.becoming(
                    SolveStatus.State.INVALID,
                    fault.problems(),
                    fault.problems().get(0).toString()));
        }
    }

    /** The means may take a while, and the user can be told beforehand that the measures won't follow. */
    private static void warnOfTooManyStates(
            Network network, Run run, SolveStatus before, Consumer<Solving.Progress> interim) {
        try {
            Engine.requireAffordable(network, run);
        } catch (SolverRefusal tooManyStates) {
            interim.accept(Solving.Progress.of(
                    before.becoming(SolveStatus.State.SOLVING, network.warnings(), tooManyStates.getMessage())));
        }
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
