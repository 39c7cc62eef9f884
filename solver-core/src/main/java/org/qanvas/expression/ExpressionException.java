package org.qanvas.expression;

/** A formula can't be read or refers to something unknown; says which characters are at fault. */
public final class ExpressionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;

    ExpressionException(String message, Token at) {
        super(message);
        this.start = at.start();
        this.end = at.end();
    }

    /** The index of the first character at fault. */
    public int start() {
        return start;
    }

    /** The index after the last character at fault. */
    public int end() {
        return end;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
