package org.qanvas.app.whatif;

import java.util.Arrays;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Controls;

/** A goal seek as one sentence to fill in, beside its answer. */
final class GoalView extends BorderPane {
    private static final double BUTTON_GAP = 8;

    GoalView(GoalViewModel viewModel) {
        setMinSize(0, 0);
        setLeft(Controls.styled(Controls.scrolling(question(viewModel)), "question-pane"));
        setCenter(answer(viewModel));
    }

    private static Node question(GoalViewModel viewModel) {
        CommittingField limit = CommittingField.of("Goal", viewModel.limit());
        limit.promptTextProperty().bind(viewModel.example());
        HBox range = Controls.row(
                Controls.label("from", "question-label"),
                Controls.sharing(CommittingField.of("Search from", viewModel.from())),
                Controls.label("to", "word"),
                Controls.sharing(CommittingField.of("Search to", viewModel.to())));
        VBox rows = new VBox(
                row("Find", new ChoiceList<>("Most or fewest", viewModel.extreme())),
                row("", new ChoiceList<>("Number to seek", viewModel.target())),
                row("with", new ChoiceList<>("Result to meet", viewModel.metric())),
                MetricNumberRow.of(viewModel.number()),
                row("", new ChoiceList<>("At most or at least", viewModel.relation()), limit),
                range);
        return Controls.styled(rows, "question", "goal");
    }

    private static HBox row(String label, Region... controls) {
        HBox row = Controls.row(Controls.label(label, "question-label"));
        Arrays.stream(controls).map(Controls::sharing).forEach(row.getChildren()::add);
        return row;
    }

    private static Node answer(GoalViewModel viewModel) {
        Label headline = Controls.paragraph("", "figure-value");
        Label detail = Controls.paragraph("", "placeholder");
        Button apply = Controls.button("Apply", viewModel::apply, "accent");
        HBox actions = new HBox(BUTTON_GAP, apply, Controls.button("Plot it", viewModel::plot));
        actions.setAlignment(Pos.CENTER);
        VBox box = Controls.styled(new VBox(headline, detail, actions), "placeholder-box", "panel-content");
        Controls.follow(viewModel.stale(), stale -> Controls.setState(box, "stale", stale));
        Controls.follow(viewModel.answer(), answer -> {
            Controls.showIfAny(headline, answer.headline());
            detail.setText((answer.detail() + "\n" + answer.context()).strip());
            Controls.setPresent(actions, answer.search().isPresent());
            Controls.setPresent(apply, answer.isMet());
        });
        return box;
    }
}
