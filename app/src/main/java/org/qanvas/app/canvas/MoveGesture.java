package org.qanvas.app.canvas;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qanvas.app.document.Document;
import org.qanvas.app.document.Editor;
import org.qanvas.app.document.Placement;
import org.qanvas.app.document.RegionEdits;
import org.qanvas.app.document.Room;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.routing.Boxes;
import org.qanvas.edit.Links;
import org.qanvas.model.Chain;
import org.qanvas.model.Model;
import org.qanvas.model.Position;

/**
 * Moves the selected stations, or those of the selected region. One that has no links yet is spliced into the link that it is dropped on. Any that are dropped on
 * others go to the nearest free place.
 */
final class MoveGesture implements Gesture {
    private final Document document;
    private final List<String> stations;
    private final Point2D start;
    private final Document.Drag drag;
    private final Diagram before;
    private final Rectangle2D grabbed;
    private final Guides guides;
    private final boolean unlinked;
    private Optional<Point2D> shift = Optional.empty();
    private Optional<Diagram.Arrow> target = Optional.empty();

    MoveGesture(Document document, Diagram before, String grabbedStation, Point2D start) {
        this.document = document;
        this.before = before;
        this.start = start;
        stations = document.selection().stationsIn(before.model());
        grabbed = requireNonNull(before.cards().get(grabbedStation));
        guides = new Guides(before.cards().entrySet().stream()
                .filter(card -> !stations.contains(card.getKey()))
                .map(Map.Entry::getValue)
                .toList());
        unlinked = document.selection().stations().size() == 1
                && before.model().chains().stream().noneMatch(chain -> isLinked(chain, stations.get(0)));
        drag = document.drag("Move");
    }

    private static boolean isLinked(Chain chain, String station) {
        boolean everyStationHasLinks = chain.routing().isEmpty() || chain.isOpen();
        return everyStationHasLinks
                ? chain.service().containsKey(station)
                : Links.of(chain).stream()
                        .anyMatch(
                                link -> link.from().equals(station) || link.to().equals(station));
    }

    @Override
    public void drag(Point2D point) {
        Position place = guides.snapped(
                grabbed.getCenterX() + point.getX() - start.getX(), grabbed.getCenterY() + point.getY() - start.getY());
        shift = Optional.of(new Point2D.Double(place.x() - grabbed.getCenterX(), place.y() - grabbed.getCenterY()));
        target = unlinked ? before.arrowAt(point, SPLICE_REACH) : Optional.empty();
        drag.update(this::moved);
    }

    private Model moved(Model model) {
        return shift.map(by -> Placement.carried(model, stations, by.getX(), by.getY()))
                .orElse(model);
    }

    @Override
    public void finish() {
        Optional<Room> room = target.map(
                arrow -> Editor.spliced(document.model(), stations.get(0), EditingMarks.spliceOf(before, arrow)));
        if (shift.isPresent()) {
            drag.update(model -> room.map(Room::model).orElseGet(() -> Room.settled(moved(model), stations)));
        }
        drag.finish();
        room.ifPresent(own -> document.explainAlso(RegionEdits.sentence(before.model(), own.model(), stations.get(0))));
        room.map(Room::sentence).ifPresent(document::explainAlso);
    }

    @Override
    public void cancel() {
        drag.cancel();
    }

    @Override
    public void paint(Pen pen) {
        target.ifPresent(arrow -> EditingMarks.glow(pen, arrow));
        shift.ifPresent(by ->
                guides.of(Boxes.moved(grabbed, by.getX(), by.getY())).forEach(line -> EditingMarks.guide(pen, line)));
    }
}
