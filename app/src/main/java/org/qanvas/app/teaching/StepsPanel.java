package org.qanvas.app.teaching;

import java.util.List;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.qanvas.analysis.Explanation;
import org.qanvas.app.report.ExplanationDocument;
import org.qanvas.app.report.FormattedExplanation;
import org.qanvas.app.ui.BoundPanel;
import org.qanvas.app.ui.ChoiceList;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Exports;
import org.qanvas.app.ui.PictureView;
import org.qanvas.app.ui.Workspace;
import org.qanvas.util.AtomicFiles;

/** The tab that walks through a solver's working on the open model. */
public final class StepsPanel extends BoundPanel<Explanation> {
    private static final double SECONDS_A_STEP = 1.1;
    private static final double FORMULA_FONT_SIZE = 15;

    private final Label sheetTitle = Controls.label("", "sheet-title");
    private final SheetView sheet = Controls.growing(new SheetView(workspace));
    private final Label sentence = Controls.paragraph("");
    private final FormulaView formula = new FormulaView();
    private final FormulaView worked = new FormulaView();
    private final PictureView circles = Controls.styled(new PictureView("The nodes on their circles"), "circles");
    private final Exports exports = new Exports(workspace);
    private final HBox content;

    public StepsPanel(Workspace workspace) {
        this(new StepsViewModel(workspace));
        circles.offerExports(workspace, "nodes");
    }

    private StepsPanel(StepsViewModel viewModel) {
        super("Steps", viewModel);
        sheet.setMinHeight(0);
        VBox step = Controls.styled(new VBox(sentence, formula, worked, circles), "step");
        content = new HBox(Controls.sharing(new VBox(sheetTitle, sheet)), Controls.sharing(Controls.scrolling(step)));
        content.setMinHeight(0);
        Label counter = Controls.label("", "text-muted");
        counter.textProperty().bind(viewModel.counter());
        setControls(
                new ChoiceList<>("Solver to follow", viewModel.solver()),
                new HBox(
                        Controls.icon(Feather.CHEVRON_LEFT, "Previous step", viewModel::previous),
                        playButton(viewModel),
                        Controls.icon(Feather.CHEVRON_RIGHT, "Next step", viewModel::next)),
                positionSlider(viewModel),
                counter,
                Controls.check("Fractions", viewModel.fractions()));
        setExports(() -> viewModel.formatted().map(this::exportItems).orElse(List.of()));
        Controls.follow(viewModel.page(), page -> page.ifPresent(this::showPage));
    }

    /** The content follows the view model's page, so there is nothing to fill in here. */
    @Override
    protected Node render(Explanation explanation) {
        return content;
    }

    private static Button playButton(StepsViewModel viewModel) {
        Button button = Controls.icon(Feather.PLAY, "Play or pause", viewModel::playOrPause);
        Timeline player =
                new Timeline(new KeyFrame(javafx.util.Duration.seconds(SECONDS_A_STEP), event -> viewModel.next()));
        player.setCycleCount(Animation.INDEFINITE);
        viewModel.playing().addListener((property, old, playing) -> {
            button.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
            if (playing) {
                player.play();
            } else {
                player.stop();
            }
        });
        return button;
    }

    private static Slider positionSlider(StepsViewModel viewModel) {
        Slider slider = Controls.named(Controls.styled(new Slider(), "small"), "Step");
        slider.setBlockIncrement(1);
        slider.maxProperty().bind(viewModel.lastStep());
        slider.valueProperty().bindBidirectional(viewModel.position());
        return slider;
    }

    private void showPage(StepsViewModel.Page page) {
        double fontSize = FORMULA_FONT_SIZE * workspace.theme().get().textScale();
        sheetTitle.setText(page.sheet().title());
        sheet.show(page.sheet(), page.finishedSheet(), page.step());
        sentence.setText(page.step().text());
        formula.show(page.step().formula(), fontSize);
        worked.show(page.worked(), fontSize);
        Controls.setPresent(circles, page.circles().isPresent());
        page.circles().ifPresent(circles::show);
    }

    private List<MenuItem> exportItems(FormattedExplanation formatted) {
        String title = workspace.model().name();
        return List.of(
                exportItem("Markdown", "md", () -> ExplanationDocument.markdown(title, formatted)),
                exportItem("LaTeX", "tex", () -> ExplanationDocument.latex(title, formatted)),
                exportItem("CSV", "csv", () -> formatted.cells().csv()));
    }

    private MenuItem exportItem(String format, String extension, Supplier<String> text) {
        return Controls.item(
                "Save as " + format + "…",
                () -> exports.save("steps", extension, file -> AtomicFiles.write(file, text.get())));
    }
}
