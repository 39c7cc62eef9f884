package org.qanvas.util;

/** Text for XML, whose writers escape markup but pass on characters that no reader accepts. */
public final class XmlText {
    private XmlText() {}

    public static String legal(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff\\p{Cs}]", " ");
    }
}
