package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.qanvas.app.document.Editor;
import org.qanvas.app.drawing.RouteArrow;
import org.qanvas.app.ui.CommittingField;
import org.qanvas.app.ui.Workspace;
import org.qanvas.edit.Links;
import org.qanvas.model.Element;
import org.qanvas.model.Quantity;

/** A field on the canvas itself, for the selected station's name or the selected link's probability. */
final class InlineEditor {
    private InlineEditor() {}

    static void open(CanvasView canvas) {
        Workspace workspace = canvas.workspace();
        List<String> stations = workspace.document().selection().stations();
        if (stations.size() == 1) {
            java.awt.geom.Rectangle2D card =
                    requireNonNull(canvas.diagram().cards().get(stations.get(0)));
            open(
                    canvas,
                    "New name",
                    stations.get(0),
                    new Point2D.Double(card.getCenterX(), card.getY() + 16),
                    140,
                    name -> workspace.editor().rename(Element.station(stations.get(0)), name));
        }
        canvas.selectedArrow().ifPresent(arrow -> {
            RouteArrow leg = arrow.leg();
            Quantity probability = workspace
                    .model()
                    .chain(leg.chain())
                    .orElseThrow()
                    .routing()
                    .row(leg.link().from())
                    .get(leg.link().to());
            if (probability != null) {
                open(
                        canvas,
                        "New probability",
                        probability.text(),
                        arrow.curve().at(0.5),
                        80,
                        typed -> workspace
                                .editor()
                                .changeChain(
                                        "Change probability",
                                        leg.chain(),
                                        chain -> Links.withProbability(chain, leg.link(), Editor.quantity(typed))));
            }
        });
    }

    private static void open(
            CanvasView canvas, String name, String text, Point2D centre, double width, Consumer<String> commit) {
        CommittingField field =
                new CommittingField(name, typed -> canvas.workspace().attempt(() -> commit.accept(typed)));
        Point2D local = canvas.viewport().toScreen(centre);
        field.show(text);
        field.setPrefWidth(width);
        field.relocate(local.getX() - width / 2, local.getY() - 15);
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
