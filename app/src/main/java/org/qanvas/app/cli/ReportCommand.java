package org.qanvas.app.cli;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.qanvas.app.report.Table;
import picocli.CommandLine.Option;

/** A command that prints results in a format of the user's choice. */
abstract class ReportCommand extends ModelCommand {
    @Option(names = "--format", paramLabel = "table|json|csv", description = "How to print results (default: table).")
    Format format = Format.TABLE;

    private boolean printedHeadings;

    /** Prints one result in the chosen format. */
    void print(String file, Supplier<Json> json, Supplier<String> text, Supplier<Table> csv) {
        terminal().clearProgress();
        PrintWriter out = terminal().out;
        switch (format) {
            case JSON -> new Json().put("file", file).putAll(json.get()).print(out);
            case TABLE -> out.print((printedHeadings ? "\n" : "") + Table.printable(text.get()));
            case CSV -> out.print(csv.get().delimited(',', !printedHeadings));
        }
        printedHeadings = true;
        out.flush();
    }

    @Override
    boolean printsJson() {
        return format == Format.JSON;
    }
}
