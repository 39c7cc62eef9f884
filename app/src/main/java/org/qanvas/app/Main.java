package org.qanvas.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.qanvas.app.cli.QanvasCommand;
import org.qanvas.app.shell.Desktop;

/** Starts the command line, which opens the window unless it is given a command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Java2D only draws into JavaFX and into files, and must never ask for a display of its own.
        System.setProperty("java.awt.headless", "true");
        // Maven's run profile passes an empty argument when no model is named.
        String[] given = arguments.length == 1 && arguments[0].isEmpty() ? new String[0] : arguments;
        System.exit(QanvasCommand.run(
                given, writer(FileDescriptor.out), writer(FileDescriptor.err), file -> Desktop.open(file)));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)));
    }
}
