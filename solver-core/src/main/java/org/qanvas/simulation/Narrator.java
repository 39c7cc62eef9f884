package org.qanvas.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qanvas.dynamics.Job;
import org.qanvas.dynamics.Stop;
import org.qanvas.dynamics.Stops;

/** Tallies that also tell, while somebody listens, what each job does. */
final class Narrator extends Tallies {
    /** A longer way through routers is a loop, of which the start is enough to show. */
    private static final int MOST_ROUTERS = 20;

    /** By job, the routers that it has passed on its way to a target that it hasn't reached. */
    private final Map<Long, List<Integer>> routers = new HashMap<>();

    private @Nullable List<Happening> heard;

    Narrator(Stops stops, Request request) {
        super(stops, request);
    }

    List<Happening> during(Runnable event) {
        List<Happening> happenings = new ArrayList<>();
        heard = happenings;
        event.run();
        heard = null;
        return happenings;
    }

    @Override
    public void passed(Job job, Stop junction) {
        super.passed(job, junction);
        if (junction.kind == Stop.Kind.ROUTER) {
            List<Integer> way = routers.computeIfAbsent(job.id(), id -> new ArrayList<>());
            if (way.size() < MOST_ROUTERS) {
                way.add(junction.station);
            }
        }
    }

    @Override
    public void moving(Job job) {
        tell(Happening.Kind.MOVED, job);
    }

    @Override
    public void blocked(Job job) {
        super.blocked(job);
        tell(Happening.Kind.BLOCKED, job);
    }

    @Override
    public void droppedAtStation(Job job) {
        super.droppedAtStation(job);
        tell(Happening.Kind.DROPPED, job);
    }

    @Override
    public void droppedAtRegion(Job job, int region) {
        super.droppedAtRegion(job, region);
        tell(Happening.Kind.DROPPED, job);
    }

    @Override
    public void heldOutside(Job job, int region) {
        super.heldOutside(job, region);
        tell(Happening.Kind.HELD_OUTSIDE, job);
    }

    @Override
    public void abandoned(Job job) {
        super.abandoned(job);
        if (heard != null) {
            heard.add(new Happening(Happening.Kind.ABANDONED, job.id(), job.stop().chain, List.of(job.stop().station)));
        }
    }

    private void tell(Happening.Kind kind, Job job) {
        if (heard != null) {
            List<Integer> path = new ArrayList<>();
            if (!job.hasWaitedOutside()) {
                path.add(job.stop().station);
                path.addAll(routers.getOrDefault(job.id(), List.of()));
            }
            path.add(job.target().station);
            heard.add(new Happening(kind, job.id(), job.target().chain, List.copyOf(path)));
        }
        if (kind != Happening.Kind.BLOCKED && !routers.isEmpty()) {
            routers.remove(job.id());
        }
    }
}
