package org.qanvas.expression;

import java.util.Arrays;
import java.util.stream.Stream;

/** The operators and functions of the language. */
enum Operation {
    OR("or"),
    AND("and"),
    NOT("not"),
    EQUAL("=="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    MORE(">"),
    AT_LEAST(">="),
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    OVER("/"),
    POWER("^"),
    NEGATE("-"),
    MIN("min", 1, Integer.MAX_VALUE),
    MAX("max", 1, Integer.MAX_VALUE),
    ABS("abs", 1, 1),
    SQRT("sqrt", 1, 1),
    EXP("exp", 1, 1),
    LOG("log", 1, 1),
    FLOOR("floor", 1, 1),
    CEIL("ceil", 1, 1),
    IF("if", 3, 3),
    K_OF_N("atleast", 2, Integer.MAX_VALUE);

    final String spelling;
    final int fewestArguments;
    final int mostArguments;

    /** An operator, which is written between or before its operands and not called with arguments. */
    Operation(String spelling) {
        this(spelling, 0, 0);
    }

    Operation(String spelling, int fewestArguments, int mostArguments) {
        this.spelling = spelling;
        this.fewestArguments = fewestArguments;
        this.mostArguments = mostArguments;
    }

    static Stream<Operation> functions() {
        return Arrays.stream(values()).filter(operation -> operation.mostArguments > 0);
    }

    /** Whether it can only be true or false. */
    boolean isLogical() {
        return switch (this) {
            case OR, AND, NOT, EQUAL, UNEQUAL, LESS, AT_MOST, MORE, AT_LEAST, K_OF_N -> true;
            default -> false;
        };
    }

    /**
     * The value for one or two operands; with one, b is ignored. True is 1 and false is 0. An undefined operand gives
     * an undefined result, so that it never passes as true or false.
     */
    double apply(double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return switch (this) {
            case OR -> a != 0 || b != 0 ? 1 : 0;
            case AND -> a != 0 && b != 0 ? 1 : 0;
            case NOT -> a == 0 ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case UNEQUAL -> a != b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case MORE -> a > b ? 1 : 0;
            case AT_LEAST -> a >= b ? 1 : 0;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case POWER -> Math.pow(a, b);
            case NEGATE -> -a;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case IF, K_OF_N -> throw new IllegalStateException(this + " takes more than two operands");
        };
    }
}
