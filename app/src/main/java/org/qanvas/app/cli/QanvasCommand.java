package org.qanvas.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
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
        description = "Queueing networks, solved exactly or else simulated. Without a command, opens the workbench.",
        subcommands = {
            SolveCommand.class,
            SolversCommand.class,
            CompareCommand.class,
            ConvergenceCommand.class,
            SweepCommand.class,
            SensitivityCommand.class,
            TransientCommand.class,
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
                .setParameterExceptionHandler((fault, given) -> reportBadUsage(terminal, fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> reportFailure(terminal, fault));
        int status = line.execute(arguments);
        err.flush();
        if (out.checkError()) {
            terminal.say("The results could not all be written.");
            return Math.max(status, ModelCommand.BAD_INPUT);
        }
        return status;
    }

    private static int reportBadUsage(Terminal terminal, CommandLine.ParameterException fault) {
        String command = fault.getCommandLine().getCommandSpec().qualifiedName();
        terminal.say(fault.getMessage() + "\nTry '" + command + " --help'.");
        return ModelCommand.BAD_INPUT;
    }

    private static int reportFailure(Terminal terminal, Exception fault) {
        if (fault instanceof ModelException badInput) {
            terminal.say(badInput.getMessage());
            return ModelCommand.BAD_INPUT;
        }
        terminal.say(ModelCommand.BUG_REPORT + fault);
        return ModelCommand.BUG;
    }

    Terminal terminal() {
        return terminal;
    }

    @Override
    public Integer call() {
        Optional<Path> path = file.isEmpty() ? Optional.empty() : Optional.of(ModelCommand.path(file));
        if (path.filter(Files::notExists).isPresent()) {
            String advice = file.contains(".")
                    ? " Check its name."
                    : Spelling.suggest(
                            file, new CommandLine(this).getSubcommands().keySet());
            throw new ModelException(
                    Cause.BAD_FILE, Element.MODEL, file + ": There is no such file or command." + advice);
        }
        Optional<String> obstacle = window.open(path);
        if (obstacle.isEmpty()) {
            return 0;
        }
        if (path.isEmpty()) {
            terminal.say(obstacle.get() + " The commands in 'qanvas --help' need no display.");
            return ModelCommand.BAD_INPUT;
        }
        terminal.say(obstacle.get() + " Here are the file's results instead.");
        return new CommandLine(this).setExpandAtFiles(false).execute("solve", "--", file);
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
