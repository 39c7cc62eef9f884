package org.qanvas.io;

import java.util.List;
import java.util.Map;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Problem;

/** A model read from a file, with what the reader had to say about it and where each element stands. */
public final class ModelFile {
    private final String source;
    private final Model model;
    private final List<String> warnings;
    private final Map<Element, Integer> lines;

    ModelFile(Model model, ReadContext reading) {
        this.source = reading.source();
        this.model = model;
        this.warnings = reading.warnings();
        this.lines = reading.lines();
    }

    public Model model() {
        return model;
    }

    /** Sentences about what was ignored or assumed, each starting with the file and line. */
    public List<String> warnings() {
        return warnings;
    }

    /** A problem of this model, prefixed with the file and the line of its element. */
    public String describe(Problem problem) {
        return ReadContext.place(source, lines.getOrDefault(problem.element(), 0)) + problem;
    }
}
