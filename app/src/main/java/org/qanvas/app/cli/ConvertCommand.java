package org.qanvas.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.qanvas.io.ModelFiles;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.util.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Convert between .json, .jmva and .csv. Lists what the new format can't carry.",
        footer = {
            "",
            "Examples:",
            "  qanvas convert old.jmva model.json",
            "  qanvas convert samples/central-server.json demands.csv"
        })
final class ConvertCommand extends ModelCommand {
    @Parameters(index = "0", paramLabel = "IN", description = "A model.")
    private String input = "";

    @Parameters(index = "1", paramLabel = "OUT", description = "The new file; its extension gives the format.")
    private String output = "";

    @Override
    public Integer call() {
        Path target = path(output);
        return withModel(input, model -> {
            try {
                ModelFiles.write(model, target).forEach(loss -> terminal().say(output + ": " + loss));
            } catch (IOException failure) {
                throw new ModelException(Cause.BAD_FILE, Element.MODEL, AtomicFiles.failure(target, failure));
            }
        });
    }
}
