package org.qanvas.app.canvas;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramPainter;
import org.qanvas.app.drawing.DiagramResults;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.Java2dSurface;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Element;
import org.qanvas.model.Position;
import org.qanvas.model.Problem;

/** The canvas: the open model as a diagram with live results. {@link CanvasInput} edits through it. */
public final class CanvasView extends Pane {
    private final Workspace workspace;
    private final Java2dSurface surface = new Java2dSurface();
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.HOME);
    private final ObjectProperty<Optional<Rectangle2D>> hovered = new SimpleObjectProperty<>(Optional.empty());
    private Diagram diagram;
    private DiagramResults readings = DiagramResults.NONE;
    private @Nullable Gesture gesture;
    /** Until the user takes over, the view keeps an opened model fitted. */
    private boolean fitting;

    public CanvasView(Workspace workspace) {
        this.workspace = workspace;
        Document document = workspace.document();
        diagram = new Diagram(workspace.model());
        getStyleClass().add("drawing");
        setAccessibleText("Canvas");
        setAccessibleHelp(
                "Space selects the next station, chain or link. The arrow keys move stations, F2 renames, and the menu key lists more.");
        setFocusTraversable(true);
        setMinSize(0, 0);
        getChildren().add(surface);
        surface.setManaged(false);
        surface.setPainter(this::paint);
        for (ObservableValue<?> source : List.of(
                document.modelProperty(),
                document.selectionProperty(),
                document.activeChainProperty(),
                workspace.theme(),
                viewport,
                hovered)) {
            source.addListener((property, old, value) -> surface.repaint());
        }
        workspace.solving().resultsProperty().addListener((property, old, results) -> {
            readings = results.answer()
                    .map(answer -> DiagramResults.of(answer.network(), answer.solution(), !results.isCurrent()))
                    .orElse(DiagramResults.NONE);
            surface.repaint();
        });
        document.modelProperty().addListener((property, old, model) -> hovered.set(Optional.empty()));
        document.openings().addListener((property, old, count) -> fit());
        layoutBoundsProperty().addListener((property, old, bounds) -> {
            surface.resize(getWidth(), getHeight());
            if (fitting) {
                fit();
            }
        });
        new CanvasInput(this).install();
    }

    public void fit() {
        fitting = !workspace.model().stations().isEmpty();
        viewport.set(
                fitting
                        ? Viewport.fitting(
                                diagram().bounds(),
                                Math.max(1, getWidth()),
                                Math.max(
                                        1,
                                        getHeight()
                                                - 28 * workspace.theme().get().textScale()),
                                1.25 * workspace.theme().get().textScale())
                        : Viewport.HOME);
    }

    public void zoom(double factor) {
        setViewport(viewport().zoomed(factor, getWidth() / 2, getHeight() / 2));
    }

    public ObservableValue<Double> zoomProperty() {
        return viewport.map(Viewport::zoom);
    }

    /** The drawing as it is saved to a file. */
    public Picture picture() {
        return new DiagramPainter(diagram(), readings.stale() ? DiagramResults.NONE : readings)
                .picture(workspace.theme().get());
    }

    /** Where a point of the drawing is on the screen. */
    public javafx.geometry.Point2D onScreen(Point2D point) {
        Point2D local = viewport().toScreen(point);
        return localToScreen(local.getX(), local.getY());
    }

    public Diagram diagram() {
        if (!diagram.shows(workspace.model())) {
            diagram = new Diagram(workspace.model());
        }
        return diagram;
    }

    /** Adds a piece without a drag: a station at a free place in view, a chain at the selected stations. */
    public void add(PaletteItem piece) {
        if (piece.isChain()) {
            List<String> selected = workspace.document().selection().stations();
            workspace.attempt(() -> workspace
                    .editor()
                    .addChain(
                            piece,
                            selected.isEmpty() ? List.copyOf(diagram().cards().keySet()) : selected));
        } else {
            Position place = AutoLayout.freePlace(
                    workspace.model(),
                    new Position(visible().getX() + 120, visible().getY() + 80));
            workspace.editor().addStation(piece, place, Selection.NONE);
            reveal(Diagram.card(place));
        }
    }

    Workspace workspace() {
        return workspace;
    }

    Viewport viewport() {
        return viewport.get();
    }

    void setViewport(Viewport value) {
        fitting = false;
        viewport.set(value);
    }

    Rectangle2D visible() {
        return viewport().visible(getWidth(), getHeight());
    }

    void reveal(Rectangle2D box) {
        if (!visible().contains(box)) {
            fit();
        }
    }

    /** Shows the ports of a box. */
    void hover(Optional<Rectangle2D> box) {
        hovered.set(box);
    }

    boolean isBusy() {
        return gesture != null;
    }

    void begin(Gesture started) {
        cancelGesture();
        fitting = false;
        gesture = started;
    }

    void dragTo(MouseEvent event) {
        if (gesture != null) {
            workspace.jobs().giveWay();
            javafx.geometry.Point2D local = sceneToLocal(event.getSceneX(), event.getSceneY());
            gesture.drag(viewport().toModel(local.getX(), local.getY()));
            surface.repaint();
        }
    }

    void finishGesture() {
        end(Gesture::finish);
    }

    void cancelGesture() {
        end(Gesture::cancel);
    }

    private void end(Consumer<Gesture> how) {
        Gesture ended = gesture;
        gesture = null;
        surface.repaint();
        if (ended != null) {
            workspace.attempt(() -> how.accept(ended));
        }
    }

    Optional<Diagram.Arrow> selectedArrow() {
        Selection selection = workspace.document().selection();
        return diagram().arrows().stream()
                .filter(arrow -> selection.link().isPresent()
                        && EditingMarks.selectionOf(arrow).equals(selection))
                .findFirst();
    }

    /** The problems that are about a station, its own and those of chains that show there. */
    List<Problem> problemsAt(String station) {
        return workspace.results().problems().stream()
                .filter(problem -> problem.concerns(Element.station(station)))
                .toList();
    }

    private void paint(Graphics2D graphics) {
        Pen pen = new Pen(graphics, workspace.theme().get());
        Diagram shown = diagram();
        Selection selection = workspace.document().selection();
        pen.fill(
                new Rectangle2D.Double(0, 0, getWidth(), getHeight()),
                pen.theme().canvas());
        graphics.translate(viewport().x(), viewport().y());
        graphics.scale(viewport().zoom(), viewport().zoom());
        EditingMarks.grid(pen, visible(), viewport().zoom());
        selection.stations().stream()
                .map(shown.cards()::get)
                .filter(Objects::nonNull)
                .forEach(box -> EditingMarks.selected(pen, box));
        shown.arrows().stream()
                .filter(arrow -> selection
                                .chain()
                                .filter(arrow.leg().chain()::equals)
                                .isPresent()
                        && selection.link().map(arrow.leg().link()::equals).orElse(true))
                .forEach(arrow -> EditingMarks.glow(pen, arrow));
        new DiagramPainter(shown, readings)
                .paint(pen, visible(), workspace.document().activeChain());
        shown.cards().forEach((station, box) -> {
            if (!problemsAt(station).isEmpty()) {
                EditingMarks.badge(pen, box, workspace.results().state() == SolveStatus.State.INVALID);
            }
        });
        if (gesture != null) {
            gesture.paint(pen);
        } else {
            hovered.get().ifPresent(box -> Diagram.ports(box).forEach(port -> EditingMarks.handle(pen, port)));
            selectedArrow()
                    .ifPresent(arrow -> List.of(
                                    arrow.curve().start(), arrow.curve().end())
                            .forEach(end -> EditingMarks.handle(pen, end)));
        }
    }
}
