package org.qanvas.app.inspector;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.document.Editor;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Router;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Java2dSurface;
import org.qanvas.edit.Target;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.ModelException;
import org.qanvas.model.Quantity;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;
import org.qanvas.network.Parameters;
import org.qanvas.network.RateCurve;
import org.qanvas.util.Numbers;

/** A load-dependent station's rates, as a table or a formula, with a preview. */
record RatesForm(Form form, Station station) {
    private static final int LONGEST_TABLE = 12;

    void fill() {
        String name = station.name();
        form.heading(GlossaryTerm.RATES.label());
        Java2dSurface preview = Controls.named(Controls.styled(new Java2dSurface(), "preview"), "Preview of the rates");
        form.follow(model -> {
            double[] rates = model.station(name).map(own -> sample(model, own)).orElse(new double[0]);
            preview.setPainter(graphics -> paint(
                    new Pen(graphics, form.workspace.theme().get()), rates, preview.getWidth(), preview.getHeight()));
        });
        StringProperty kind = new SimpleStringProperty(station.rates() instanceof Rates.Table ? "Table" : "Formula");
        kind.addListener((property, old, chosen) -> set(chosen.equals("Table") ? asTable() : asFormula()));
        form.add(Controls.row(
                Controls.segments(kind, "Table", "Formula"),
                Controls.spacer(),
                Controls.menu("Presets", Feather.LIST, this::presets)));
        if (station.rates() instanceof Rates.Table table && table.values().size() <= LONGEST_TABLE) {
            fillTable(table.values().size());
        } else {
            boolean list = station.rates() instanceof Rates.Table;
            form.add(form.text(
                    list ? "Rates" : "Rate formula",
                    model -> model.station(name).map(Station::rates).map(Editor::text),
                    typed -> set(
                            list
                                    ? Editor.rates(typed)
                                    : new Rates.Formula(Editor.quantity(typed).text()))));
            form.note(
                    list
                            ? "For n = 1, 2, … jobs; the last value holds from there on."
                            : "The speed with n jobs present, such as min(n, 4).");
        }
        form.add(preview);
    }

    private void fillTable(int size) {
        for (int n = 1; n <= size; n++) {
            int index = n - 1;
            Button remove =
                    Controls.icon(Feather.X, "Remove rate " + n, () -> changeTable(values -> values.remove(index)));
            remove.setDisable(size == 1);

            form.row(
                    n == size ? "n ≥ " + n : "n = " + n,
                    form.number("Rate " + n, Target.of(Target.Kind.RATE, station.name(), Integer.toString(n))),
                    remove);
        }
        form.add(Controls.link(
                "Add a rate", Feather.PLUS, () -> changeTable(values -> values.add(values.get(values.size() - 1)))));
    }

    private List<MenuItem> presets() {
        return List.of(
                preset("4 servers", "min(n, 4)"),
                preset("A balanced subnetwork of 3 queues", "n / (n + 3 - 1)"),
                preset("Amdahl's law, 10 % serial", "n / (1 + 0.1 * (n - 1))"),
                preset("Thrashing", "n / (1 + 0.05 * (n - 1) + 0.02 * n * (n - 1))"));
    }

    private MenuItem preset(String title, String formula) {
        return Controls.item(title, () -> set(new Rates.Formula(formula)));
    }

    private void changeTable(Consumer<List<Quantity>> change) {
        if (current().rates() instanceof Rates.Table table) {
            List<Quantity> values = new ArrayList<>(table.values());
            change.accept(values);
            set(new Rates.Table(values));
        }
    }

    private Station current() {
        return form.workspace.model().station(station.name()).orElse(station);
    }

    private void set(Rates rates) {
        form.workspace.editor().changeStation("Change rates", station.name(), old -> old.withRates(rates));
    }

    private Rates asTable() {
        double[] values = Arrays.stream(
                        values(form.workspace.model(), current(), (int) Math.min(1000, jobs(form.workspace.model()))))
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
    private double jobs(Model model) {
        double jobs = 0;
        for (Chain chain : model.chains()) {
            try {
                jobs += !chain.service().containsKey(station.name())
                        ? 0
                        : chain.isOpen()
                                ? 20
                                : Target.of(Target.Kind.POPULATION, chain.name())
                                        .value(model);
            } catch (ModelException unfinished) {
                jobs += 10;
            }
        }
        return Math.max(1, jobs);
    }

    private double[] sample(Model model, Station own) {
        return values(
                model,
                own,
                own.rates() instanceof Rates.Table table
                        ? Math.min(200, table.values().size() + 2)
                        : (int) Math.max(6, Math.min(200, jobs(model))));
    }

    private static double[] values(Model model, Station own, int count) {
        try {
            Parameters parameters = new Parameters(model);
            IntToDoubleFunction rate = own.rates() instanceof Rates.Formula formula
                    ? parameters.rateFormula(formula.text(), Element.MODEL)
                    : own.rates() instanceof Rates.Table table
                                    && !table.values().isEmpty()
                            ? n -> parameters.value(
                                    table.values()
                                            .get(Math.min(n, table.values().size()) - 1),
                                    Element.MODEL,
                                    "")
                            : n -> Double.NaN;
            return IntStream.rangeClosed(1, count)
                    .mapToDouble(rate)
                    .takeWhile(Double::isFinite)
                    .toArray();
        } catch (ModelException unfinished) {
            return new double[0];
        }
    }

    private static void paint(Pen pen, double[] rates, double width, double height) {
        double peak = Arrays.stream(rates).max().orElse(0);
        if (rates.length < 2 || peak <= 0) {
            return;
        }
        double left = 38;
        double bottom = height - 18;
        pen.stroke(
                new Line2D.Double(left, bottom, width - 8, bottom), pen.theme().border(), 1);
        pen.stroke(new Line2D.Double(left, 8, width - 8, 8), pen.theme().grid(), 1);
        pen.text(Numbers.rounded(peak, 2), Router.LABEL, pen.theme().muted(), left - 6, 8, Pen.RIGHT);
        pen.text("0", Router.LABEL, pen.theme().muted(), left - 6, bottom, Pen.RIGHT);
        pen.text("n = 1", Router.LABEL, pen.theme().muted(), left, height - 7, Pen.LEFT);
        pen.text(Integer.toString(rates.length), Router.LABEL, pen.theme().muted(), width - 8, height - 7, Pen.RIGHT);
        Path2D line = new Path2D.Double();
        for (int i = 0; i < rates.length; i++) {
            double x = left + (width - 8 - left) * i / (rates.length - 1);
            double y = bottom - (bottom - 8) * Math.max(0, rates[i]) / peak;
            if (i == 0) {
                line.moveTo(x, y);
            } else {
                line.lineTo(x, y);
            }
            if (rates.length <= 20) {
                pen.fill(Pen.circle(x, y, 2.8), pen.theme().accent());
            }
        }
        pen.stroke(line, pen.theme().accent(), 2);
    }
}
