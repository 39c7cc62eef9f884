package org.qanvas.app.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.qanvas.app.report.Table;
import org.qanvas.solution.Monitor;

/** Where a command prints: results to one stream, messages and progress to the other. */
final class Terminal implements Monitor {
    /** Work that ends sooner shows no progress. */
    private static final long QUIET_NANOS = 700_000_000;

    private static final long PROGRESS_INTERVAL_NANOS = 175_000_000;
    final PrintWriter out;
    private final PrintWriter err;

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    private final boolean interactive = System.console() != null;

    private long nextProgress = System.nanoTime() + QUIET_NANOS;
    private boolean progressShown;

    Terminal(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    void say(String message) {
        clearProgress();
        out.flush();
        err.println(Table.printable(message));
        err.flush();
    }

    @Override
    public void progress(double fraction) {
        if (interactive) {
            showProgress(fraction);
        }
    }

    private synchronized void showProgress(double fraction) {
        if (System.nanoTime() - nextProgress > 0) {
            nextProgress = System.nanoTime() + PROGRESS_INTERVAL_NANOS;
            progressShown = true;
            err.printf(Locale.ROOT, "\r%3.0f %%", 100 * fraction).flush();
        }
    }

    synchronized void clearProgress() {
        if (progressShown) {
            progressShown = false;
            err.append("\r     \r").flush();
        }
    }
}
