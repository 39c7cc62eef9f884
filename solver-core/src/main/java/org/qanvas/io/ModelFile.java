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

    /** {@return the model as the file has it, which may be unfinished} */
    public Model model() {
        return model;
    }

    /**
     * {@return sentences about what was ignored or assumed} Each starts with the file's name, and with the line if it
     * has one. After 50 of them, a last one says that there are more.
     */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * {@return a problem as text, after the file's name and, if it is known, the line of the problem's element}
     *
     * @param problem a problem of this file's model, such as one of {@link org.qanvas.model.ModelException#problems()}
     */
    public String describe(Problem problem) {
        return ReadContext.place(source, lines.getOrDefault(problem.element(), ReadContext.NO_LINE)) + problem;
    }
}
