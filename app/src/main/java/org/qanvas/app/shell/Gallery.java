package org.qanvas.app.shell;

import java.util.function.Consumer;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.Node;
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
    private static final double CARD = 264;
    private static final double PREVIEW_HEIGHT = 104;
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
                attempt -> Maps.transform(
                        Samples.byTopic(),
                        topic -> topic,
                        files -> files.stream()
                                .map(Samples::model)
                                .map(model -> new Sample(model, preview(model, theme)))
                                .toList()),
                topics -> {
                    VBox list = Controls.styled(new VBox(), "gallery");
                    Runnable close = Dialogs.page(owner, "Samples", list, 4 * (CARD + 10) + 24);
                    topics.forEach((topic, samples) -> list.getChildren()
                            .addAll(
                                    Controls.label(topic, "heading"),
                                    new FlowPane(
                                            10,
                                            10,
                                            samples.stream()
                                                    .map(sample -> card(sample, () -> {
                                                        close.run();
                                                        chosen.accept(sample.model());
                                                    }))
                                                    .toArray(Node[]::new))));
                },
                workspace::say);
    }

    private Button card(Sample sample, Runnable open) {
        ImageView preview = new ImageView(sample.preview());
        preview.setFitHeight(PREVIEW_HEIGHT);
        preview.setPreserveRatio(true);
        Label summary = Controls.label(sample.model().description().split("(?<=\\.)\\s", 2)[0], "note", "summary");
        summary.setWrapText(true);
        VBox content = new VBox(5, preview, Controls.label(sample.model().name(), "text-bold"), summary);
        content.setPrefWidth(CARD - 20);
        Button card = Controls.named(
                Controls.button("", open, "sample"), sample.model().name());
        card.setGraphic(content);
        card.setPrefWidth(CARD);

        card.setTooltip(Controls.tooltip(sample.model().description()));
        return card;
    }

    private static Image preview(Model model, Theme theme) {
        Diagram diagram = new Diagram(model);
        java.awt.geom.Rectangle2D bounds = diagram.bounds();
        double width = CARD - 20;
        double zoom = Math.min(0.7, Math.min(width / bounds.getWidth(), PREVIEW_HEIGHT / bounds.getHeight()));
        return SwingFXUtils.toFXImage(
                new Picture(width, PREVIEW_HEIGHT, graphics -> {
                            Pen pen = new Pen(graphics, theme);
                            pen.fill(
                                    Pen.rounded(new java.awt.geom.Rectangle2D.Double(0, 0, width, PREVIEW_HEIGHT), 10),
                                    theme.canvas());
                            graphics.translate(
                                    width / 2 - zoom * bounds.getCenterX(),
                                    PREVIEW_HEIGHT / 2 - zoom * bounds.getCenterY());
                            graphics.scale(zoom, zoom);
                            new DiagramPainter(diagram, DiagramResults.NONE).paint(pen, bounds, "");
                        })
                        .image(2),
                null);
    }
}
