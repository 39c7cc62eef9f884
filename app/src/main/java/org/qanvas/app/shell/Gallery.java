package org.qanvas.app.shell;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramPainter;
import org.qanvas.app.drawing.DiagramResults;
import org.qanvas.app.drawing.Focus;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.solving.Job;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Model;
import org.qanvas.util.Maps;

/** The samples, by topic, with a picture of each. */
final class Gallery {
    private static final int COLUMNS = 4;
    private static final double CARD_WIDTH = 264;
    private static final double CARD_PADDING = 10;
    private static final double GAP_BETWEEN_CARDS = 10;
    private static final double GAP_IN_CARD = 5;
    private static final double PAGE_PADDING = 24;

    private static final double PREVIEW_WIDTH = CARD_WIDTH - 2 * CARD_PADDING;
    private static final double PREVIEW_HEIGHT = 104;
    private static final double PREVIEW_ARC = 10;
    private static final double LARGEST_PREVIEW_ZOOM = 0.7;

    /** Previews have twice the pixels that they take up, to stay sharp on a dense screen. */
    private static final double PREVIEW_SCALE = 2;

    private final Workspace workspace;
    private final Job job;

    private record Sample(Model model, Image preview) {}

    Gallery(Workspace workspace) {
        this.workspace = workspace;
        job = workspace.jobs().create("Loading the samples");
    }

    void show(Window owner, Consumer<Model> chosen) {
        Theme theme = workspace.theme().get();
        job.start(
                attempt -> Maps.transform(Samples.byTopic(), topic -> topic, files -> load(files, theme)),
                topics -> showPage(owner, topics, chosen),
                workspace::say);
    }

    private static List<Sample> load(List<String> files, Theme theme) {
        return files.stream()
                .map(Samples::model)
                .map(model -> new Sample(model, preview(model, theme)))
                .toList();
    }

    private void showPage(Window owner, Map<String, List<Sample>> topics, Consumer<Model> chosen) {
        VBox list = Controls.styled(new VBox(), "gallery");
        Runnable close =
                Dialogs.page(owner, "Samples", list, COLUMNS * (CARD_WIDTH + GAP_BETWEEN_CARDS) + PAGE_PADDING);
        topics.forEach((topic, samples) -> {
            FlowPane cards = new FlowPane(GAP_BETWEEN_CARDS, GAP_BETWEEN_CARDS);
            for (Sample sample : samples) {
                cards.getChildren().add(card(sample, () -> {
                    close.run();
                    chosen.accept(sample.model());
                }));
            }
            list.getChildren().addAll(Controls.label(topic, "heading"), cards);
        });
    }

    private Button card(Sample sample, Runnable open) {
        ImageView preview = new ImageView(sample.preview());
        preview.setFitHeight(PREVIEW_HEIGHT);
        preview.setPreserveRatio(true);
        String firstSentence = sample.model().description().split("(?<=\\.)\\s", 2)[0];
        Label summary = Controls.label(firstSentence, "note", "summary");
        summary.setWrapText(true);
        VBox content =
                new VBox(GAP_IN_CARD, preview, Controls.label(sample.model().name(), "text-bold"), summary);
        content.setPrefWidth(PREVIEW_WIDTH);
        Button card = Controls.named(
                Controls.button("", open, "sample"), sample.model().name());
        card.setGraphic(content);
        card.setPrefWidth(CARD_WIDTH);

        card.setTooltip(Controls.tooltip(sample.model().description()));
        return card;
    }

    private static Image preview(Model model, Theme theme) {
        Diagram diagram = new Diagram(model);
        Picture picture =
                new Picture(PREVIEW_WIDTH, PREVIEW_HEIGHT, graphics -> paintPreview(new Pen(graphics, theme), diagram));
        return SwingFXUtils.toFXImage(picture.image(PREVIEW_SCALE), null);
    }

    private static void paintPreview(Pen pen, Diagram diagram) {
        Rectangle2D bounds = diagram.bounds();
        double fitting = Math.min(PREVIEW_WIDTH / bounds.getWidth(), PREVIEW_HEIGHT / bounds.getHeight());
        double zoom = Math.min(LARGEST_PREVIEW_ZOOM, fitting);
        pen.fill(
                Pen.rounded(new Rectangle2D.Double(0, 0, PREVIEW_WIDTH, PREVIEW_HEIGHT), PREVIEW_ARC),
                pen.theme().canvas());
        pen.graphics()
                .translate(
                        PREVIEW_WIDTH / 2 - zoom * bounds.getCenterX(),
                        PREVIEW_HEIGHT / 2 - zoom * bounds.getCenterY());
        pen.graphics().scale(zoom, zoom);
        new DiagramPainter(diagram, DiagramResults.NONE).paint(pen, bounds, Focus.NONE);
    }
}
