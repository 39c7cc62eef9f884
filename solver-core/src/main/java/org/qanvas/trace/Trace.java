package org.qanvas.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects the steps of one run, and ends a run that has too many to show. */
public final class Trace {
    /** A run with more steps than this, or that fills more cells than the next limit, is too long to read. */
    private static final int MOST_STEPS = 1_000;

    private static final int MOST_CELLS = 8_000;
    /** A longer sum is cut short with dots. */
    private static final int MOST_TERMS = 5;

    private final List<Step> steps = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<Symbol> inputs = new ArrayList<>();
    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    private Optional<String> approach = Optional.empty();
    private int cells;

    /** The run can't be shown: it has more steps than anyone could read, or a number that is not finite. */
    public static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** Sentences to read before the steps. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    public void remark(String sentence) {
        remarks.add(sentence);
    }

    /** The model's inputs, if the steps have told them in their own terms. */
    public List<Symbol> inputs() {
        return List.copyOf(inputs);
    }

    public void input(Symbol input) {
        inputs.add(input);
    }

    /** The further symbols of the formulas. */
    public List<Symbol> symbols() {
        return List.copyOf(symbols.values());
    }

    /** Says what a symbol means. Saying so again changes nothing. */
    public Trace define(String tex, String meaning) {
        symbols.putIfAbsent(tex, Symbol.of(tex, meaning));
        return this;
    }

    /** What the working goes by, such as "the balance equations", where that says more than the method's id. */
    public Optional<String> approach() {
        return approach;
    }

    public Trace goesBy(String words) {
        approach = Optional.of(words);
        return this;
    }

    /** Puts the steps that some work tells before those that are there. */
    public void atTheStart(Runnable telling) {
        int earlier = steps.size();
        telling.run();
        Collections.rotate(steps, -earlier);
    }

    /** Forgets a computation that is about to be repeated more precisely. */
    public void restart() {
        steps.clear();
        cells = 0;
    }

    /** Begins a step, with what it does in words and its general formula in TeX. */
    public Draft step(String text, String formula) {
        return new Draft(text, formula);
    }

    /** A step that is being written; {@link #done} adds it. */
    public final class Draft {
        private final String text;
        private final String formula;
        private final StringBuilder worked = new StringBuilder();
        private final List<Double> numbers = new ArrayList<>();
        private final Map<SheetCell, Double> written = new LinkedHashMap<>();
        private final List<SheetCell> read = new ArrayList<>();
        private final Map<String, Double> angles = new LinkedHashMap<>();

        /** The terms of the sum that is being appended; 0 outside a sum. */
        private int terms;

        private Draft(String text, String formula) {
            this.text = text;
            this.formula = formula;
        }

        /** Appends TeX to the worked formula, with a value for each {@code #} in it. */
        public Draft then(String tex, double... values) {
            worked.append(tex);
            Arrays.stream(values).map(this::requireFinite).forEach(numbers::add);
            terms = 0;
            return this;
        }

        /** Appends a term of a sum. After the first few terms come dots, and the rest are left out. */
        public Draft plus(String tex, double... values) {
            int earlierTerms = terms;
            if (earlierTerms < MOST_TERMS) {
                then(earlierTerms == 0 ? tex : " + " + tex, values);
            } else if (earlierTerms == MOST_TERMS) {
                then(" + \\cdots");
            }
            terms = earlierTerms + 1;
            return this;
        }

        /** Ends a sum that goes on for ever with dots, unless it has them. */
        public Draft andSoOn() {
            return terms > MOST_TERMS ? this : then(" + \\cdots");
        }

        public Draft reads(SheetCell place) {
            read.add(place);
            return this;
        }

        public Draft writes(SheetCell place, double value) {
            written.put(place, requireFinite(value));
            if (++cells > MOST_CELLS) {
                throw new TooLong();
            }
            return this;
        }

        /** Places the step at an angle on one circle of a contour. */
        public Draft at(String circle, double angle) {
            angles.put(circle, angle);
            return this;
        }

        /** Ends the worked formula with its result, which fills a cell. */
        public void gives(SheetCell place, double value) {
            then(" = #", value).writes(place, value).done();
        }

        public void done() {
            if (steps.size() == MOST_STEPS) {
                throw new TooLong();
            }
            steps.add(new Step(
                    text,
                    formula,
                    worked.toString(),
                    List.copyOf(numbers),
                    Collections.unmodifiableMap(written),
                    List.copyOf(read),
                    Collections.unmodifiableMap(angles)));
        }

        private double requireFinite(double value) {
            if (!Double.isFinite(value)) {
                throw new TooLong();
            }
            return value;
        }
    }
}
