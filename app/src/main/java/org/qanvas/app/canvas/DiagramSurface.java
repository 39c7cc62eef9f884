package org.qanvas.app.canvas;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramChanges;
import org.qanvas.app.drawing.DiagramResults;
import org.qanvas.app.drawing.Focus;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.routing.Boxes;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.Java2dSurface;
import org.qanvas.app.ui.Workspace;

/** The layer of the canvas that holds the diagram. While only the diagram changes, as in a drag, it paints just the part that did. */
final class DiagramSurface extends Java2dSurface {
    /** Strands, heads, borders, badges and marks of selection reach this far beyond a box or a line, at 100 %. */
    private static final double OVERHANG = 24;

    private final CanvasView canvas;
    private @Nullable Look paintedLook;
    private @Nullable Diagram paintedDiagram;
    private Rectangle2D area = new Rectangle2D.Double();

    /** All that decides the picture besides the diagram. */
    private record Look(
            double width,
            double height,
            Viewport viewport,
            Theme theme,
            Selection selection,
            Focus focus,
            DiagramResults results,
            SolveStatus status) {}

    DiagramSurface(CanvasView canvas) {
        this.canvas = canvas;
        setPainter(this::paint);
    }

    @Override
    protected Optional<java.awt.Rectangle> changedPart() {
        Workspace workspace = canvas.workspace();
        Look look = new Look(
                getWidth(),
                getHeight(),
                canvas.viewport(),
                workspace.theme().get(),
                workspace.document().selection(),
                canvas.focus(),
                canvas.results(),
                workspace.results());
        Diagram diagram = canvas.diagram();
        Optional<Rectangle2D> changed = look.equals(paintedLook) && paintedDiagram != null
                ? DiagramChanges.between(paintedDiagram, diagram)
                : Optional.empty();
        paintedLook = look;
        paintedDiagram = diagram;
        double overhang = OVERHANG * EditingMarks.enlargement(look.viewport().zoom());
        Optional<Rectangle2D> part = changed.map(box -> Boxes.grown(box, overhang));
        area = Boxes.grown(part.orElseGet(canvas::visible), overhang);
        return part.map(box -> look.viewport().toScreen(box).getBounds());
    }

    private void paint(Graphics2D graphics) {
        Pen pen = new Pen(graphics, canvas.workspace().theme().get());
        pen.fill(
                new Rectangle2D.Double(0, 0, getWidth(), getHeight()),
                pen.theme().canvas());
        canvas.viewport().applyTo(graphics);
        Rectangle2D inView = area.createIntersection(Boxes.grown(canvas.visible(), OVERHANG));
        new CanvasPainter(pen, canvas.workspace(), canvas.viewModel()).paint(inView, canvas.results(), canvas.focus());
    }
}
