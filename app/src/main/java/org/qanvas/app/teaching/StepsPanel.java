package org.qanvas.app.teaching;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.analysis.Explanation;
import org.qanvas.app.drawing.CirclePictures;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.report.ExplanationDocument;
import org.qanvas.app.report.FormattedExplanation;
import org.qanvas.app.report.Table;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.DropDown;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.Panel;
import org.qanvas.app.ui.PictureView;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.solution.SolveOptions;
import org.qanvas.trace.Step;
import org.qanvas.util.AtomicFiles;

/** The tab that walks through a solver's working on the open model. */
public final class StepsPanel extends Panel {
    private final DropDown solver = new DropDown("Solver to follow", name -> restart());
    private final BooleanProperty fractions = new SimpleBooleanProperty();
    private final Slider position = Controls.named(Controls.styled(new Slider(), "small"), "Step");
    private final Label counter = Controls.label("", "text-muted");
    private final Button play = Controls.icon(Feather.PLAY, "Play or pause", this::playOrPause);
    private final Timeline player = new Timeline(new KeyFrame(javafx.util.Duration.seconds(1.1), event -> move(1)));
    private final Label sheetTitle = Controls.label("", "sheet-title");
    private final SheetView sheet;
    private final Label sentence = Controls.paragraph("");
    private final FormulaView formula = new FormulaView();
    private final FormulaView worked = new FormulaView();
    private final PictureView circles = Controls.styled(new PictureView("The nodes on their circles"), "circles");
    private final HBox content;
    private final Job job = job("Tracing the solver");
    private Optional<Explanation> explanation = Optional.empty();

    public StepsPanel(Workspace workspace) {
        super(workspace, "Steps");
        sheet = Controls.growing(new SheetView(workspace));
        sheet.setMinHeight(0);
        content = new HBox(
                Controls.sharing(new VBox(sheetTitle, sheet)),
                Controls.sharing(
                        Controls.scrolling(Controls.styled(new VBox(sentence, formula, worked, circles), "step"))));
        content.setMinHeight(0);
        solver.offer(Explanation.solvers());
        position.setBlockIncrement(1);
        position.valueProperty().addListener((property, old, value) -> showStep());
        player.setCycleCount(Animation.INDEFINITE);
        player.statusProperty()
                .addListener((property, old, status) -> play.setGraphic(
                        new FontIcon(status == Animation.Status.RUNNING ? Feather.PAUSE : Feather.PLAY)));
        setControls(
                solver,
                new HBox(
                        Controls.icon(Feather.CHEVRON_LEFT, "Previous step", () -> move(-1)),
                        play,
                        Controls.icon(Feather.CHEVRON_RIGHT, "Next step", () -> move(1))),
                position,
                counter,
                Controls.check("Fractions", fractions));
        Exports exports = new Exports(workspace);
        setExports(() -> working().stream()
                .flatMap(own -> Stream.of(
                        export(exports, "Markdown", "md", title -> ExplanationDocument.markdown(title, own)),
                        export(exports, "LaTeX", "tex", title -> ExplanationDocument.latex(title, own)),
                        export(exports, "CSV", "csv", title -> own.cells().csv())))
                .toList());
        Refresher.keep(this::showStep, fractions, workspace.theme());
        workspace.document().openings().addListener((property, old, count) -> restart());
        workspace
                .solving()
                .options()
                .addListener((property, old, options) -> solver.offer(
                        Explanation.solvers(),
                        Explanation.solvers().contains(options.solver()) ? options.solver() : solver.chosen()));
        shown().addListener((property, old, visible) -> player.stop());
    }

    private MenuItem export(Exports exports, String format, String extension, UnaryOperator<String> text) {
        String title = workspace.model().name();
        return Controls.item(
                "Save as " + format + "…",
                () -> exports.save("steps", extension, file -> AtomicFiles.write(file, text.apply(title))));
    }

    private void restart() {
        position.setValue(0);
        requestRefresh();
    }

    @Override
    protected void refresh() {
        player.stop();
        SolveOptions options = workspace.options().withSolver(solver.chosen());
        explanation = Optional.empty();
        counter.setText("");
        currentAnswer()
                .ifPresent(answer ->
                        compute(job, attempt -> Explanation.of(answer.network(), attempt.run(options)), found -> {
                            if (found.steps().isEmpty()) {
                                say("With no jobs, there is nothing to work out.");
                                return;
                            }
                            explanation = Optional.of(found);
                            position.setMax(found.steps().size() - 1);
                            display(content);
                            setCaption(String.join(" ", found.remarks()));
                            showStep();
                        }));
    }

    private Optional<FormattedExplanation> working() {
        return explanation.map(own -> new FormattedExplanation(own, fractions.get()));
    }

    private void move(int by) {
        position.setValue(Math.rint(position.getValue()) + by);
        if (position.getValue() == position.getMax()) {
            player.stop();
        }
    }

    private void playOrPause() {
        if (player.getStatus() == Animation.Status.RUNNING) {
            player.stop();
        } else {
            position.setValue(position.getValue() == position.getMax() ? 0 : position.getValue());
            player.play();
        }
    }

    private void showStep() {
        working().ifPresent(working -> {
            int index = (int) Math.min(working.steps().size() - 1, Math.rint(position.getValue()));
            Step step = working.steps().get(index);
            Theme theme = workspace.theme().get();
            // A result is best seen beside the cells that it came from.
            String title = step.read().stream()
                    .filter(place ->
                            step.written().keySet().iterator().next().sheet().equals("Results"))
                    .findFirst()
                    .orElse(step.written().keySet().iterator().next())
                    .sheet();
            IntFunction<Table> after = done -> working.sheets(done).stream()
                    .filter(table -> table.title().equals(title))
                    .findFirst()
                    .orElseThrow();
            counter.setText((index + 1) + " of " + working.steps().size());
            sheetTitle.setText(title);
            sheet.show(after.apply(index + 1), after.apply(working.steps().size()), step);
            sentence.setText(step.text());
            formula.show(step.formula(), 15 * theme.textScale());
            worked.show(working.worked(step), 15 * theme.textScale());
            Controls.setPresent(
                    circles,
                    working.steps().stream().anyMatch(own -> !own.angles().isEmpty()));
            circles.show(CirclePictures.steps(working.steps(), index, theme));
        });
    }
}
