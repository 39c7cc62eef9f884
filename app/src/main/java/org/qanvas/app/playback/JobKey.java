package org.qanvas.app.playback;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.FlowPane;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Java2dSurface;
import org.qanvas.model.Model;
import org.qanvas.util.Spelling;

/** Says what the looks of the jobs mean, and which shape each chain has. */
final class JobKey extends FlowPane {
    /** The colours and shapes repeat after this many chains. */
    private static final int MOST_CHAINS = 8;

    private static final double SAMPLE_SIZE = 22;

    private List<Entry> entries = List.of();
    private Theme theme = Theme.LIGHT;

    private record Entry(JobLook look, int chain, String label) {}

    JobKey() {
        getStyleClass().add("job-key");
    }

    void show(Model model, Theme wanted) {
        List<Entry> next = new ArrayList<>();
        JobLook.possibleIn(model).forEach(look -> next.add(new Entry(look, 0, look.label())));
        int chains = model.chains().size() == 1
                ? 0
                : Math.min(MOST_CHAINS, model.chains().size());
        for (int chain = 0; chain < chains; chain++) {
            next.add(new Entry(
                    JobLook.SERVED,
                    chain,
                    Spelling.excerpt(model.chains().get(chain).name())));
        }
        if (!next.equals(entries) || !wanted.equals(theme)) {
            entries = next;
            theme = wanted;
            getChildren().setAll(entries.stream().map(this::label).toList());
            if (chains > 0) {
                getChildren().add(entries.size() - chains, new Separator(Orientation.VERTICAL));
            }
        }
    }

    private Label label(Entry entry) {
        double scale = theme.textScale();
        Java2dSurface sample = new Java2dSurface();
        sample.setMinSize(scale * SAMPLE_SIZE, scale * SAMPLE_SIZE);
        sample.setPainter(graphics -> {
            graphics.scale(scale, scale);
            new JobPainter(new Pen(graphics, theme))
                    .paint(
                            entry.look(),
                            entry.chain(),
                            new Point2D.Double(SAMPLE_SIZE / 2, SAMPLE_SIZE / 2),
                            Bay.JOB_RADIUS);
        });
        Label label = Controls.label(entry.label(), "text-muted");
        label.setGraphic(sample);
        return label;
    }
}
