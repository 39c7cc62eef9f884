package org.qanvas.model;

import org.jspecify.annotations.Nullable;

/** The parts of a model that few have. Immutable: each {@code with} method returns a changed copy. */
public final class ModelDetails {
    /** No schema. */
    public static final ModelDetails NONE = new ModelDetails("");

    private final String schema;

    private ModelDetails(String schema) {
        this.schema = schema;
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
