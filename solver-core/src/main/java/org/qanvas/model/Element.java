package org.qanvas.model;

import java.util.Locale;

/** Names one part of a model, so that a problem can point at it. */
public record Element(Type type, String name) {
    public static final Element MODEL = new Element(Type.MODEL, "");

    /** The kinds of part. */
    public enum Type {
        MODEL,
        STATION,
        CHAIN,
        PARAMETER,
        MEASURE
    }

    public static Element station(String name) {
        return new Element(Type.STATION, name);
    }

    public static Element chain(String name) {
        return new Element(Type.CHAIN, name);
    }

    @Override
    public String toString() {
        return type == Type.MODEL
                ? "Model"
                : type.name().charAt(0) + type.name().substring(1).toLowerCase(Locale.ROOT) + " '" + name + "'";
    }
}
