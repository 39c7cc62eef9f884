package org.qanvas.app.teaching;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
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

    /** The table gets the share of the width that it needs, between these two. */
    private static final double LEAST_SHEET_SHARE = 0.4;

    private static final double MOST_SHEET_SHARE = 0.69;

    private final Label sheetTitle = Controls.label("", "sheet-title");
    private final SheetView sheet = Controls.growing(new SheetView(workspace));
    private final Label sentence = Controls.paragraph("");
    private final FormulaView formula = new FormulaView();
    private final FormulaView worked = new FormulaView();
    private final PictureView circles = Controls.styled(new PictureView("The nodes on their circles"), "circles");
    private final Exports exports = new Exports(workspace);
    private final SymbolsView inputs = Controls.sharing(new SymbolsView("Inputs"));
    private final SymbolsView symbols = Controls.sharing(new SymbolsView("Symbols"));
    private final HBox preface = new HBox(inputs, symbols);
    private final HBox working = new HBox();
    private final StackPane content = new StackPane(preface, working);

    public StepsPanel(Workspace workspace) {
        this(new StepsViewModel(workspace));
        circles.offerExports(workspace, "nodes");
    }

    private StepsPanel(StepsViewModel viewModel) {
        super("Steps", viewModel);
        sheet.setMinHeight(0);
        VBox step = Controls.styled(new VBox(sentence, formula, worked, circles), "step");
        VBox table = new VBox(sheetTitle, sheet);
        table.setMinWidth(USE_PREF_SIZE);
        table.prefWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.max(
                                LEAST_SHEET_SHARE * content.getWidth(),
                                Math.min(
                                        MOST_SHEET_SHARE * content.getWidth(),
                                        sheet.wantedWidth().get())),
                        content.widthProperty(),
                        sheet.wantedWidth()));
        working.getChildren().addAll(table, Controls.sharing(Controls.scrolling(step)));
        Stream.of(preface, working, content).forEach(pane -> pane.setMinSize(0, 0));
        Label counter = Controls.label("", "text-muted");
        counter.textProperty().bind(viewModel.counter());
        setControls(
                Controls.styled(new ChoiceList<>("Solver to follow", viewModel.solver()), "followed-solver"),
                new HBox(
                        Controls.icon(Feather.CHEVRON_LEFT, "Previous step", viewModel::previous),
                        playButton(viewModel),
                        Controls.icon(Feather.CHEVRON_RIGHT, "Next step", viewModel::next)),
                positionSlider(viewModel),
                counter,
                Controls.check("Fractions", viewModel.fractions()));
        setExports(() -> viewModel.formatted().map(this::exportItems).orElse(List.of()));
        Controls.follow(viewModel.page(), page -> page.ifPresent(this::showPage));
        Controls.follow(viewModel.preface(), shown -> shown.ifPresent(this::showPreface));
        getStylesheets()
                .add(requireNonNull(StepsPanel.class.getResource("steps.css")).toExternalForm());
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

    private double fontSize() {
        return FORMULA_FONT_SIZE * workspace.theme().get().textScale();
    }

    private void showPreface(FormattedExplanation formatted) {
        inputs.show(formatted.inputs(), fontSize());
        symbols.show(formatted.symbols(), fontSize());
        preface.setVisible(true);
        working.setVisible(false);
    }

    private void showPage(StepsViewModel.Page page) {
        double fontSize = fontSize();
        preface.setVisible(false);
        working.setVisible(true);
        sheetTitle.setText(page.sheet().title());
        sheet.show(page.sheet(), page.finishedSheet(), page.step());
        sentence.setText(page.step().text());
        formula.show(page.step().formula(), fontSize);
        Controls.setPresent(formula, !page.step().formula().isEmpty());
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
