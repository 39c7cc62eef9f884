package org.qanvas.app.inspector;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.document.TypedRates;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.inspector.RatesViewModel.Notation;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Java2dSurface;
import org.qanvas.edit.Target;
import org.qanvas.model.Rates;
import org.qanvas.model.Station;

/** A load-dependent station's rates, as a table or a formula, with a preview. */
final class RatesForm {
    /** A longer table is typed as a list in one field. */
    private static final int MOST_RATE_FIELDS = 12;

    private final Form form;
    private final Station station;
    private final RatesViewModel viewModel;

    RatesForm(Form form, Station station) {
        this.form = form;
        this.station = station;
        viewModel = new RatesViewModel(form.workspace.document(), station);
    }

    void fill() {
        form.heading(GlossaryTerm.RATES);
        form.add(Controls.row(notations(), Controls.spacer(), Controls.menu("Presets", Feather.LIST, this::presets)));
        if (!(station.rates() instanceof Rates.Table table)) {
            fillText("Rate formula", viewModel::typeFormula, "The speed with n jobs present, such as min(n, 4).");
        } else if (table.values().size() > MOST_RATE_FIELDS) {
            fillText("Rates", viewModel::typeList, "For n = 1, 2, … jobs; the last value holds from there on.");
        } else {
            fillTable(table.values().size());
        }
        form.add(preview());
    }

    private SegmentedButton notations() {
        ObjectProperty<Notation> chosen = new SimpleObjectProperty<>(viewModel.notation());
        chosen.addListener((property, old, notation) -> viewModel.convertTo(notation));
        return Controls.segments(chosen, List.of(Notation.values()), Notation::text);
    }

    private List<MenuItem> presets() {
        return RatesViewModel.PRESETS.stream()
                .map(preset -> Controls.item(preset.title(), () -> viewModel.apply(preset)))
                .toList();
    }

    private void fillText(String name, Consumer<String> commit, String note) {
        form.add(form.text(
                name, model -> model.station(station.name()).map(Station::rates).map(TypedRates::format), commit));
        form.note(note);
    }

    private void fillTable(int size) {
        for (int n = 1; n <= size; n++) {
            int index = n - 1;
            Button remove = Controls.icon(Feather.X, "Remove rate " + n, () -> viewModel.removeRate(index));
            remove.setDisable(size == 1);
            form.row(
                    n == size ? "n ≥ " + n : "n = " + n,
                    form.number("Rate " + n, Target.of(Target.Kind.RATE, station.name(), Integer.toString(n))),
                    remove);
        }
        form.add(Controls.link("Add a rate", Feather.PLUS, viewModel::addRate));
    }

    private Java2dSurface preview() {
        Java2dSurface preview = Controls.named(Controls.styled(new Java2dSurface(), "preview"), "Preview of the rates");
        form.follow(model -> {
            double[] rates = viewModel.preview();
            preview.setPainter(graphics -> RatesPreview.paint(
                    new Pen(graphics, form.workspace.theme().get()), rates, preview.getWidth(), preview.getHeight()));
        });
        return preview;
    }
}
