package org.qanvas.trace.textbook;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.trace.SheetCell;
import org.qanvas.trace.Trace;

/** Tells how a birth–death chain is solved: its rates, its balance equations, the weights that follow, and the probabilities. */
public final class BirthDeathSteps {
    /** A chain of up to this many states is listed whole. */
    static final int MOST_ROWS = 16;

    /** Of a longer one at least these states are listed, and the others share a row. */
    private static final int FIRST_ROWS = 6;

    /** The states up to a change of rule, as at the last of some servers, are listed if that comes no later than this. */
    private static final int LATEST_TURN = 30;

    private static final String SHEET = "States";
    private static final String WEIGHT = "weight w";
    private static final String PROBABILITY = "probability P";

    private final Trace trace;
    private final BirthDeath chain;
    private final IntFunction<String> label;
    private final String birthColumn;
    private final String deathColumn;
    private final int rows;

    /**
     * The steps of a chain whose states have the given labels.
     *
     * @param turn the state at which its rates change their rule, which is listed with the next one if there is room
     */
    public BirthDeathSteps(Trace trace, Notation notation, BirthDeath chain, IntFunction<String> label, int turn) {
        this.trace = trace;
        this.chain = chain;
        this.label = label;
        birthColumn = notation.withRateUnit("up λ");
        deathColumn = notation.withRateUnit("down μ");
        int first = turn <= LATEST_TURN ? Math.max(FIRST_ROWS, turn + 2) : FIRST_ROWS;
        rows = chain.isEndless() || chain.size() > MOST_ROWS ? Math.min(first, chain.size() - 1) : chain.size();
        trace.goesBy("the birth–death equations");
    }

    /** The cell of a state's probability, which it may share with all later states. */
    public SheetCell probabilityCell(int state) {
        return cell(state, PROBABILITY);
    }

    SheetCell weightCell(int state) {
        return cell(state, WEIGHT);
    }

    /** Lists the rates, which follow a rule that is given in words and in TeX. */
    public void rates(String text, String formula) {
        trace.define("\\lambda_n, \\mu_n", "The rates at which the state n goes up by one, and down by one")
                .define("P_n", "The probability of the state n, in the long run")
                .define("w_n", "Its weight: its probability over that of the state 0");
        Trace.Draft step =
                trace.step(text, formula).then("\\lambda_0 = #, \\quad \\mu_1 = #", chain.birth(0), chain.death(1));
        for (int n = 0; n < rows; n++) {
            step.writes(cell(n, birthColumn), chain.birth(n)).writes(cell(n, deathColumn), chain.death(n));
        }
        step.done();
    }

    /** Tells the balance equations, and solves them for the weights. */
    public void balance() {
        Trace.Draft first = trace.step(
                        "The balance equations: in the long run, each state is left as often as it is entered. The state 0 has one neighbour.",
                        "\\lambda_0 \\cdot P_0 = \\mu_1 \\cdot P_1")
                .then("# \\cdot P_0 = # \\cdot P_1", chain.birth(0), chain.death(1))
                .reads(cell(0, birthColumn))
                .reads(cell(1, deathColumn));
        first.writes(weightCell(0), 1).done();
        if (rows > 2) {
            trace.step(
                            "A state between two others is entered from below and from above.",
                            "(\\lambda_n + \\mu_n) \\cdot P_n = \\lambda_{n-1} \\cdot P_{n-1} + \\mu_{n+1} \\cdot P_{n+1}")
                    .then(
                            "(# + #) \\cdot P_1 = # \\cdot P_0 + # \\cdot P_2",
                            chain.birth(1),
                            chain.death(1),
                            chain.birth(0),
                            chain.death(2))
                    .reads(cell(1, birthColumn))
                    .reads(cell(1, deathColumn))
                    .reads(cell(0, birthColumn))
                    .reads(cell(2, deathColumn))
                    .done();
        }
        IntStream.range(1, rows).forEach(this::tellWeight);
        if (hasRest()) {
            Trace.Draft step = trace.step("The weights of all further states, added up.", "")
                    .then("\\sum_{n \\ge " + rows + "} w_n = ");
            sumOfWeights(step, rows).gives(weightCell(rows), chain.weightFrom(rows));
        }
    }

    private void tellWeight(int n) {
        trace.step(
                        n == 1
                                ? "Adding up the equations of the states below n leaves the flow up to n equal to the flow down from it. So each weight follows from the one before, starting at 1."
                                : "The flows between the states " + (n - 1) + " and " + n + " are equal.",
                        "\\lambda_{n-1} \\cdot P_{n-1} = \\mu_n \\cdot P_n, \\quad w_n = w_{n-1} \\cdot \\frac{\\lambda_{n-1}}{\\mu_n}")
                .then("w_{" + n + "} = # \\cdot \\frac{#}{#}", chain.weight(n - 1), chain.birth(n - 1), chain.death(n))
                .reads(weightCell(n - 1))
                .reads(cell(n - 1, birthColumn))
                .reads(cell(n, deathColumn))
                .gives(weightCell(n), chain.weight(n));
    }

    /** Begins the step for P₀ as one over the sum of the weights, which has the given closed form if that isn't empty. */
    public Trace.Draft normalizing(String weightFormula) {
        Trace.Draft step = trace.step(
                        "The probabilities add up to 1, which gives P₀.",
                        "P_0 = \\frac{1}{\\sum_n w_n}"
                                + (weightFormula.isEmpty() ? "" : ", \\quad w_n = " + weightFormula))
                .then("P_0 = \\frac{1}{");
        return sumOfWeights(step, 0).then("}");
    }

    /** Ends the step that finds P₀, and tells the other probabilities. */
    public void probabilities(Trace.Draft ofEmpty) {
        int last = hasRest() ? rows : rows - 1;
        IntStream.rangeClosed(0, last).forEach(n -> ofEmpty.reads(weightCell(n)));
        ofEmpty.gives(probabilityCell(0), chain.probability(0));
        Trace.Draft step = trace.step("Each other probability is its weight times P₀.", "P_n = w_n \\cdot P_0")
                .then("P_1 = # \\cdot # = #", chain.weight(1), chain.probability(0), chain.probability(1))
                .reads(probabilityCell(0));
        for (int n = 1; n <= last; n++) {
            step.reads(weightCell(n))
                    .writes(probabilityCell(n), n < rows ? chain.probability(n) : chain.probabilityFrom(n));
        }
        step.done();
    }

    /** Appends the sum of a factor times the probability, over a state and all after it. */
    Trace.Draft sumOfProbabilities(Trace.Draft step, int first, IntToDoubleFunction factor) {
        for (int n = first; n < chain.size(); n++) {
            if (factor.applyAsDouble(n) != 0) {
                step.plus("# \\cdot #", factor.applyAsDouble(n), chain.probability(n));
            }
        }
        IntStream.rangeClosed(Math.min(first, rows), hasRest() ? rows : rows - 1)
                .forEach(n -> step.reads(probabilityCell(n)));
        return chain.isEndless() ? step.andSoOn() : step;
    }

    private Trace.Draft sumOfWeights(Trace.Draft step, int first) {
        IntStream.range(first, chain.size()).forEach(n -> step.plus("#", chain.weight(n)));
        return chain.isEndless() ? step.andSoOn() : step;
    }

    private boolean hasRest() {
        return rows < chain.size();
    }

    private SheetCell cell(int state, String column) {
        String rest = "n = " + rows + " or more";
        return new SheetCell(SHEET, state < rows ? label.apply(state) : rest, column);
    }
}
