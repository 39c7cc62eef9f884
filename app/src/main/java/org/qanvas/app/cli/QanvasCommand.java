package org.qanvas.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.qanvas.model.ModelException;
import org.qanvas.util.Spelling;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code qanvas} command. Exit status: 0 done, 2 bad usage or model, 3 refused by the solver, 1 a bug. */
@Command(
        name = "qanvas",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = QanvasCommand.Version.class,
        description = "Exact results for product-form queueing networks. Without a command, opens the workbench.",
        subcommands = {
            SolveCommand.class,
            SolversCommand.class,
            CompareCommand.class,
            ConvergenceCommand.class,
            SweepCommand.class,
            SensitivityCommand.class,
            ExplainCommand.class,
            PlotCommand.class,
            ConvertCommand.class
        },
        footer = {
            "",
            "Examples:",
            "  qanvas samples/cpu-memory.json",
            "  qanvas solve samples/central-server.json --set users=40",
            "",
            "Exit status: 0 done, 2 bad usage or model, 3 refused by the solver, 1 a bug."
        })
public final class QanvasCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Window window;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The model to open.")
    private String file = "";

    /** Opens the workbench. */
    @FunctionalInterface
    public interface Window {
        /** Returns once the window is closed, or at once with the reason why there can be none. */
        Optional<String> open(Optional<Path> file);
    }

    private QanvasCommand(Terminal terminal, Window window) {
        this.terminal = terminal;
        this.window = window;
    }

    /** Runs a command line and returns its exit status. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err, Window window) {
        Terminal terminal = new Terminal(out, err);
        CommandLine line = new CommandLine(new QanvasCommand(terminal, window));
        line.addSubcommand("completion", new AutoComplete.GenerateCompletion());
        line.setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((fault, given) -> {
                    terminal.say(fault.getMessage() + "\nTry '"
                            + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return ModelCommand.BAD_INPUT;
                })
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    terminal.say(
                            fault instanceof ModelException
                                    ? String.valueOf(fault.getMessage())
                                    : ModelCommand.BUG_REPORT + fault);
                    return fault instanceof ModelException ? ModelCommand.BAD_INPUT : ModelCommand.BUG;
                });
        int status = line.execute(arguments);
        err.flush();
        if (out.checkError()) {
            terminal.say("The results could not all be written.");
            return Math.max(status, ModelCommand.BAD_INPUT);
        }
        return status;
    }

    Terminal terminal() {
        return terminal;
    }

    @Override
    public Integer call() {
        Optional<Path> path = file.isEmpty() ? Optional.empty() : Optional.of(ModelCommand.path(file));
        if (path.filter(Files::notExists).isPresent()) {
            throw new ModelException(file + ": There is no such file or command."
                    + (file.contains(".")
                            ? " Check its name."
                            : Spelling.suggest(
                                    file, new CommandLine(this).getSubcommands().keySet())));
        }
        Optional<String> obstacle = window.open(path);
        if (obstacle.isEmpty()) {
            return 0;
        }
        terminal.say(obstacle.get()
                + (path.isEmpty()
                        ? " The commands in 'qanvas --help' need no display."
                        : " Here are the file's results instead."));
        return path.isEmpty()
                ? ModelCommand.BAD_INPUT
                : new CommandLine(this).setExpandAtFiles(false).execute("solve", "--", file);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Qanvas "
                        + Objects.requireNonNullElse(
                                QanvasCommand.class.getPackage().getImplementationVersion(), "(development build)")
            };
        }
    }
}
