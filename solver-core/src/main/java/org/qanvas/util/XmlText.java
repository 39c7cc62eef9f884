package org.qanvas.util;

import java.util.regex.Pattern;

/** Text for XML, whose writers escape markup but pass on characters that no reader accepts. */
public final class XmlText {
    /** Control characters but tab and line ends, the two non-characters, and surrogates without a partner. */
    private static final Pattern ILLEGAL = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff\\p{Cs}]");

    private XmlText() {}

    /** The text with a space for each character that XML 1.0 forbids. */
    public static String legal(String text) {
        return ILLEGAL.matcher(text).replaceAll(" ");
    }
}
