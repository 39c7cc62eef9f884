package org.qanvas.model;

import org.jspecify.annotations.Nullable;

/** The parts of a model that few have. Immutable: each {@code with} method returns a changed copy. */
public final class ModelDetails {
    public static final ModelDetails NONE = new ModelDetails("");

    private final String schema;

    private ModelDetails(String schema) {
        this.schema = schema;
    }

    /** The file's {@code $schema}, for the text editors that check it; empty if it has none. Qanvas never opens it. */
    public String schema() {
        return schema;
    }

    public ModelDetails withSchema(String value) {
        return new ModelDetails(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelDetails details && schema.equals(details.schema);
    }

    @Override
    public int hashCode() {
        return schema.hashCode();
    }

    @Override
    public String toString() {
        return "ModelDetails[schema=" + schema + "]";
    }
}
