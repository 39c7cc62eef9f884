package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.Selection;
import org.qanvas.app.drawing.AutoLayout;
import org.qanvas.app.drawing.Curve;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.RouteArrow;
import org.qanvas.app.report.SolutionTables;
import org.qanvas.app.ui.Controls;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Links;
import org.qanvas.model.Routing;
import org.qanvas.util.Numbers;

/** Turns the mouse and keys into gestures and edits. */
final class CanvasInput {
    private final CanvasView canvas;
    private final Workspace workspace;
    private final Document document;
    private final CanvasMenu menu;
    private final Tooltip tooltip = Controls.tooltip("");

    CanvasInput(CanvasView canvas) {
        this.canvas = canvas;
        workspace = canvas.workspace();
        document = workspace.document();
        menu = new CanvasMenu(canvas);
    }

    void install() {
        canvas.setOnMousePressed(this::press);
        canvas.setOnMouseDragged(event -> {
            if (!event.isStillSincePress()) {
                canvas.dragTo(event);
            }
        });
        canvas.setOnMouseReleased(event -> canvas.finishGesture());
        canvas.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                InlineEditor.open(canvas);
            }
        });
        canvas.setOnMouseMoved(this::hover);
        canvas.setOnMouseExited(event -> canvas.hover(Optional.empty()));
        canvas.setOnScroll(event -> canvas.setViewport(
                event.isShortcutDown()
                        ? canvas.viewport().zoomed(Math.exp(event.getDeltaY() / 300), event.getX(), event.getY())
                        : canvas.viewport().panned(event.getDeltaX(), event.getDeltaY())));
        canvas.setOnZoom(event ->
                canvas.setViewport(canvas.viewport().zoomed(event.getZoomFactor(), event.getX(), event.getY())));
        canvas.setOnContextMenuRequested(event -> menu.show(canvas.viewport().toModel(event.getX(), event.getY())));
        canvas.setOnKeyPressed(this::key);
    }

    private void press(MouseEvent event) {
        canvas.requestFocus();
        tooltip.hide();
        Point2D point = canvas.viewport().toModel(event.getX(), event.getY());
        if (event.getButton() == MouseButton.MIDDLE
                || (event.getButton() == MouseButton.PRIMARY && event.isAltDown())) {
            canvas.begin(to -> canvas.setViewport(canvas.viewport()
                    .panned(
                            (to.getX() - point.getX()) * canvas.viewport().zoom(),
                            (to.getY() - point.getY()) * canvas.viewport().zoom())));
            return;
        }
        Optional<Gesture> linking = event.getButton() == MouseButton.PRIMARY ? linking(point) : Optional.empty();
        if (linking.isPresent()) {
            canvas.begin(linking.get());
            return;
        }
        Diagram diagram = canvas.diagram();
        Optional<String> station = diagram.stationAt(point, 0);
        Optional<Selection> route = diagram.gateAt(point)
                .map(gate -> Selection.ofChain(gate.chain()))
                .or(() -> diagram.arrowAt(point, 7 / canvas.viewport().zoom()).map(EditingMarks::selectionOf));
        boolean adding = event.isShortcutDown() || event.isShiftDown();
        if (station.isEmpty()) {
            document.select(route.orElse(adding ? document.selection() : Selection.NONE));
        } else if (adding || !document.selection().stations().contains(station.get())) {
            document.select((adding ? document.selection() : Selection.NONE).toggled(station.get()));
        }
        if (event.getButton() == MouseButton.PRIMARY && (station.isPresent() || route.isEmpty())) {
            canvas.begin(
                    station.isPresent()
                            ? new MoveGesture(document, diagram, point)
                            : new LassoGesture(document, diagram, point));
        }
    }

    /** The gesture that starts at a port or at an end of the selected link, if the point is on one. */
    private Optional<Gesture> linking(Point2D point) {
        Diagram diagram = canvas.diagram();
        Optional<Diagram.Arrow> selected = canvas.selectedArrow()
                .filter(arrow -> isNear(arrow.curve().start(), point)
                        || isNear(arrow.curve().end(), point));
        if (selected.isPresent()) {
            RouteArrow leg = selected.get().leg();
            Curve curve = selected.get().curve();
            boolean head = isNear(curve.end(), point);
            return Optional.of(new LinkGesture(
                    diagram,
                    leg.chain(),
                    head ? leg.link().from() : leg.link().to(),
                    head ? curve.start() : curve.end(),
                    head,
                    link -> document.edit(
                            "Reconnect",
                            model -> model.with(
                                    Links.reconnect(model.chain(leg.chain()).orElseThrow(), leg.link(), link)),
                            Selection.ofLink(leg.chain(), link))));
        }
        return diagram.stationAt(point, EditingMarks.PORT_REACH)
                .flatMap(station -> fromPort(
                        document.activeChain(),
                        station,
                        requireNonNull(diagram.cards().get(station)),
                        point))
                .or(() -> diagram.gateAt(point)
                        .filter(Diagram.Gate::source)
                        .flatMap(gate -> fromPort(gate.chain(), Routing.OUTSIDE, gate.box(), point)));
    }

    private Optional<Gesture> fromPort(String chain, String from, Rectangle2D box, Point2D point) {
        return Diagram.ports(box).stream()
                .filter(port -> isNear(port, point))
                .findFirst()
                .map(port -> new LinkGesture(
                        canvas.diagram(),
                        chain,
                        from,
                        port,
                        true,
                        link -> workspace.editor().link(chain, link)));
    }

    private static boolean isNear(Point2D handle, Point2D point) {
        return handle.distance(point) <= EditingMarks.PORT_REACH;
    }

    private void hover(MouseEvent event) {
        Point2D point = canvas.viewport().toModel(event.getX(), event.getY());
        Diagram diagram = canvas.diagram();
        canvas.hover(diagram.stationAt(point, 16)
                .map(diagram.cards()::get)
                .or(() -> diagram.gateAt(point).filter(Diagram.Gate::source).map(Diagram.Gate::box)));
        Optional<String> station = diagram.stationAt(point, 0);
        boolean onPort = linking(point).isPresent();
        canvas.setCursor(onPort ? Cursor.CROSSHAIR : station.isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT);
        String text = onPort
                ? "Drag to a station to link them."
                : station.map(this::describe)
                        .or(() -> diagram.arrowAt(point, 7).map(arrow -> describe(arrow.leg())))
                        .orElse("");
        if (!text.equals(tooltip.getText())) {
            tooltip.hide();
            tooltip.setText(text);
            if (text.isEmpty()) {
                Tooltip.uninstall(canvas, tooltip);
            } else {
                Tooltip.install(canvas, tooltip);
            }
        }
    }

    private String describe(String station) {
        StringJoiner lines = new StringJoiner("\n").add(station);
        workspace
                .results()
                .current()
                .map(answer -> answer.solution().stations().get(station))
                .ifPresent(result -> lines.add("U, utilization: " + Numbers.brief(result.utilization()) + " ("
                                + SolutionTables.utilizationMeaning(
                                        workspace.model().station(station).orElseThrow()) + ")")
                        .add("Q, mean jobs here: " + Numbers.brief(result.queueLength()))
                        .add("Throughput: " + Numbers.brief(result.throughput())));
        canvas.problemsAt(station).forEach(problem -> lines.add(problem.toString()));
        return lines.toString();
    }

    private static String describe(RouteArrow leg) {
        return leg.routed()
                ? leg.chain() + ": " + Links.describe(leg.link())
                        + (leg.label().isEmpty() ? "" : ", probability " + leg.label())
                : leg.chain() + " is given by visit counts, so the order of its stations doesn't matter.";
    }

    private void key(KeyEvent event) {
        if (!canvas.isFocused() || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        double step = AutoLayout.GRID * (event.isShiftDown() ? 5 : 1);
        switch (event.getCode()) {
            case ESCAPE -> {
                if (canvas.isBusy()) {
                    canvas.cancelGesture();
                } else {
                    document.select(Selection.NONE);
                }
            }
            case LEFT -> nudge(-step, 0);
            case RIGHT -> nudge(step, 0);
            case UP -> nudge(0, -step);
            case DOWN -> nudge(0, step);
            case SPACE -> selectNext(event.isShiftDown() ? -1 : 1);
            case F2, ENTER -> InlineEditor.open(canvas);
            case DELETE, BACK_SPACE -> workspace.editor().delete();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void nudge(double dx, double dy) {
        List<String> stations = document.selection().stations();
        if (stations.isEmpty()) {
            canvas.setViewport(canvas.viewport().panned(-2 * dx, -2 * dy));
        } else {
            document.edit("Move", model -> Editor.moved(model, stations, dx, dy));
        }
    }

    private void selectNext(int direction) {
        List<Selection> all = Stream.concat(
                        canvas.diagram().cards().keySet().stream().map(Selection.NONE::toggled),
                        canvas.diagram().arrows().stream().map(EditingMarks::selectionOf))
                .distinct()
                .toList();
        if (!all.isEmpty()) {
            int at = all.indexOf(document.selection());
            Selection next = all.get(Math.floorMod(at < 0 && direction < 0 ? -1 : at + direction, all.size()));
            document.select(next);
            next.stations().stream()
                    .map(canvas.diagram().cards()::get)
                    .filter(Objects::nonNull)
                    .forEach(canvas::reveal);
            workspace.say("Selected "
                    + next.chain()
                            .map(chain -> chain
                                    + next.link()
                                            .map(link -> ": " + Links.describe(link))
                                            .orElse(""))
                            .orElseGet(() -> next.stations().get(0))
                    + ".");
        }
    }
}
