package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.app.document.Document;
import org.qanvas.app.report.GlossaryTerm;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;
import org.qanvas.edit.Renames;
import org.qanvas.edit.Target;
import org.qanvas.edit.TimeScale;
import org.qanvas.expression.Expression;
import org.qanvas.model.Element;
import org.qanvas.model.Model;
import org.qanvas.model.Quantity;
import org.qanvas.network.Groups;
import org.qanvas.util.Maps;
import org.qanvas.util.Numbers;
import org.qanvas.util.TimeUnits;

/** The fields of the model as a whole: its text, parameters and measures. */
record ModelForm(Form form) {
    private static final int DESCRIPTION_ROWS = 7;

    void fill() {
        Document document = form.workspace.document();
        form.title(
                "Model",
                new FontIcon(Feather.FILE_TEXT),
                element -> element.type() != Element.Type.STATION && element.type() != Element.Type.CHAIN);
        form.row(
                "Name",
                form.text(
                        "Model name",
                        model -> Optional.of(model.name()),
                        text -> document.edit(
                                "Rename the model",
                                model -> model.withText(text.strip(), model.description(), model.timeUnit()))));
        fillTimeUnit();
        fillDescription();
        boolean hasGroups = !Groups.of(document.model()).isEmpty();
        if (hasGroups) {
            new ConditionForm(form).fill();
        }
        new RegionForm(form).fillList();
        fillParameters();
        fillMeasures();
        if (!hasGroups) {
            new ConditionForm(form).fill();
        }
    }

    private void fillParameters() {
        form.heading("Parameters", GlossaryTerm.PARAMETER);
        List<String> parameters =
                form.capped(form.workspace.model().parameters().keySet());
        for (int i = 0; i < parameters.size(); i++) {
            fillParameter(i + 1, parameters.get(i));
        }
        form.add(addButton("Add a parameter", ModelForm::withNewParameter));
    }

    private void fillParameter(int number, String name) {
        form.add(Controls.row(
                Controls.sharing(form.name("Name of parameter " + number, new Element(Element.Type.PARAMETER, name))),
                Controls.label("="),
                Controls.sharing(form.number("Value of parameter " + number, Target.of(Target.Kind.PARAMETER, name))),
                removeButton(name, model -> model.withParameters(Maps.without(model.parameters(), name)))));
    }

    private static Model withNewParameter(Model model) {
        String name = Renames.free(model, Element.Type.PARAMETER, "p");
        return model.withParameters(Maps.with(model.parameters(), name, Quantity.of(1)));
    }

    /** A new unit takes effect only once the user has said whether the numbers are to follow. */
    private void fillTimeUnit() {
        InlineQuestion question = new InlineQuestion();
        CommittingField unit = new CommittingField("Time unit", text -> changeTimeUnit(text.strip(), question));
        form.following(unit, model -> Optional.of(model.timeUnit()).filter(any -> !question.isVisible()));
        unit.setPromptText("ms, s, min, h, d …");
        form.row("Time unit", unit);
        form.add(question);
    }

    private void changeTimeUnit(String unit, InlineQuestion question) {
        Document document = form.workspace.document();
        String old = document.model().timeUnit();
        Runnable relabel = () -> document.edit("Change the time unit", model -> TimeScale.relabelled(model, unit));
        question.dismiss();
        if (!TimeScale.isConvertible(document.model(), unit)) {
            relabel.run();
            return;
        }
        question.ask(
                "Convert the times and rates, so that 1\u00a0" + old + " becomes "
                        + Numbers.brief(TimeUnits.ratio(old, unit).orElseThrow()) + "\u00a0" + unit
                        + "? Until you choose, the unit is still " + old + ".",
                new InlineQuestion.Answer(
                        "Convert",
                        () -> document.edit("Convert to " + unit, model -> TimeScale.converted(model, unit))),
                new InlineQuestion.Answer("Keep the numbers", relabel),
                new InlineQuestion.Answer("Cancel", form::update));
    }

    /** The description reads as text, and turns into a field when asked to. */
    private void fillDescription() {
        Document document = form.workspace.document();
        TextArea area = Controls.named(new TextArea(), "Description");
        area.setWrapText(true);
        area.setPrefRowCount(DESCRIPTION_ROWS);
        Controls.setPresent(area, false);

        area.focusedProperty().addListener((property, old, focused) -> {
            if (!focused && area.isVisible()) {
                Controls.setPresent(area, false);
                document.edit("Describe", model -> model.withText(model.name(), area.getText(), model.timeUnit()));
                form.update();
            }
        });
        form.note(model -> area.isVisible() ? "" : model.description());
        form.add(area, Controls.link("Edit the description", Feather.EDIT_2, () -> {
            area.setText(document.model().description());
            Controls.setPresent(area, true);
            form.update();
            area.requestFocus();
        }));
    }

    private void fillMeasures() {
        form.heading("Measures", GlossaryTerm.MEASURE);
        List<String> measures = form.capped(form.workspace.model().measures().keySet());
        for (int i = 0; i < measures.size(); i++) {
            fillMeasure(i + 1, measures.get(i));
        }
        if (measures.isEmpty()) {
            form.note(GlossaryTerm.MEASURE.meaning());
        }
        form.add(addButton("Add a measure", ModelForm::withNewMeasure));
    }

    private void fillMeasure(int number, String name) {
        Document document = form.workspace.document();
        Label value = Controls.label("", "derived");
        form.follow(model -> value.setText("= " + valueOfMeasure(name)));
        form.add(Controls.row(
                Controls.sharing(form.name("Name of measure " + number, new Element(Element.Type.MEASURE, name))),
                Controls.sharing(value),
                removeButton(name, model -> model.withMeasures(Maps.without(model.measures(), name)))));
        FormulaField formula = new FormulaField(
                "Formula of measure " + number,
                document,
                text -> document.edit("Change " + name, model -> withMeasure(model, name, text.strip())));
        form.add(
                form.following(
                        formula, model -> Optional.ofNullable(model.measures().get(name))),
                formula.fault());
    }

    private String valueOfMeasure(String name) {
        return form.workspace
                .results()
                .current()
                .map(shared -> shared.solution().measures().get(name))
                .map(Numbers::probability)
                .orElse("…");
    }

    /** A new measure asks whether the first station is busy, which solves at once and shows how a formula is written. */
    private static Model withNewMeasure(Model model) {
        String formula = model.stations().stream()
                .findFirst()
                .map(station -> "n(" + Expression.quote(station.name()) + ") >= 1")
                .orElse("1");
        return withMeasure(model, Renames.free(model, Element.Type.MEASURE, "measure"), formula);
    }

    private static Model withMeasure(Model model, String name, String formula) {
        return model.withMeasures(Maps.with(model.measures(), name, formula));
    }

    private Button addButton(String text, UnaryOperator<Model> change) {
        return Controls.link(text, Feather.PLUS, () -> form.workspace.document().edit(text, change));
    }

    private Button removeButton(String name, UnaryOperator<Model> change) {
        String action = "Remove " + name;
        return Controls.icon(Feather.X, action, () -> form.workspace.document().edit(action, change));
    }
}
