package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.qanvas.app.drawing.AnnotationShape;
import org.qanvas.app.drawing.CardPainter;
import org.qanvas.app.drawing.Channel;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.DiagramPainter;
import org.qanvas.app.drawing.DiagramResults;
import org.qanvas.app.drawing.Focus;
import org.qanvas.app.drawing.Gate;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.solving.SolveStatus;
import org.qanvas.app.ui.Workspace;

/** Paints the diagram with the marks of editing: the grid and selection under it, badges and handles over it. */
record CanvasPainter(Pen pen, Workspace workspace, CanvasViewModel viewModel) {
    void paint(Rectangle2D view, DiagramResults results, Focus focus) {
        Diagram diagram = viewModel.diagram();
        EditingMarks.grid(pen, view, pen.zoom());
        Set<String> selected = Set.copyOf(workspace.document().selection().stations());
        diagram.model().stations().stream()
                .filter(station -> selected.contains(station.name()))
                .forEach(station -> EditingMarks.selected(
                        pen,
                        CardPainter.front(
                                station, requireNonNull(diagram.cards().get(station.name())))));
        viewModel.selectedArrow().ifPresent(arrow -> EditingMarks.glow(pen, arrow));
        viewModel.selectedRegion().ifPresent(region -> EditingMarks.selected(pen, region));
        new DiagramPainter(diagram, results).paint(pen, view, focus);
        viewModel
                .selectedGate()
                .map(Gate::box)
                .or(() -> viewModel.selectedAnnotation().map(AnnotationShape::box))
                .ifPresent(box -> EditingMarks.outlined(pen, box));
        boolean errors = workspace.results().state() == SolveStatus.State.INVALID;
        diagram.cards().forEach((station, box) -> {
            if (!viewModel.texts().problemsAt(station).isEmpty()) {
                EditingMarks.badge(pen, box, errors);
            }
        });
    }

    /** {@code hovered} is the card or source whose ports show. */
    void paintHandles(Optional<Rectangle2D> hovered) {
        Stream.of(
                        hovered.map(Diagram::ports),
                        viewModel
                                .selectedArrow()
                                .map(arrow -> List.of(
                                        arrow.line().start(), arrow.line().end())),
                        viewModel.selectedChannel().map(Channel::bends),
                        viewModel.selectedAnnotation().map(shape -> List.of(HandPlacing.resizeHandle(shape))))
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .forEach(point -> EditingMarks.handle(pen, point));
    }
}
