package org.qanvas.expression;

/** A word, number or symbol of a formula, with the characters it spans. A quoted name's text is without quotes. */
record Token(Type type, String text, int start, int end) {
    enum Type {
        NUMBER,
        WORD,
        QUOTED,
        SYMBOL,
        END
    }

    boolean is(String spelling) {
        return (type == Type.SYMBOL || type == Type.WORD) && text.equalsIgnoreCase(spelling);
    }

    boolean isName() {
        return type == Type.WORD || type == Type.QUOTED;
    }
}
