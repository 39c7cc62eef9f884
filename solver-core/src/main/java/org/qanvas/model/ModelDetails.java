package org.qanvas.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts of a model that few have. Immutable: each {@code with} method returns a changed copy. */
public final class ModelDetails {
    /** No schema, annotations or headlines. */
    public static final ModelDetails NONE = new ModelDetails("", List.of(), List.of());

    private final String schema;
    private final List<Annotation> annotations;
    private final List<String> headlines;

    private ModelDetails(String schema, List<Annotation> annotations, List<String> headlines) {
        this.schema = schema;
        this.annotations = List.copyOf(annotations);
        this.headlines = List.copyOf(headlines);
    }

    /**
     * {@return the file's {@code $schema}, or an empty text if it has none} It is kept for the text editors that check
     * the file, and Qanvas never opens it.
     */
    public String schema() {
        return schema;
    }

    /**
     * {@return these details with another schema}
     *
     * @param value the address or path of a JSON Schema; empty for none
     */
    public ModelDetails withSchema(String value) {
        return new ModelDetails(value, annotations, headlines);
    }

    /** {@return the notes and frames on the canvas} */
    public List<Annotation> annotations() {
        return annotations;
    }

    /**
     * {@return these details with other notes and frames}
     *
     * @param value the notes and frames; a later one is painted over an earlier one of its kind
     */
    public ModelDetails withAnnotations(List<Annotation> value) {
        return new ModelDetails(schema, value, headlines);
    }

    /** {@return the metrics that the window shows first, or an empty list if it chooses them itself} */
    public List<String> headlines() {
        return headlines;
    }

    /**
     * {@return these details with other headlines}
     *
     * @param value metrics as a sweep names them, such as {@code utilization(CPU)}
     */
    public ModelDetails withHeadlines(List<String> value) {
        return new ModelDetails(schema, annotations, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelDetails details
                && schema.equals(details.schema)
                && annotations.equals(details.annotations)
                && headlines.equals(details.headlines);
    }

    @Override
    public int hashCode() {
        return Objects.hash(schema, annotations, headlines);
    }

    @Override
    public String toString() {
        return "ModelDetails[schema=" + schema + ", annotations=" + annotations + ", headlines=" + headlines + "]";
    }
}
