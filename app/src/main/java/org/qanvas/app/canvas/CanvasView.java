package org.qanvas.app.canvas;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.PaletteItem;
import org.qanvas.app.document.RegionEdits;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramOptions;
import org.qanvas.app.drawing.DiagramPainter;
import org.qanvas.app.drawing.DiagramResults;
import org.qanvas.app.drawing.Focus;
import org.qanvas.app.drawing.Legend;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Picture;
import org.qanvas.app.ui.Java2dSurface;
import org.qanvas.app.ui.Refresher;
import org.qanvas.app.ui.Workspace;
import org.qanvas.model.Element;
import org.qanvas.model.Position;

/** The canvas: the open model as a diagram with live results. {@link CanvasInput} edits through it. */
public final class CanvasView extends Pane {
    private static final double ZOOM_IN = 1.25;
    private static final double ZOOM_OUT = 0.8;

    /** A draft is finished once the pointer of a drag has rested this long. */
    private static final Duration REST_BEFORE_FINISHING = Duration.millis(300);

    private final Workspace workspace;
    private final DiagramService diagrams;
    private final LayoutService layouts;
    private final CanvasViewModel viewModel;
    private final StringProperty pointedAt = new SimpleStringProperty("");
    private final ReadOnlyStringWrapper legend = new ReadOnlyStringWrapper("");
    private final DiagramSurface surface = new DiagramSurface(this);

    /** Handles, guides and what a gesture carries lie on a layer of their own, so that they don't repaint the diagram. */
    private final Java2dSurface overlay = new Java2dSurface();

    private final PauseTransition rest = new PauseTransition(REST_BEFORE_FINISHING);
    private final Camera camera = new Camera(this);
    private final ObjectProperty<Optional<Rectangle2D>> hovered = new SimpleObjectProperty<>(Optional.empty());

    private DiagramResults results = DiagramResults.NONE;
    private @Nullable Gesture gesture;

    public CanvasView(Workspace workspace) {
        this.workspace = workspace;
        diagrams = new DiagramService(workspace);
        layouts = new LayoutService(workspace);
        viewModel = new CanvasViewModel(workspace.document(), workspace::results, diagrams::diagram);
        getStyleClass().add("drawing");
        setAccessibleText("Canvas");
        setAccessibleHelp(
                "Space selects the next station, chain or link, and Control with an arrow key the station in that direction. The arrow keys move, F2 renames, and the menu key lists more.");
        setFocusTraversable(true);
        setMinSize(0, 0);
        getChildren().addAll(surface, overlay);
        surface.setManaged(false);
        overlay.setManaged(false);
        overlay.setMouseTransparent(true);
        overlay.setPainter(this::paintOverlay);
        rest.setOnFinished(event -> diagrams.setHeld(false));
        followChanges();
        followSize();
        revealNewStations();
        keepLegend();
        new CanvasInput(this).install();
    }

    private void followChanges() {
        Document document = workspace.document();
        for (ObservableValue<?> source : List.of(
                document.modelProperty(),
                document.selectionProperty(),
                document.activeChainProperty(),
                workspace.theme(),
                camera.viewport(),
                pointedAt,
                diagrams.options(),
                diagrams.finishes())) {
            source.addListener((property, old, value) -> {
                surface.repaint();
                repaintOverlay();
            });
        }
        hovered.addListener((property, old, box) -> repaintOverlay());
        workspace.solving().resultsProperty().addListener((property, old, status) -> {
            results = status.answer()
                    .map(shared -> DiagramResults.of(
                            shared.network(), shared.solution(), !status.isCurrent() || status.isWarmingUp()))
                    .map(next -> status.isTightening() ? next.following(results) : next)
                    .orElse(DiagramResults.NONE);
            surface.repaint();
        });
        document.modelProperty().addListener((property, old, model) -> hovered.set(Optional.empty()));
        document.openings().addListener((property, old, count) -> {
            pointAt("");
            fit();
        });
        diagrams.finishes().addListener((property, old, count) -> camera.keepFitted());
    }

    /** A pasted or duplicated station may find its place out of view. */
    private void revealNewStations() {
        Refresher revealing = workspace.refresher(() -> viewModel.selectedBox().ifPresent(camera::reveal));
        workspace.document().modelProperty().addListener((property, old, model) -> {
            if (model.stations().size() > old.stations().size()) {
                revealing.request();
            }
        });
    }

    private void keepLegend() {
        workspace
                .refresher(() -> legend.set(String.join("  ", Legend.notes(diagram(), results))))
                .follow(
                        workspace.document().modelProperty(),
                        workspace.solving().resultsProperty(),
                        diagrams.options(),
                        diagrams.finishes());
    }

    private void followSize() {
        layoutBoundsProperty().addListener((property, old, bounds) -> {
            surface.resize(getWidth(), getHeight());
            overlay.resize(getWidth(), getHeight());
            camera.keepFitted();
        });
    }

    /** Lays a layer over the diagram and under the handles. It is told when the diagram or the view on it may have changed. */
    public void addLayer(Region layer, Runnable changed) {
        getChildren().add(getChildren().indexOf(overlay), layer);
        layer.setManaged(false);
        layoutBoundsProperty().addListener((property, old, bounds) -> layer.resize(getWidth(), getHeight()));
        for (ObservableValue<?> source : List.of(
                workspace.document().modelProperty(),
                workspace.theme(),
                camera.viewport(),
                diagrams.options(),
                diagrams.finishes())) {
            source.addListener((property, old, value) -> changed.run());
        }
    }

    /** From the drawing to the canvas's own pixels. */
    public AffineTransform toPixels() {
        return new AffineTransform(
                viewport().zoom(),
                0,
                0,
                viewport().zoom(),
                viewport().x(),
                viewport().y());
    }

    public void fit() {
        camera.fit();
    }

    /** Selects a station or a chain, and brings it into view. A station is shown large enough to read. */
    public void goTo(Element element) {
        workspace.document().select(Selection.of(element));
        workspace.document().selection().chain().ifPresent(chain -> setHidden(chain, false));
        viewModel.selectedBox().ifPresent(element.type() == Element.Type.STATION ? camera::approach : camera::reveal);
        requestFocus();
    }

    void tidy() {
        layouts.tidy(this::fit);
    }

    ObjectProperty<DiagramOptions> options() {
        return diagrams.options();
    }

    boolean isHidden(String chain) {
        return options().get().hiddenChains().contains(chain);
    }

    void setHidden(String chain, boolean hidden) {
        options().set(options().get().withHidden(chain, hidden));
    }

    /** Brings a chain forward for as long as it is pointed at; an empty name ends that. */
    void pointAt(String chain) {
        pointedAt.set(chain);
    }

    /** What the dashes, marks and widths in the drawing mean; empty if it has none. */
    ReadOnlyStringProperty legend() {
        return legend.getReadOnlyProperty();
    }

    public void zoomIn() {
        zoom(ZOOM_IN);
    }

    public void zoomOut() {
        zoom(ZOOM_OUT);
    }

    public void zoom(double factor) {
        setViewport(viewport().zoomed(factor, getWidth() / 2, getHeight() / 2));
    }

    public ObservableValue<Double> zoomProperty() {
        return camera.viewport().map(Viewport::zoom);
    }

    /** The drawing as it is saved to a file. */
    public Picture picture() {
        Diagram shown = diagram();
        return new DiagramPainter(
                        shown.isDraft() ? new Diagram(shown.model(), shown.options(), () -> {}) : shown,
                        results.stale() ? DiagramResults.NONE : results)
                .picture(workspace.theme().get());
    }

    /** Where a point of the drawing is on the screen. */
    public javafx.geometry.Point2D onScreen(Point2D point) {
        Point2D local = viewport().toScreen(point);
        return localToScreen(local.getX(), local.getY());
    }

    public Diagram diagram() {
        return viewModel.diagram();
    }

    /** Adds an item without a drag: a station at a free place in view, a chain at the selected stations or else at all, a region round the selected ones. */
    public void add(PaletteItem item) {
        if (item == PaletteItem.REGION) {
            workspace.attempt(() -> new RegionEdits(workspace.document())
                    .add(workspace.document().selection().stations()));
        } else if (item.isChain()) {
            List<String> selected = workspace.document().selection().stations();
            List<String> visited =
                    selected.isEmpty() ? List.copyOf(diagram().cards().keySet()) : selected;
            workspace.attempt(() -> workspace.editor().addChain(item, visited));
        } else {
            Position wanted = new Position(
                    visible().getX() + AutoLayout.FIRST_PLACE.x(), visible().getY() + AutoLayout.FIRST_PLACE.y());
            Position place = AutoLayout.freePlace(workspace.model(), wanted);
            workspace.editor().addStation(item, place, Selection.NONE);
            reveal(Diagram.card(place));
        }
    }

    Focus focus() {
        return viewModel.focus(pointedAt.get());
    }

    DiagramResults results() {
        return results;
    }

    LayoutService layouts() {
        return layouts;
    }

    CanvasViewModel viewModel() {
        return viewModel;
    }

    Workspace workspace() {
        return workspace;
    }

    Viewport viewport() {
        return camera.viewport().get();
    }

    void setViewport(Viewport value) {
        camera.set(value);
    }

    Rectangle2D visible() {
        return viewport().visible(getWidth(), getHeight());
    }

    void reveal(Rectangle2D box) {
        camera.reveal(box);
    }

    /** Shows the ports of a box. */
    void hover(Optional<Rectangle2D> box) {
        hovered.set(box);
    }

    /** Whether a gesture is under way. */
    boolean isBusy() {
        return gesture != null;
    }

    void begin(Gesture started) {
        cancelGesture();
        // The drawing must not move under the pointer.
        camera.set(viewport());
        gesture = started;
    }

    void dragTo(MouseEvent event) {
        if (gesture != null) {
            workspace.jobs().giveWay();
            diagrams.setHeld(true);
            rest.playFromStart();
            javafx.geometry.Point2D local = sceneToLocal(event.getSceneX(), event.getSceneY());
            gesture.drag(viewport().toModel(local.getX(), local.getY()));
            repaintOverlay();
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
        repaintOverlay();
        rest.stop();
        diagrams.setHeld(false);
        if (ended != null) {
            workspace.attempt(() -> how.accept(ended));
        }
    }

    /** An empty layer is hidden, since blending it takes time in every frame. */
    private void repaintOverlay() {
        Selection selection = workspace.document().selection();
        overlay.setVisible(gesture != null
                || hovered.get().isPresent()
                || selection.link().isPresent()
                || selection.annotation().isPresent());
        overlay.repaint();
    }

    private void paintOverlay(Graphics2D graphics) {
        Pen pen = new Pen(graphics, workspace.theme().get());
        viewport().applyTo(graphics);
        if (gesture != null) {
            gesture.paint(pen);
        } else {
            new CanvasPainter(pen, workspace, viewModel).paintHandles(hovered.get());
        }
    }
}
