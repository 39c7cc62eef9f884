package org.qanvas.model;

import java.util.Locale;

/**
 * Names one part of a model, so that a problem can point at it.
 *
 * @param type the kind of part
 * @param name its name in the model; empty for the model as a whole
 */
public record Element(Type type, String name) {
    /** The model as a whole, for what concerns no single part. */
    public static final Element MODEL = new Element(Type.MODEL, "");

    /** The kinds of part. */
    public enum Type {
        /** The model as a whole. */
        MODEL,
        /** One of {@link Model#stations()}. */
        STATION,
        /** One of {@link Model#chains()}. */
        CHAIN,
        /** One of {@link Model#parameters()}. */
        PARAMETER,
        /** One of {@link Model#measures()}. */
        MEASURE
    }

    /**
     * {@return the element that stands for a station}
     *
     * @param name the station's name
     */
    public static Element station(String name) {
        return new Element(Type.STATION, name);
    }

    /**
     * {@return the element that stands for a chain}
     *
     * @param name the chain's name
     */
    public static Element chain(String name) {
        return new Element(Type.CHAIN, name);
    }

    /** {@return the element as messages name it, such as {@code Station 'CPU'}} */
    @Override
    public String toString() {
        return type == Type.MODEL
                ? "Model"
                : type.name().charAt(0) + type.name().substring(1).toLowerCase(Locale.ROOT) + " '" + name + "'";
    }
}
