package org.qanvas.app.playback;

import java.awt.geom.Point2D;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qanvas.network.Move;
import org.qanvas.simulation.Happening;

/** The jobs on view. Each frame says where they belong, and they take a moment of the viewer's time to get there. */
final class Crowd {
    /** Moving up in a line takes this share of the time of a move between stations. */
    private static final double SHUFFLE_SHARE = 0.5;

    private final Floor floor;
    private final Map<Long, Sprite> sprites = new LinkedHashMap<>();

    /** By junction, the last job that headed for it. What comes out waits until that one is there. */
    private final Map<Integer, Sprite> lastAtJunction = new HashMap<>();

    private Seating seating = Seating.NONE;
    private Frame frame;

    /** All jobs are where a frame has them. */
    Crowd(Floor floor, Frame first) {
        this.floor = floor;
        frame = first;
        seating = seating.next(first, floor);
        seatAll(0);
    }

    Floor floor() {
        return floor;
    }

    Frame frame() {
        return frame;
    }

    Seating seating() {
        return seating;
    }

    Collection<Sprite> sprites() {
        return Collections.unmodifiableCollection(sprites.values());
    }

    boolean isMoving() {
        return sprites.values().stream().anyMatch(Sprite::isMoving);
    }

    /** Goes on to a later frame of the same network. */
    void show(Frame next) {
        frame = next;
        seating = seating.next(next, floor);
        if (next.moveSeconds() == 0) {
            sprites.clear();
        }
        next.happenings().stream()
                .filter(happening -> happening.kind() != Happening.Kind.BLOCKED)
                .forEach(this::act);
        // What remains has lost its place without a move, as tasks do when their join is complete.
        sprites.forEach((job, sprite) -> {
            if (!sprite.isLeaving() && !seating.seats().containsKey(job)) {
                sprite.leave(JobLook.MOVING);
            }
        });
        seatAll(SHUFFLE_SHARE * next.moveSeconds());
    }

    void advance(double seconds) {
        sprites.values().forEach(sprite -> sprite.advance(seconds));
        sprites.values().removeIf(Sprite::isGone);
    }

    private void act(Happening happening) {
        List<Integer> path = happening.path();
        int from = path.get(0);
        int to = path.get(path.size() - 1);
        List<Point2D> way = floor.way(happening.chain(), path);
        if (floor.hides(happening.chain()) || (from == Move.OUTSIDE && way.isEmpty())) {
            sprites.remove(happening.job());
            return;
        }
        Sprite sprite = spriteFor(happening, way);
        // A job that must wait outside turns off before the last stretch, which leads into the region.
        boolean turnsOff = happening.kind() == Happening.Kind.HELD_OUTSIDE && !way.isEmpty();
        sprite.travel(turnsOff ? way.subList(0, way.size() - 1) : way, happening.chain(), frame.moveSeconds());
        if (happening.kind() == Happening.Kind.DROPPED) {
            sprite.leave(JobLook.LOST);
        } else if (happening.kind() == Happening.Kind.ABANDONED) {
            sprite.leave(JobLook.GAVE_UP);
        } else if (to == Move.OUTSIDE || happening.kind() == Happening.Kind.HELD_OUTSIDE) {
            sprite.leave(JobLook.MOVING);
        } else {
            sprite.leave(floor.bay(to).backDoor(), JobLook.MOVING);
            if (floor.bay(to).kind() == Bay.Kind.TRAY) {
                lastAtJunction.put(to, sprite);
            }
        }
    }

    private Sprite spriteFor(Happening happening, List<Point2D> way) {
        int from = happening.path().get(0);
        return sprites.computeIfAbsent(happening.job(), job -> {
            Sprite sprite = new Sprite(
                    happening.chain(),
                    from == Move.OUTSIDE ? way.get(0) : floor.bay(from).backDoor());
            Sprite cause = lastAtJunction.get(from);
            if (cause != null && sprites.containsValue(cause)) {
                sprite.delay(Math.min(frame.moveSeconds(), cause.secondsLeft()));
            }
            return sprite;
        });
    }

    /** A job that has a place after all stays, wherever its last move would have ended. */
    private void seatAll(double seconds) {
        seating.seats()
                .forEach((job, seat) -> sprites.computeIfAbsent(
                                job, any -> new Sprite(seat.job().chain(), seat.place()))
                        .sit(
                                seat.place(),
                                JobLook.of(seat.job().activity()),
                                floor.bay(seat.station()).radius(),
                                seconds));
    }
}
