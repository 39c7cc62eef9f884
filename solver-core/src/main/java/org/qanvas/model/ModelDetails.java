package org.qanvas.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parts of a model that few have. Immutable: each {@code with} method returns a changed copy. */
public final class ModelDetails {
    /** No schema, annotations, headlines or regions. */
    public static final ModelDetails NONE = new ModelDetails();

    private String schema = "";
    private List<Annotation> annotations = List.of();
    private List<String> headlines = List.of();
    private List<CapacityRegion> regions = List.of();

    private ModelDetails() {}

    /** {@return the file's {@code $schema}, or an empty text if it has none} It is kept for the text editors that check the file, and Qanvas never opens it. */
    public String schema() {
        return schema;
    }

    /**
     * {@return these details with another schema}
     *
     * @param value the address or path of a JSON Schema; empty for none
     */
    public ModelDetails withSchema(String value) {
        return copy(changed -> changed.schema = value);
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
        return copy(changed -> changed.annotations = List.copyOf(value));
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
        return copy(changed -> changed.headlines = List.copyOf(value));
    }

    /** {@return the limits on the jobs in several stations together} */
    public List<CapacityRegion> regions() {
        return regions;
    }

    /**
     * {@return these details with other regions}
     *
     * @param value the regions, in the order in which results list them
     */
    public ModelDetails withRegions(List<CapacityRegion> value) {
        return copy(changed -> changed.regions = List.copyOf(value));
    }

    private ModelDetails copy(Consumer<ModelDetails> change) {
        ModelDetails copy = new ModelDetails();
        copy.schema = schema;
        copy.annotations = annotations;
        copy.headlines = headlines;
        copy.regions = regions;
        change.accept(copy);
        return copy;
    }

    private List<@Nullable Object> parts() {
        return Arrays.<@Nullable Object>asList(schema, annotations, headlines, regions);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelDetails that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "ModelDetails" + parts();
    }
}
