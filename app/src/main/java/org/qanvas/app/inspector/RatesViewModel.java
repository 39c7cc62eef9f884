package org.qanvas.app.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.TypedRates;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;
import org.qanvas.network.Parameters;
import org.qanvas.network.RateCurve;
import org.qanvas.util.Numbers;

/** Edits a load-dependent station's rates, converts them between a table and a formula, and samples them. It touches no control. */
record RatesViewModel(Document document, Station station) {
    static final List<Preset> PRESETS = List.of(
            new Preset("4 servers", "min(n, 4)"),
            new Preset("A balanced subnetwork of 3 queues", "n / (n + 3 - 1)"),
            new Preset("Amdahl's law, 10 % serial", "n / (1 + 0.1 * (n - 1))"),
            new Preset("Thrashing", "n / (1 + 0.05 * (n - 1) + 0.02 * n * (n - 1))"));

    private static final int LONGEST_CONVERTED_TABLE = 1000;
    private static final int FEWEST_PREVIEWED = 6;
    private static final int MOST_PREVIEWED = 200;

    /** The preview of a table goes on for this many jobs, to show that the last rate holds. */
    private static final int PREVIEWED_PAST_TABLE = 2;

    /** An open chain has no population, so it counts as this many jobs. */
    private static final int JOBS_OF_OPEN_CHAIN = 20;

    private static final int JOBS_OF_UNFINISHED_CHAIN = 10;

    /** How rates are written. */
    enum Notation {
        TABLE("Table"),
        FORMULA("Formula");

        private final String text;

        Notation(String text) {
            this.text = text;
        }

        String text() {
            return text;
        }
    }

    record Preset(String title, String formula) {}

    Notation notation() {
        return current().rates() instanceof Rates.Table ? Notation.TABLE : Notation.FORMULA;
    }

    /** Writes the same rates in the other way, unless they are written so already. */
    void convertTo(Notation wanted) {
        if (wanted != notation()) {
            set(wanted == Notation.TABLE ? asTable() : asFormula());
        }
    }

    void apply(Preset preset) {
        set(new Rates.Formula(preset.formula()));
    }

    void typeList(String typed) {
        set(TypedRates.parse(typed));
    }

    void typeFormula(String typed) {
        set(new Rates.Formula(Editor.quantity(typed).text()));
    }

    /** Repeats the last rate, which changes no result until it is edited. */
    void addRate() {
        changeTable(values -> values.add(values.get(values.size() - 1)));
    }

    void removeRate(int index) {
        changeTable(values -> values.remove(index));
    }

    /** The rates for 1, 2, … jobs, as far as they are worth showing and have a value. */
    double[] preview() {
        return document.model()
                .station(station.name())
                .map(own -> values(own, previewLength(own)))
                .orElse(new double[0]);
    }

    private int previewLength(Station own) {
        if (own.rates() instanceof Rates.Table table) {
            return Math.min(MOST_PREVIEWED, table.values().size() + PREVIEWED_PAST_TABLE);
        }
        return (int) Math.max(FEWEST_PREVIEWED, Math.min(MOST_PREVIEWED, mostJobs()));
    }

    private void changeTable(Consumer<List<Quantity>> change) {
        if (current().rates() instanceof Rates.Table table) {
            List<Quantity> values = new ArrayList<>(table.values());
            change.accept(values);
            set(new Rates.Table(values));
        }
    }

    private Station current() {
        return document.model().station(station.name()).orElse(station);
    }

    private void set(Rates rates) {
        new Editor(document).changeStation("Change rates", station.name(), old -> old.withRates(rates));
    }

    /** The table ends where the rates level off, or before the first that is not positive. */
    private Rates asTable() {
        int length = (int) Math.min(LONGEST_CONVERTED_TABLE, mostJobs());
        double[] values = Arrays.stream(values(current(), length))
                .takeWhile(rate -> rate > 0)
                .toArray();
        RateCurve curve = values.length == 0 ? RateCurve.SINGLE : RateCurve.of(values);
        return new Rates.Table(IntStream.rangeClosed(1, curve.level())
                .mapToObj(n -> Quantity.of(Numbers.tidy(curve.at(n))))
                .toList());
    }

    private Rates asFormula() {
        List<Quantity> values = current().rates() instanceof Rates.Table table
                        && !table.values().isEmpty()
                ? table.values()
                : List.of(Quantity.of(1));
        String formula = values.get(values.size() - 1).text();
        for (int n = values.size() - 1; n >= 1; n--) {
            formula = "if(n <= " + n + ", " + values.get(n - 1) + ", " + formula + ")";
        }
        return new Rates.Formula(formula);
    }

    /** How many jobs the station can hold, as far as an unfinished model tells. */
    private double mostJobs() {
        double jobs = 0;
        for (Chain chain : document.model().chains()) {
            if (chain.service().containsKey(station.name())) {
                jobs += jobsOf(chain);
            }
        }
        return Math.max(1, jobs);
    }

    private double jobsOf(Chain chain) {
        if (chain.isOpen()) {
            return JOBS_OF_OPEN_CHAIN;
        }
        try {
            return Target.of(Target.Kind.POPULATION, chain.name()).value(document.model());
        } catch (ModelException unfinished) {
            return JOBS_OF_UNFINISHED_CHAIN;
        }
    }

    private double[] values(Station own, int count) {
        try {
            return IntStream.rangeClosed(1, count)
                    .mapToDouble(rateByJobs(own))
                    .takeWhile(Double::isFinite)
                    .toArray();
        } catch (ModelException unfinished) {
            return new double[0];
        }
    }

    private IntToDoubleFunction rateByJobs(Station own) {
        Parameters parameters = new Parameters(document.model());
        if (own.rates() instanceof Rates.Formula formula) {
            return parameters.rateFormula(formula.text(), Element.MODEL);
        }
        if (own.rates() instanceof Rates.Table table && !table.values().isEmpty()) {
            List<Quantity> values = table.values();
            return n -> parameters.value(values.get(Math.min(n, values.size()) - 1), Element.MODEL, "");
        }
        return n -> Double.NaN;
    }
}
