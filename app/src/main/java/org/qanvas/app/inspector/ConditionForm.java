package org.qanvas.app.inspector;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.qanvas.app.document.Document;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.Controls;
import org.qanvas.edit.UpCondition;
import org.qanvas.network.Groups;
import org.qanvas.util.Spelling;

/** The "system is up" condition: built from clauses over the groups, or typed. Each way shows in the other. */
final class ConditionForm {
    private final Form form;
    private final ConditionViewModel viewModel;

    ConditionForm(Form form) {
        this.form = form;
        viewModel = new ConditionViewModel(form.workspace.document());
    }

    void fill() {
        Document document = form.workspace.document();
        form.heading("The system is up when");
        Optional<UpCondition> condition = ConditionViewModel.asClauses(document.model());
        List<UpCondition.Clause> clauses = condition.map(UpCondition::clauses).orElse(List.of());
        for (int i = 0; i < clauses.size(); i++) {
            fillClause(i, clauses.get(i));
        }
        FormulaField formula = new FormulaField("The system is up when", document, viewModel::setFormula);
        formula.setPromptText("A condition, such as n(CPU) >= 1");
        form.add(
                form.following(
                        formula, model -> Optional.of(Groups.upCondition(model).orElse(""))),
                formula.fault());
        form.capped(Groups.leftOut(document.model())).forEach(group -> offerToRequire(form, group));
        if (viewModel.groups().size() > 1) {
            InlineQuestion question = new InlineQuestion();
            Button next = condition.isPresent()
                    ? Controls.link("Add a clause", Feather.PLUS, viewModel::addClause)
                    : Controls.link("Build it from the groups", Feather.LIST, () -> buildFromGroups(question));
            form.add(next, question);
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

    private void buildFromGroups(InlineQuestion question) {
        if (!viewModel.rewriteAsClauses()) {
            question.ask(
                    "This formula can't be shown as clauses over the groups. Replace it with “all groups are up”?",
                    new InlineQuestion.Answer("Keep the formula", () -> {}),
                    new InlineQuestion.Answer("Replace it", viewModel::requireAllGroups));
        }
    }

    private void fillClause(int index, UpCondition.Clause clause) {
        ChoiceList<?> needed = form.choice(
                "How many in clause " + (index + 1),
                ConditionViewModel.counts(clause),
                ConditionViewModel::countInWords,
                model -> Optional.of(clause.needed()),
                count -> viewModel.setNeeded(index, clause, count));
        needed.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = Controls.row(needed, Controls.sharing(members(index, clause)));
        if (index > 0) {
            row.getChildren().add(0, Controls.label("and", "conjunction"));
            row.getChildren()
                    .add(Controls.icon(Feather.X, "Remove clause " + (index + 1), () -> viewModel.removeClause(index)));
        }
        form.add(row);
    }

    private MenuButton members(int index, UpCondition.Clause clause) {
        MenuButton members =
                Controls.named(new MenuButton(String.join(", ", clause.groups())), "Groups in clause " + (index + 1));
        members.setMnemonicParsing(false);
        for (String group : viewModel.groups()) {
            CheckMenuItem item = new CheckMenuItem(group);
            item.setMnemonicParsing(false);
            item.setSelected(clause.groups().contains(group));
            item.setOnAction(event -> viewModel.toggle(index, clause, group));
            members.getItems().add(item);
        }
        return members;
    }
}
