package org.qanvas.app.playback;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qanvas.app.drawing.Diagram;
import org.qanvas.app.drawing.Pen;
import org.qanvas.app.drawing.Theme;
import org.qanvas.app.routing.Boxes;
import org.qanvas.network.Network;
import org.qanvas.network.RateCurve;
import org.qanvas.network.StationRules;

/**
 * The places that a station's card has for jobs. A queue has a line that leads to its servers, one for each copy; a station that
 * serves all its jobs at once has a pool.
 *
 * @param area the part of the card that holds the places
 * @param outside the places of jobs that wait outside a region, the first nearest to the card
 * @param pitch the distance between the middles of neighbours in a line
 */
record Bay(Kind kind, Rectangle2D card, Rectangle2D area, List<Lane> lanes, List<Point2D> outside, double pitch) {
    /** The pitch where there is room, and where there are many servers or jobs. */
    private static final double PITCH = 15;

    private static final double DENSE_PITCH = 13;

    /** A job's radius over the pitch. */
    private static final double JOB_SHARE = 0.41;

    static final double JOB_RADIUS = JOB_SHARE * PITCH;

    /** A card's places lie this far from its sides, between its name and its last line. */
    static final double PADDING = 8;

    static final double FOOT_HEIGHT = 14;
    private static final double AREA_HEIGHT = 40;

    /** The gap between a line and its servers. */
    static final double NECK = 7;

    private static final int MOST_ROWS = 3;
    private static final int MOST_SERVER_COLUMNS = 4;

    /** The jobs of more copies than this share one lane. */
    private static final int MOST_LANES = 5;

    /** The rings of one server and of two. */
    private static final double SOLE_SERVER_RADIUS = 12.5;

    private static final double PAIRED_SERVER_RADIUS = 9.5;

    /** A pool has two rows for this many jobs, and packs more densely. */
    private static final int FEW_JOBS = 14;

    private static final int PLACES_IN_A_ROW = 5;
    private static final double ROW_GAP = 13;

    /** Jobs wait left of a region, under the link into it, if the station is this near to its left side. Else they wait under it. */
    private static final double NEAR_THE_SIDE = 80;

    private static final double BELOW_THE_LINK = 28;

    /** How it is drawn. */
    enum Kind {
        LINE,
        POOL,
        /** A junction keeps its own look, and its tasks wait under it. */
        TRAY
    }

    /**
     * The places of one copy.
     *
     * @param line from its head on
     * @param isClosed whether the line has no more room than it shows
     */
    record Lane(List<Point2D> servers, double serverRadius, List<Point2D> line, boolean isClosed) {}

    /** The fence is the box of the station's regions, or the card itself. */
    static Bay of(Network network, int station, Rectangle2D card, Rectangle2D fence) {
        StationRules rules = network.rules().stations().get(station);
        List<Point2D> outside = card.getMinX() - fence.getMinX() < NEAR_THE_SIDE
                ? row(fence.getMinX() - ROW_GAP, card.getCenterY() + BELOW_THE_LINK, PITCH, PLACES_IN_A_ROW - 1)
                : rowUnder(card, fence);
        if (rules.junction() != null) {
            return new Bay(
                    Kind.TRAY,
                    card,
                    card,
                    List.of(new Lane(List.of(), 0, rowUnder(card, card), false)),
                    outside,
                    PITCH);
        }
        Rectangle2D area = areaOf(card, network.stationName(station));
        if (rules.order() == StationRules.Order.ALL_AT_ONCE || rules.order() == StationRules.Order.SHARING) {
            double load = network.openLoad(station);
            boolean isDense = network.capacity(station) > FEW_JOBS || load > FEW_JOBS / 2.0;
            boolean fitsOneRow = load == 0 && network.capacity(station) <= FEW_JOBS / 2;
            double pitch = isDense ? DENSE_PITCH : PITCH;
            return new Bay(
                    Kind.POOL,
                    card,
                    area,
                    List.of(pool(area, pitch, fitsOneRow ? 1 : (int) (area.getHeight() / pitch))),
                    outside,
                    pitch);
        }
        return ofQueue(network, station, card, area, outside);
    }

    private static Bay ofQueue(
            Network network, int station, Rectangle2D card, Rectangle2D area, List<Point2D> outside) {
        RateCurve rates = network.rates().get(station);
        int servers = rates.isServers() ? rates.level() : 1;
        int room = network.rules().stations().get(station).capacity() - servers;
        int copies = network.copies(station);
        if (!hasLaneForEach(copies)) {
            long all = (long) servers * copies;
            double pitch = all < MOST_ROWS ? PITCH : DENSE_PITCH;
            return new Bay(
                    Kind.LINE, card, area, List.of(soleLane(area, pitch, all, (long) copies * room)), outside, pitch);
        }
        double height = area.getHeight() / copies;
        double pitch = Math.min(PITCH, height - 1);
        List<Lane> lanes = IntStream.range(0, copies)
                .mapToObj(copy -> lane(
                        area,
                        area.getMinY() + (copy + 0.5) * height,
                        pitch,
                        new Servers(Math.min(servers, MOST_SERVER_COLUMNS), 1, pitch / 2),
                        room))
                .toList();
        return new Bay(Kind.LINE, card, area, lanes, outside, pitch);
    }

    static boolean hasLaneForEach(int copies) {
        return copies > 1 && copies <= MOST_LANES;
    }

    /** That of a job in it. */
    double radius() {
        return JOB_SHARE * pitch;
    }

    Lane laneOf(int copy) {
        return lanes.get(lanes.size() == 1 ? 0 : copy);
    }

    /** Where a job comes from or goes to that has no place of its own. */
    Point2D backDoor() {
        List<Point2D> line = lanes.get(lanes.size() / 2).line();
        return kind == Kind.LINE && !line.isEmpty() ? line.get(line.size() - 1) : Boxes.centre(area);
    }

    /** In a high card the places lie in line with the links, unless a long name needs that room. */
    private static Rectangle2D areaOf(Rectangle2D card, String name) {
        double lowest = card.getMaxY() - FOOT_HEIGHT - AREA_HEIGHT / 2;
        double highest = card.getMinY() + Diagram.CARD_HEIGHT - FOOT_HEIGHT - AREA_HEIGHT / 2;
        boolean isShort = Theme.width(name, BayPainter.NAME) < card.getWidth() / 2;
        return Pen.around(
                card.getCenterX(),
                isShort ? Math.max(highest, card.getCenterY()) : lowest,
                card.getWidth() - 2 * PADDING,
                AREA_HEIGHT);
    }

    /** It fills from the middle outwards, so that a few jobs don't huddle in a corner. */
    private static Lane pool(Rectangle2D area, double pitch, int rows) {
        int columns = (int) ((area.getWidth() - PADDING / 2) / pitch);
        Point2D middle = Boxes.centre(area);
        List<Point2D> seats =
                grid(middle.getX() + pitch * (columns - 1) / 2, middle.getY(), pitch, columns * rows, rows);
        return new Lane(
                seats.stream()
                        .sorted(Comparator.comparingDouble(middle::distance))
                        .toList(),
                0,
                List.of(),
                false);
    }

    /** The rings of a lane. */
    private record Servers(int count, int rows, double radius) {
        double pitch() {
            return 2 * radius + 1;
        }

        double width() {
            return Math.ceil((double) count / rows) * pitch() - 1;
        }
    }

    private static Lane soleLane(Rectangle2D area, double pitch, long servers, long room) {
        int shown = (int) Math.min(servers, MOST_ROWS * MOST_SERVER_COLUMNS);
        double radius = switch (shown) {
            case 1 -> SOLE_SERVER_RADIUS;
            case 2, 4 -> PAIRED_SERVER_RADIUS;
            default -> pitch / 2;
        };
        return lane(
                area,
                area.getCenterY(),
                pitch,
                new Servers(shown, shown == 4 ? 2 : Math.min(shown, MOST_ROWS), radius),
                room);
    }

    /** A lane that is shorter than the card lies in its middle. */
    private static Lane lane(Rectangle2D area, double y, double pitch, Servers servers, long room) {
        int fitting = (int) ((area.getWidth() - servers.width() - NECK) / pitch);
        int places = (int) Math.max(0, Math.min(room, fitting));
        double right = area.getCenterX() + (servers.width() + (places == 0 ? 0 : NECK + places * pitch)) / 2;
        return new Lane(
                grid(right - servers.radius(), y, servers.pitch(), servers.count(), servers.rows()),
                servers.radius(),
                row(right - servers.width() - NECK - pitch / 2, y, pitch, places),
                room <= fitting);
    }

    private static List<Point2D> rowUnder(Rectangle2D card, Rectangle2D box) {
        return row(
                card.getCenterX() + PITCH * (PLACES_IN_A_ROW - 1) / 2, box.getMaxY() + ROW_GAP, PITCH, PLACES_IN_A_ROW);
    }

    /** Places from right to left. */
    private static List<Point2D> row(double right, double y, double pitch, int count) {
        return grid(right, y, pitch, count, 1);
    }

    /** Places in columns from right to left, each filled from its top. */
    private static List<Point2D> grid(double right, double middleY, double pitch, int count, int rows) {
        return IntStream.range(0, count)
                .<Point2D>mapToObj(i -> new Point2D.Double(
                        right - pitch * Math.floorDiv(i, rows), middleY + pitch * (i % rows - (rows - 1) / 2.0)))
                .toList();
    }
}
