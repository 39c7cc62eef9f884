package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.report.Column;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.ui.Choice;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.edit.Components;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.util.Spelling;

/** The fields that several selected stations share. What is typed or chosen is set for all of them. */
record SeveralStationsForm(Form form, List<String> stations) {
    private static final String MIXED = "mixed";

    /** The title, with the stations' names. */
    void fillTitle() {
        form.title(
                stations.size() + " stations",
                new FontIcon(Feather.LAYERS),
                element -> element.type() == Element.Type.STATION && stations.contains(element.name()));
        form.note(Spelling.excerpt(String.join(", ", stations)));
    }

    void fillFields() {
        SeveralStationsViewModel fields = new SeveralStationsViewModel(stations);
        Model model = form.workspace.model();
        choice(Column.of("Kind"), fields.kind(), List.of(StationKind.values()), StationKind::text);
        fields.numbers(model).forEach(this::number);
        if (fields.rates().isShared(model)) {
            row(label(Column.of(GlossaryTerm.RATES)), fields.rates(), text(fields.rates(), any -> false));
        }
        choice(Column.of(GlossaryTerm.DISCIPLINE), fields.discipline(), List.of(QueueOrder.values()), QueueOrder::text);
        if (Components.facilities(model).size() > 1) {
            choice(Column.of(fields.facility().name()), fields.facility(), Components.facilities(model), name -> name);
        }
        List<SharedNumber> times = fields.serviceTimes(model);
        if (!times.isEmpty()) {
            form.heading(GlossaryTerm.SERVICE_TIME);
            form.capped(times).forEach(this::number);
        }
        if (fields.capacity().field().isShared(model) && new DetailsForm(form).fillDisclosure("Capacity, priorities")) {
            number(fields.capacity());
            setting(fields, Settings::whenFull);
            setting(fields, Settings::balance);
            setting(fields, Settings::priority);
        }
    }

    private <V> void setting(SeveralStationsViewModel fields, Function<String, Setting<V>> ofStation) {
        Setting<V> first = ofStation.apply(stations.get(0));
        choice(Column.of(first.name()), fields.shared(ofStation), first.values(), first::text);
    }

    private void number(SharedNumber number) {
        SharedField<String> shared = number.field();
        CommittingField field = text(shared, number::isDefault);
        form.follow(model -> {
            field.flag(number.problem(model));
            // The style of a time warns of a placeholder, which a mixed value need not be.
            field.getStyleClass().remove("time");
            if (number.isTime(model) && number.isDefault(model)) {
                field.getStyleClass().add("time");
            }
        });
        row(number.chain().map(form::chainLabel).orElseGet(() -> label(number.label())), shared, field);
    }

    private CommittingField text(SharedField<String> shared, Predicate<Model> isDefault) {
        CommittingField field =
                form.text(shared.name(), model -> Optional.empty(), typed -> shared.set(form.workspace, typed));
        form.follow(model -> {
            Optional<String> common = shared.common(model);
            field.show(
                    common.map(text -> text.isEmpty() ? DetailEdits.NO_LIMIT : text)
                            .orElse(MIXED),
                    common.map(String::isEmpty).orElse(true) || isDefault.test(model));
        });
        return field;
    }

    /** The list offers "mixed" only while the stations differ. */
    private <V> void choice(Column label, SharedField<V> shared, List<V> values, Function<V, String> text) {
        if (!form.depending(shared::isShared)) {
            return;
        }
        Choice<Optional<V>> choice = new Choice<>(
                chosen -> chosen.ifPresent(value -> form.workspace.attempt(() -> shared.set(form.workspace, value))));
        form.follow(model -> {
            Optional<V> common = shared.common(model).filter(values::contains);
            List<Optional<V>> offered = Stream.concat(
                            Stream.of(common).filter(Optional::isEmpty),
                            values.stream().map(Optional::of))
                    .toList();
            choice.offer(Choice.options(offered, value -> value.map(text).orElse(MIXED)), common);
        });
        form.row(label(label), new ChoiceList<>(shared.name(), choice));
        // A list has no width to spare for a count beside it.
        form.note(shared::exceptions);
    }

    private Label label(Column label) {
        String unit = form.workspace.model().timeUnit();
        return label.term()
                .map(term -> Form.explained(
                        label.heading().equals(term.label()) ? term.heading(unit) : label.heading(), term.help()))
                .orElseGet(() -> Controls.label(label.heading()));
    }

    /** A field that some of the stations lack says so before anything is typed. */
    private void row(Label label, SharedField<?> shared, Region control) {
        form.row(label, control);
        Model model = form.workspace.model();
        int having = shared.having(model).size();
        if (having < stations.size()) {
            Label count = Form.explained(having + " of " + stations.size(), shared.exceptions(model), "note");
            count.setMinWidth(Region.USE_PREF_SIZE);
            ((Pane) control.getParent()).getChildren().add(count);
        }
    }
}
