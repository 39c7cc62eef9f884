package org.qanvas.app.playback;

import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * A job as it is on view. It follows its way to a goal in a set time, however long the way has grown, so it is never more than one
 * move's time behind the run.
 */
final class Sprite {
    /** A job that moves faster than it can be shown cuts the oldest corners of its way. */
    private static final int MOST_CORNERS = 32;

    /** A lost job stays this many times as long as a move takes, so that it is noticed. */
    private static final double LOSS_MOVES = 2;

    private final Deque<Point2D> way = new ArrayDeque<>();
    private Point2D position;
    private Point2D goal;
    private int chain;
    private JobLook look = JobLook.MOVING;
    private double radius = Bay.JOB_RADIUS;
    private boolean isLeaving;
    private double delay;
    private double duration;
    private double elapsed;

    Sprite(int chain, Point2D position) {
        this.chain = chain;
        this.position = position;
        goal = position;
    }

    int chain() {
        return chain;
    }

    Point2D position() {
        return position;
    }

    /** On a link, every job looks the same. */
    JobLook look() {
        return way.isEmpty() ? look : JobLook.MOVING;
    }

    double radius() {
        return way.isEmpty() ? radius : Bay.JOB_RADIUS;
    }

    boolean isVisible() {
        return delay <= 0;
    }

    boolean isLeaving() {
        return isLeaving;
    }

    boolean isMoving() {
        return elapsed < duration || isLeaving;
    }

    boolean isGone() {
        return isLeaving && elapsed >= duration * (look.isLoss() ? 1 + LOSS_MOVES : 1);
    }

    /** How far a lost job has faded, from 0 to 1. */
    double fading() {
        return look.isLoss() ? Math.max(0, (elapsed - duration) / (LOSS_MOVES * duration)) : 0;
    }

    /** The seconds until it is at its goal. */
    double secondsLeft() {
        return delay + Math.max(0, duration - elapsed);
    }

    /** Keeps it out of sight for a while, as a task is until its job has reached the fork. */
    void delay(double seconds) {
        delay = seconds;
    }

    /** Sets out along some more points, as a job of a chain. */
    void travel(List<Point2D> points, int asChain, double seconds) {
        chain = asChain;
        way.addAll(points);
        while (way.size() > MOST_CORNERS + points.size()) {
            way.removeFirst();
        }
        duration = seconds;
        elapsed = 0;
    }

    /** Heads for a place after its way. If it was at rest, getting there takes some seconds. */
    void sit(Point2D place, JobLook asLook, double asRadius, double seconds) {
        if (!place.equals(goal) && secondsLeft() < seconds) {
            duration = seconds;
            elapsed = 0;
        }
        goal = place;
        look = asLook;
        radius = asRadius;
        isLeaving = false;
    }

    /** Vanishes at a place after its way. */
    void leave(Point2D place, JobLook asLook) {
        goal = place;
        look = asLook;
        isLeaving = true;
    }

    /** Vanishes at the end of its way. */
    void leave(JobLook asLook) {
        leave(way.isEmpty() ? position : way.getLast(), asLook);
    }

    void advance(double seconds) {
        double own = seconds - delay;
        delay = Math.max(0, -own);
        if (own <= 0) {
            return;
        }
        double done = eased(elapsed);
        elapsed += own;
        if (elapsed >= duration) {
            way.clear();
            position = goal;
        } else {
            walk(lengthLeft() * (eased(elapsed) - done) / (1 - done));
        }
    }

    /** The share of the way that is behind it after a time. It slows as it arrives. */
    private double eased(double time) {
        return Math.sin(Math.PI / 2 * Math.min(1, time / duration));
    }

    private double lengthLeft() {
        double length = 0;
        Point2D last = position;
        for (Point2D corner : way) {
            length += last.distance(corner);
            last = corner;
        }
        return length + last.distance(goal);
    }

    private void walk(double distance) {
        double left = distance;
        while (!way.isEmpty() && position.distance(way.getFirst()) <= left) {
            left -= position.distance(way.getFirst());
            position = way.removeFirst();
        }
        Point2D next = way.isEmpty() ? goal : way.getFirst();
        double share = left < position.distance(next) ? left / position.distance(next) : 1;
        position = new Point2D.Double(
                position.getX() + share * (next.getX() - position.getX()),
                position.getY() + share * (next.getY() - position.getY()));
    }
}
