package org.qanvas.app.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.report.SimulationReport;
import org.qanvas.edit.NameWithArguments;
import org.qanvas.edit.Placeholders;
import org.qanvas.edit.Target;
import org.qanvas.edit.TypedTimes;
import org.qanvas.engine.Engine;
import org.qanvas.io.ModelFile;
import org.qanvas.io.ModelFiles;
import org.qanvas.method.Run;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.network.Network;
import org.qanvas.solution.Solution;
import org.qanvas.solution.SolveOptions;
import org.qanvas.solution.SolverRefusal;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What all commands on model files share: reading, {@code --set}, and turning faults into messages and statuses. */
abstract class ModelCommand implements Callable<Integer> {
    // The exit statuses. Where several files fail, the highest one is returned.
    static final int BUG = 1;
    static final int BAD_INPUT = 2;
    static final int REFUSED = 3;
    static final String BUG_REPORT = "This is a bug in Qanvas. Please report it with the model: ";

    @ParentCommand
    private @Nullable QanvasCommand parent;

    @Option(
            names = "--set",
            paramLabel = "TARGET=VALUE",
            description =
                    "Change a number first: a parameter, or one like 'population(users)=20' or 'service(Disk, batch)=0.02'.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description =
                    "Refuse work that is estimated to take longer, and stop work that does; a simulation gives what it has by then (default: 60).")
    private double timeLimit = SolveOptions.DEFAULT.timeLimitSeconds();

    Terminal terminal() {
        return requireNonNull(parent).terminal();
    }

    SolveOptions options() {
        return option(() -> SolveOptions.DEFAULT.withTimeLimit(timeLimit));
    }

    Run run() {
        return new Run(options(), terminal());
    }

    /** Reports an option's bad value as bad usage. */
    static SolveOptions option(Supplier<SolveOptions> options) {
        try {
            return options.get();
        } catch (IllegalArgumentException bad) {
            throw new ModelException(Cause.OUT_OF_RANGE, Element.MODEL, String.valueOf(bad.getMessage()));
        }
    }

    /** Checks a model, and prints its warnings. */
    Network network(Model model) {
        Network network = Engine.requireMethodFor(Network.of(model));
        network.warnings().forEach(warning -> terminal().say("Warning: " + warning));
        Placeholders.sentence(model).ifPresent(sentence -> terminal().say("Warning: " + sentence));
        return network;
    }

    /** Says why a simulation is less precise than was asked, if it is. */
    void warnOfDoubts(String file, Solution solution) {
        String doubts = SimulationReport.doubts(solution);
        if (!doubts.isEmpty()) {
            terminal().say(file + ": " + doubts);
        }
    }

    /** Does some work on a file's model, and returns the exit status. Whatever fails, the next file can be tried. */
    int withModel(String file, Consumer<Model> work) {
        try {
            return attempt(file, work);
        } catch (RuntimeException | StackOverflowError bug) {
            return fail(file, file + ": " + BUG_REPORT + bug, BUG);
        } catch (OutOfMemoryError exhausted) {
            return fail(file, file + ": Reading it ran out of memory. Give Java a larger heap.", REFUSED);
        }
    }

    private int attempt(String file, Consumer<Model> work) {
        ModelFile read;
        try {
            read = ModelFiles.read(path(file));
        } catch (ModelException fault) {
            return fail(file, fault.getMessage(), BAD_INPUT);
        }
        read.warnings().forEach(warning -> terminal().say("Warning: " + warning));
        try {
            return Engine.withinMemory(() -> {
                work.accept(assigned(read.model()));
                return 0;
            });
        } catch (ModelException fault) {
            return fail(
                    file, fault.problems().stream().map(read::describe).collect(Collectors.joining("\n")), BAD_INPUT);
        } catch (SolverRefusal refusal) {
            return fail(file, file + ": " + refusal.getMessage(), REFUSED);
        }
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new ModelException(
                    Cause.BAD_FILE,
                    Element.MODEL,
                    name + ": This can't be a file's name here. Rename the file, or use a UTF-8 locale.");
        }
    }

    /** Whether a failure is a line of JSON too. */
    boolean printsJson() {
        return false;
    }

    private int fail(String file, String message, int status) {
        if (printsJson()) {
            new Json().put("file", file).put("error", message).print(terminal().out);
        }
        terminal().say(message);
        return status;
    }

    /** The model with the {@code --set} options applied in their order. */
    private Model assigned(Model model) {
        Model result = model;
        List<Target> earlier = new ArrayList<>();
        for (String assignment : assignments) {
            List<String> sides = NameWithArguments.sides(assignment, "users=20");
            Target target = Target.parse(sides.get(0), result);
            result = target.ask(result, TypedTimes.read(sides.get(1), target, result), earlier);
            earlier.add(target);
        }
        return result;
    }
}
