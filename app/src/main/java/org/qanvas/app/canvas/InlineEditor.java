package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.qanvas.app.document.Annotations;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.RegionEdits;
import org.qanvas.app.drawing.AnnotationShape;
import org.qanvas.app.drawing.CardPainter;
import org.qanvas.app.drawing.Curve;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.RegionShape;
import org.qanvas.app.drawing.RouteArrow;
import org.qanvas.app.routing.Boxes;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.edit.Links;
import org.qanvas.model.Chain;
import org.qanvas.model.Element;
import org.qanvas.model.Quantity;
import org.qanvas.model.Routing;

/** A field on the canvas itself, for the selected station's or region's name, link's probability, frame's title or note's text. */
final class InlineEditor {
    private static final double PROBABILITY_FIELD_WIDTH = 80;
    private static final double TITLE_FIELD_WIDTH = 220;
    private static final double HALF_FIELD_HEIGHT = 15;

    private InlineEditor() {}

    static void open(CanvasView canvas) {
        List<String> stations = canvas.workspace().document().selection().stations();
        if (stations.size() == 1) {
            openForName(canvas, stations.get(0));
        }
        canvas.viewModel().selectedArrow().ifPresent(arrow -> openForProbability(canvas, arrow));
        canvas.viewModel().selectedRegion().ifPresent(region -> openForName(canvas, region));
        canvas.viewModel().selectedAnnotation().ifPresent(shape -> openForText(canvas, shape));
    }

    private static void openForText(CanvasView canvas, AnnotationShape shape) {
        Consumer<String> commit = text -> {
            if (canvas.diagram().annotations().contains(shape)) {
                new Annotations(canvas.workspace().document()).setText(shape.index(), text);
            }
        };
        if (shape.isFrame()) {
            Point2D centre = new Point2D.Double(
                    shape.box().getX()
                            + TITLE_FIELD_WIDTH / 2 / canvas.viewport().zoom(),
                    shape.textBox().getCenterY());
            open(canvas, "Title of the frame", shape.annotation().text(), centre, TITLE_FIELD_WIDTH, commit);
        } else {
            NoteEditor.open(canvas, shape, commit);
        }
    }

    private static void openForName(CanvasView canvas, String station) {
        Editor editor = canvas.workspace().editor();
        Rectangle2D card = requireNonNull(canvas.diagram().cards().get(station));
        Point2D centre = new Point2D.Double(card.getCenterX(), card.getY() + CardPainter.NAME_Y);
        open(
                canvas,
                "New name",
                station,
                centre,
                card.getWidth(),
                name -> editor.rename(Element.station(station), name));
    }

    private static void openForName(CanvasView canvas, RegionShape region) {
        RegionEdits edits = new RegionEdits(canvas.workspace().document());
        open(
                canvas,
                "New name",
                region.name(),
                Boxes.centre(region.label()),
                TITLE_FIELD_WIDTH,
                name -> edits.rename(region.name(), name));
    }

    /** A link to the sink takes what the others leave, and has no probability of its own to type. */
    private static void openForProbability(CanvasView canvas, Diagram.Arrow arrow) {
        Editor editor = canvas.workspace().editor();
        Routing.Link link = arrow.leg().link();
        Chain chain = canvas.workspace().model().chain(arrow.leg().chain()).orElseThrow();
        Quantity probability = chain.routing().row(link.from()).get(link.to());
        boolean tasks = arrow.leg().kind() == RouteArrow.Kind.TASKS;
        if (probability != null) {
            Consumer<String> commit = typed -> editor.changeChain(
                    tasks ? "Change the tasks" : "Change probability",
                    chain.name(),
                    own -> Links.withProbability(own, link, Editor.quantity(typed)));
            open(
                    canvas,
                    tasks ? "New number of tasks" : "New probability",
                    probability.text(),
                    canvas.diagram()
                            .channelOf(arrow)
                            .labelBox()
                            .map(Boxes::centre)
                            .orElse(arrow.line().at(Curve.MIDDLE)),
                    PROBABILITY_FIELD_WIDTH,
                    commit);
        }
    }

    private static void open(
            CanvasView canvas, String name, String text, Point2D centre, double width, Consumer<String> commit) {
        CommittingField field =
                new CommittingField(name, typed -> canvas.workspace().attempt(() -> commit.accept(typed)));
        Point2D local = canvas.viewport().toScreen(centre);
        field.show(text);
        field.setPrefWidth(width);
        field.relocate(local.getX() - width / 2, local.getY() - HALF_FIELD_HEIGHT);
        field.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                if (event.getCode() == KeyCode.ESCAPE) {
                    field.setText(text);
                }
                field.commit();
                canvas.requestFocus();
                canvas.getChildren().remove(field);
                event.consume();
            }
        });
        field.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                Platform.runLater(() -> canvas.getChildren().remove(field));
            }
        });
        canvas.getChildren().add(field);
        field.applyCss();
        field.requestFocus();
        field.selectAll();
    }
}
