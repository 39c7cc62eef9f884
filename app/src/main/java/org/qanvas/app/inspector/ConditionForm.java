package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.document.Document;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DropDown;
import org.qanvas.edit.UpCondition;
import org.qanvas.model.Model;
import org.qanvas.model.Station;
import org.qanvas.network.Groups;
import org.qanvas.util.Spelling;

/** The "system is up" condition: built from clauses over the groups, or typed. Each way shows in the other. */
record ConditionForm(Form form) {
    void fill() {
        Document document = form.workspace.document();
        List<String> groups =
                Groups.of(document.model()).stream().map(Station::name).toList();
        form.heading("The system is up when");
        Optional<UpCondition> built = built(document.model());
        for (int i = 0; i < built.map(condition -> condition.clauses().size()).orElse(0); i++) {
            fillClause(i, built.orElseThrow().clauses().get(i), groups);
        }
        FormulaField formula = new FormulaField("The system is up when", document, this::set);
        formula.setPromptText("A condition, such as n(CPU) >= 1");
        form.add(
                form.following(
                        formula, model -> Optional.of(Groups.upCondition(model).orElse(""))),
                formula.fault());
        form.capped(Groups.leftOut(document.model())).forEach(group -> offerToRequire(form, group));
        InlineQuestion question = new InlineQuestion();
        if (groups.size() > 1) {
            form.add(
                    built.isPresent()
                            ? Controls.link(
                                    "Add a clause",
                                    Feather.PLUS,
                                    () -> change(Integer.MAX_VALUE, new UpCondition.Clause(1, groups)))
                            : Controls.link("Build it from the groups", Feather.LIST, () -> build(question)),
                    question);
        }
    }

    /** Says that a group is left out of the condition, with a button that puts it in. */
    static void offerToRequire(Form form, String group) {
        InlineQuestion offer = new InlineQuestion();
        offer.ask(
                "The condition leaves out " + group + ", so its failures never bring the system down.",
                new InlineQuestion.Answer(
                        "Add " + Spelling.excerpt(group) + " to it",
                        () -> form.workspace.editor().require(group)));
        form.add(offer);
    }

    private void build(InlineQuestion question) {
        UpCondition.meaning(form.workspace.model().systemUp())
                .ifPresentOrElse(
                        same -> set(same.toString()),
                        () -> question.ask(
                                "This formula can't be shown as clauses over the groups. Replace it with “all groups are up”?",
                                new InlineQuestion.Answer("Keep the formula", () -> {}),
                                new InlineQuestion.Answer("Replace it", () -> set(""))));
    }

    static Optional<UpCondition> built(Model model) {
        return Groups.upCondition(model).flatMap(UpCondition::parse);
    }

    private void fillClause(int index, UpCondition.Clause clause, List<String> groups) {
        List<String> counts = IntStream.rangeClosed(
                        0, Math.max(clause.needed(), clause.groups().size()))
                .mapToObj(k -> k == UpCondition.ALL ? "all of" : k == 1 ? "any of" : k + " of")
                .toList();
        DropDown needed = form.choice(
                "How many in clause " + (index + 1),
                counts,
                model -> Optional.of(counts.get(clause.needed())),
                chosen -> change(index, new UpCondition.Clause(counts.indexOf(chosen), clause.groups())));
        MenuButton members =
                Controls.named(new MenuButton(String.join(", ", clause.groups())), "Groups in clause " + (index + 1));
        members.setMnemonicParsing(false);
        for (String group : groups) {
            CheckMenuItem item = new CheckMenuItem(group);
            item.setMnemonicParsing(false);
            item.setSelected(clause.groups().contains(group));
            item.setOnAction(event -> change(
                    index,
                    new UpCondition.Clause(
                            clause.needed(),
                            groups.stream()
                                    .filter(name -> clause.groups().contains(name) != name.equals(group))
                                    .toList())));
            members.getItems().add(item);
        }
        needed.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = Controls.row(needed, Controls.sharing(members));
        if (index > 0) {
            row.getChildren().add(0, Controls.styled(Controls.label("and"), "conjunction"));
            row.getChildren()
                    .add(Controls.icon(
                            Feather.X,
                            "Remove clause " + (index + 1),
                            () -> change(index, new UpCondition.Clause(1, List.of()))));
        }
        form.add(row);
    }

    private void change(int index, UpCondition.Clause clause) {
        built(form.workspace.model())
                .ifPresent(condition -> set(condition.with(index, clause).toString()));
    }

    private void set(String formula) {
        form.workspace.document().edit("Change when the system is up", model -> model.withSystemUp(formula.strip()));
    }
}
