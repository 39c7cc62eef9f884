package org.qanvas.app.playback;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.routing.Boxes;
import org.qanvas.app.ui.Java2dSurface;
import org.qanvas.app.ui.Workspace;

/** Lies over the canvas, and shows the jobs of a run. The pointer goes through it. */
public final class JobsLayer extends StackPane {
    /** What a station paints reaches this far beyond its card. */
    private static final double OVERHANG = 100;

    private final Workspace workspace;
    private final Supplier<Diagram> diagram;
    private final Supplier<AffineTransform> toScreen;

    /** The places have a layer of their own, since they needn't be painted in every frame. */
    private final Java2dSurface places = new Java2dSurface();

    private final Java2dSurface jobs = new Java2dSurface();
    private final Ticker ticker = new Ticker(this::advance);
    private Optional<Frame> frame = Optional.empty();
    private @Nullable Crowd crowd;

    /** It asks for the canvas's diagram, and for the way from there to its pixels, whenever it is told to {@link #redraw}. */
    public JobsLayer(Workspace workspace, Supplier<Diagram> diagram, Supplier<AffineTransform> toScreen) {
        this.workspace = workspace;
        this.diagram = diagram;
        this.toScreen = toScreen;
        getChildren().addAll(places, jobs);
        setMouseTransparent(true);
        setVisible(false);
        places.setPainter(graphics -> paint(graphics, this::paintPlaces));
        jobs.setPainter(graphics -> paint(graphics, this::paintJobs));
    }

    /** Follows a change of the drawing, of the view on it, or of the theme. */
    public void redraw() {
        if (frame.isPresent()) {
            if (crowd == null || !crowd.floor().diagram().equals(diagram.get())) {
                regroup();
            }
            places.repaint();
            jobs.repaint();
        }
    }

    void show(Optional<Frame> next) {
        frame = next;
        if (crowd != null
                && next.isPresent()
                && next.get().network().equals(crowd.floor().network())) {
            if (!next.get().happenings().isEmpty()
                    || !next.get().stations().equals(crowd.frame().stations())) {
                crowd.show(next.get());
                ticker.setRunning(true);
                jobs.repaint();
            }
        } else {
            regroup();
        }
    }

    /** Puts all jobs in their places, and forgets the moves that were under way. */
    private void regroup() {
        crowd = frame.flatMap(shown -> Floor.of(shown.network(), diagram.get()).map(floor -> new Crowd(floor, shown)))
                .orElse(null);
        ticker.setRunning(false);
        setVisible(crowd != null);
        places.repaint();
        jobs.repaint();
    }

    private void advance(double seconds) {
        if (crowd != null) {
            crowd.advance(seconds);
            ticker.setRunning(crowd.isMoving());
            jobs.repaint();
        }
    }

    private void paint(Graphics2D graphics, BiConsumer<Pen, Crowd> painter) {
        if (crowd != null) {
            graphics.transform(toScreen.get());
            painter.accept(new Pen(graphics, workspace.theme().get()), crowd);
        }
    }

    private void paintPlaces(Pen pen, Crowd shown) {
        baysInView(pen, shown.floor()).forEach(BayPainter::paintPlaces);
    }

    private void paintJobs(Pen pen, Crowd shown) {
        for (BayPainter bay : baysInView(pen, shown.floor())) {
            bay.paintCounts(
                    shown.frame().stations().get(bay.station()),
                    shown.seating().unseated().get(bay.station()));
        }
        Rectangle2D view = view();
        shown.sprites().stream()
                .filter(sprite -> sprite.isVisible() && view.contains(sprite.position()))
                .sorted(Comparator.comparing(Sprite::isMoving))
                .forEach(new JobPainter(pen)::paint);
    }

    private List<BayPainter> baysInView(Pen pen, Floor floor) {
        Rectangle2D view = view();
        return IntStream.range(0, floor.network().stationCount())
                .filter(k -> view.intersects(floor.bay(k).card()))
                .mapToObj(k -> new BayPainter(pen, floor.network(), k, floor.bay(k)))
                .toList();
    }

    /** The part of the drawing in which anything can reach the screen. */
    private Rectangle2D view() {
        AffineTransform transform = toScreen.get();
        double zoom = transform.getScaleX();
        return Boxes.grown(
                new Rectangle2D.Double(
                        -transform.getTranslateX() / zoom,
                        -transform.getTranslateY() / zoom,
                        getWidth() / zoom,
                        getHeight() / zoom),
                OVERHANG);
    }
}
